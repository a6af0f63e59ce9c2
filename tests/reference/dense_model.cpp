#include "tests/reference/dense_model.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <numbers>

namespace reptile::reference
{
namespace
{

using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;
using Rows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Eigen::Map<const Vector> viewOf(std::span<const double> values)
{
    return {values.data(), Eigen::Index(values.size())};
}

template <typename Dense>
std::vector<double> copyOf(const Dense& dense)
{
    return {dense.data(), dense.data() + dense.size()};
}

Matrix inverseOf(const Matrix& symmetric)
{
    return symmetric.llt().solve(Matrix::Identity(symmetric.rows(), symmetric.rows()));
}

} // namespace

struct DenseModel::State {
    Rows x;
    std::vector<IndexRange> clusters;

    Vector y;
    std::vector<Eigen::Index> random;
    Rows ownZ; ///< Only when Z differs from X.
    Eigen::LLT<Matrix> gram;
    std::vector<Matrix> clusterGrams;
    Vector beta;
    Matrix sigma;
    double variance = 0;

    const Rows& z() const { return ownZ.size() > 0 ? ownZ : x; }

    struct Moments {
        Vector randomPart; ///< Zb.
        Matrix products;   ///< The sum of E[b bᵀ].
        double trace = 0;  ///< The sum of tr(ZᵢᵀZᵢ E[b bᵀ]).
    };

    Moments expectation() const
    {
        const Eigen::Index q = sigma.rows();
        const Vector residual = y - x * beta;
        const Matrix precision = inverseOf(sigma);
        Moments moments{Vector(y.size()), Matrix::Zero(q, q)};
        Eigen::LLT<Matrix> factor(q);
        Matrix posterior(q, q);
        Vector score(q);
        Vector mean(q);
        for (std::size_t cluster = 0; cluster < clusters.size(); ++cluster) {
            const IndexRange cells = clusters[cluster];
            const auto rows = z().middleRows(cells.begin, cells.size());
            factor.compute(clusterGrams[cluster] / variance + precision);
            posterior.setIdentity();
            factor.solveInPlace(posterior);
            score.noalias() = rows.transpose() * residual.segment(cells.begin, cells.size());
            mean.noalias() = posterior * (score / variance);
            posterior.noalias() += mean * mean.transpose();
            moments.products += posterior;
            moments.trace += clusterGrams[cluster].cwiseProduct(posterior).sum();
            moments.randomPart.segment(cells.begin, cells.size()).noalias() = rows * mean;
        }
        return moments;
    }
};

DenseModel::DenseModel(const Grid& grid, const std::vector<FeatureColumn>& features)
    : m_state(std::make_unique<State>())
{
    m_state->x.resize(grid.size(), Eigen::Index(features.size()) + 1);
    double* entry = m_state->x.data();
    for (Index cell = 0; cell < grid.size(); ++cell) {
        *entry++ = 1;
        for (const FeatureColumn& feature : features)
            *entry++ = feature.at(grid, cell);
    }
    for (Index cluster = 0; cluster < grid.layout.clusterCount(); ++cluster)
        m_state->clusters.push_back(grid.layout.cells(cluster));
}

DenseModel::~DenseModel() = default;

std::vector<double> DenseModel::gram() const
{
    return copyOf(Matrix(m_state->x.transpose() * m_state->x));
}

std::vector<double> DenseModel::leftMultiply(std::span<const double> cellValues) const
{
    return copyOf(Vector(m_state->x.transpose() * viewOf(cellValues)));
}

void DenseModel::rightMultiply(std::span<const double> coefficients, std::span<double> cellValues) const
{
    clusterRightMultiply({0, Index(cellValues.size())}, coefficients.data(), cellValues.data());
}

void DenseModel::clusterGram(IndexRange cells, double* result) const
{
    const auto rows = m_state->x.middleRows(cells.begin, cells.size());
    Eigen::Map<Matrix>(result, rows.cols(), rows.cols()).noalias() = rows.transpose() * rows;
}

void DenseModel::clusterLeftMultiply(IndexRange cells, const double* cellValues, double* result) const
{
    const auto rows = m_state->x.middleRows(cells.begin, cells.size());
    Eigen::Map<Vector>(result, rows.cols()).noalias() = rows.transpose() * viewOf({cellValues, cells.size()});
}

void DenseModel::clusterRightMultiply(IndexRange cells, const double* coefficients, double* cellValues) const
{
    const auto rows = m_state->x.middleRows(cells.begin, cells.size());
    Eigen::Map<Vector>(cellValues, rows.rows()).noalias() =
        rows * viewOf({coefficients, std::size_t(rows.cols())});
}

void DenseModel::startEm(std::span<const double> response, const std::vector<bool>& isRandom)
{
    State& state = *m_state;
    state.y = viewOf(response);
    state.random.clear();
    for (Eigen::Index column = 0; column < state.x.cols(); ++column)
        if (isRandom[std::size_t(column)])
            state.random.push_back(column);
    const auto q = Eigen::Index(state.random.size());
    state.ownZ = q < state.x.cols() ? Rows(state.x(Eigen::all, state.random)) : Rows();

    Matrix randomGram = Matrix::Zero(q, q);
    state.clusterGrams.clear();
    for (const IndexRange cells : state.clusters) {
        const auto rows = state.z().middleRows(cells.begin, cells.size());
        randomGram += state.clusterGrams.emplace_back(rows.transpose() * rows);
    }
    state.gram.compute(state.x.transpose() * state.x);
    state.beta = state.gram.solve(state.x.transpose() * state.y);
    const double squares = (state.y - state.x * state.beta).squaredNorm();
    state.variance = squares / double(state.y.size());
    state.sigma = inverseOf(randomGram) * squares / double(q);
}

void DenseModel::emStep()
{
    State& state = *m_state;
    const State::Moments moments = state.expectation();
    state.beta = state.gram.solve(state.x.transpose() * (state.y - moments.randomPart));
    state.sigma = moments.products / double(state.clusters.size());
    const Vector residual = state.y - state.x * state.beta;
    state.variance = (residual.squaredNorm() + moments.trace - 2 * residual.dot(moments.randomPart)) /
                     double(state.y.size());
}

Fit DenseModel::emResult() const
{
    const State& state = *m_state;
    Matrix relative = Matrix::Zero(state.x.cols(), state.x.cols());
    relative(state.random, state.random) = state.sigma / state.variance;
    Fit fit;
    fit.coefficients = copyOf(state.beta);
    fit.relativeCovariance = copyOf(relative);
    fit.variance = state.variance;
    fit.fitted = copyOf(Vector(state.x * state.beta + state.expectation().randomPart));
    return fit;
}

Fit DenseModel::evaluate(const Fit& parameters, std::span<const double> response,
                         std::span<const double> weights) const
{
    const Rows& x = m_state->x;
    const Matrix sigma = parameters.variance *
                         Eigen::Map<const Matrix>(parameters.relativeCovariance.data(), x.cols(), x.cols());
    Vector fitted = x * viewOf(parameters.coefficients);
    const Vector residual = viewOf(response) - fitted;
    Fit fit;
    for (const IndexRange cells : m_state->clusters) {
        const auto rows = x.middleRows(cells.begin, cells.size());
        const Matrix shared = rows * sigma * rows.transpose();
        Matrix covariance = shared;
        for (Index cell = 0; cell < cells.size(); ++cell)
            covariance(cell, cell) +=
                parameters.variance / (weights.empty() ? 1 : weights[cells.begin + cell]);
        const Eigen::LLT<Matrix> factor(covariance);
        const Vector own = residual.segment(cells.begin, cells.size());
        const Matrix smoother = factor.solve(shared).transpose();
        fit.logLikelihood -=
            (cells.size() * std::log(2 * std::numbers::pi) + own.dot(factor.solve(own))) / 2 +
            factor.matrixLLT().diagonal().array().log().sum();
        fitted.segment(cells.begin, cells.size()) += smoother * own;
        for (Index cell = 0; cell < cells.size(); ++cell)
            fit.leverage.push_back(smoother(cell, cell));
    }
    fit.fitted = copyOf(fitted);
    return fit;
}

} // namespace reptile::reference
