#include "engine/model/estimation.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <LBFGS.h>

#include <numbers>

namespace reptile
{
namespace
{

using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;

/// A column is redundant when those before it leave less than this share of its square.
constexpr double redundantShare = 1e-9;
/// A residual this small beside the response is rounding error.
constexpr double exactShare = 1e-13;

Matrix squareFrom(const std::vector<double>& values)
{
    const auto size = Eigen::Index(std::lround(std::sqrt(double(values.size()))));
    return Eigen::Map<const Matrix>(values.data(), size, size);
}

template <typename Dense>
std::span<const double> entriesOf(const Dense& dense)
{
    return {dense.data(), std::size_t(dense.size())};
}

template <typename Dense>
std::vector<double> vectorOf(const Dense& dense)
{
    return {dense.data(), dense.data() + dense.size()};
}

/// Gram-Schmidt on the wanted columns: the result P has PᵀGP = I. Redundant ones are taken off `wanted`.
Matrix orthonormalBasis(const Matrix& gram, std::vector<bool>& wanted)
{
    Matrix basis = Matrix::Zero(gram.rows(), gram.rows());
    Eigen::Index rank = 0;
    for (Eigen::Index column = 0; column < gram.rows(); ++column) {
        if (!wanted[std::size_t(column)])
            continue;
        Vector direction = Vector::Unit(gram.rows(), column);
        for (int pass = 0; pass < 2; ++pass)
            direction -= basis * (basis.transpose() * (gram * direction));
        const double square = direction.dot(gram * direction);
        if (square > redundantShare * gram(column, column) && gram(column, column) > 0)
            basis.col(rank++) = direction / std::sqrt(square);
        else
            wanted[std::size_t(column)] = false;
    }
    return basis.leftCols(rank);
}

double logLikelihoodOf(double cells, double variance, double squares, double logDeterminant)
{
    return -(cells * std::log(2 * std::numbers::pi * variance) + squares / variance + logDeterminant) / 2;
}

/// [X y]ᵀ V⁻¹ [X y] in its parts.
struct Products {
    explicit Products(const std::vector<double>& values)
    {
        const Matrix all = squareFrom(values);
        const Eigen::Index columns = all.rows() - 1;
        features = all.topLeftCorner(columns, columns);
        mixed = all.col(columns).head(columns);
        response = all(columns, columns);
    }

    double residualSquares(const Vector& beta) const
    {
        return std::max(response + beta.dot(features * beta - 2 * mixed), exactShare * response);
    }

    Matrix features;
    Vector mixed;
    double response;
};

class Estimator
{
public:
    Estimator(const NormalEquations& equations, ClusterSystems& systems, double clusters, const Job& job,
              Fit& fit)
        : m_systems(systems), m_job(job), m_fit(fit), m_gram(Products(equations.products).features),
          m_cells(equations.cells), m_clusters(clusters),
          m_beta(Eigen::Map<const Vector>(fit.coefficients.data(), m_gram.rows())), m_variance(fit.variance)
    {
        std::vector<bool> kept = fit.isRedundant;
        kept.flip();
        m_fixedBasis = orthonormalBasis(m_gram, kept);
        m_randomBasis = orthonormalBasis(m_gram, fit.isRandom) * std::sqrt(m_cells);
        // Start with as much variance between clusters as within, shared equally among the random directions.
        m_covariance = m_randomBasis * m_randomBasis.transpose() / double(m_randomBasis.cols());
    }

    /// A little of the usual start stays, because a variance of exactly 0 could never grow.
    void startNear(const std::vector<double>& covariance)
    {
        const Matrix projection = m_randomBasis * m_randomBasis.transpose() * m_gram / m_cells;
        m_covariance = projection * squareFrom(covariance) * projection.transpose() + 0.01 * m_covariance;
    }

    /// The paper's E and M steps. Its sums over clusters all follow from XᵀV⁻¹X and the scores' products.
    void emStep()
    {
        const Products products(solve().products);
        const Matrix scores = squareFrom(m_systems.scoreProducts(entriesOf(m_beta)));
        const Vector step =
            m_fixedBasis * (m_fixedBasis.transpose() * (products.mixed - products.features * m_beta));
        const Matrix excess = scores - m_variance * products.features;
        const double squares = products.residualSquares(m_beta) - m_covariance.cwiseProduct(excess).sum() -
                               step.dot(m_gram * step);
        const Matrix absolute = m_variance * m_covariance + m_covariance * excess * m_covariance / m_clusters;
        m_variance = std::max(squares, exactShare * products.response) / m_cells;
        m_covariance = (absolute + absolute.transpose()) / (2 * m_variance);
        m_beta += step;
    }

    /// Quasi-Newton steps on the likelihood with β and σ² profiled out. S = (ΛU)(ΛU)ᵀ is a covariance for any
    /// square U, and reaches a zero variance smoothly, where EM only crawls. Each round rescales Λ to the
    /// curvature at its start.
    bool converge(const FitOptions& options)
    {
        constexpr int stepsPerRound = 40;
        Matrix root = rootOfCovariance();
        double best = std::numeric_limits<double>::infinity();
        while (m_fit.evaluations < options.maxEvaluations) {
            const double before = best;
            const Matrix scaling = curvatureScaling();
            const Matrix origin = root;
            auto objective = [&](const Vector& step, Vector& gradient) {
                const Matrix trial =
                    origin + scaling * Eigen::Map<const Matrix>(step.data(), scaling.cols(), scaling.cols());
                m_covariance = trial * trial.transpose();
                const double deviance = -2 * profile();
                const Matrix scores = squareFrom(m_systems.scoreProducts(entriesOf(m_beta)));
                const Matrix slope = 2 * scaling.transpose() * (m_information - scores / m_variance) * trial;
                gradient = Eigen::Map<const Vector>(slope.data(), slope.size());
                if (!std::isfinite(deviance) || !gradient.allFinite())
                    throw std::range_error("the likelihood overflowed");
                if (deviance < best) {
                    best = deviance;
                    root = trial;
                }
                return deviance;
            };
            minimise(objective, scaling.cols() * scaling.cols(),
                     std::min(stepsPerRound, options.maxEvaluations), options.tolerance);
            m_covariance = root * root.transpose();
            if (!(before - best >= 2 * options.tolerance))
                return std::isfinite(best);
        }
        return false;
    }

    /// Solves at the current S, takes the best β and σ² for it, and returns the log-likelihood.
    double profile()
    {
        const ClusterSystems::Solution solution = solve();
        const Products products(solution.products);
        const Matrix reduced = m_fixedBasis.transpose() * products.features * m_fixedBasis;
        m_beta = m_fixedBasis * reduced.ldlt().solve(m_fixedBasis.transpose() * products.mixed);
        m_information = products.features;
        const double squares = products.residualSquares(m_beta);
        m_variance = squares / m_cells;
        return logLikelihoodOf(m_cells, m_variance, squares, solution.logDeterminant);
    }

    double logLikelihood()
    {
        const ClusterSystems::Solution solution = solve();
        return logLikelihoodOf(m_cells, m_variance, Products(solution.products).residualSquares(m_beta),
                               solution.logDeterminant);
    }

    void publish(double logLikelihood) const
    {
        m_fit.logLikelihood = logLikelihood;
        m_fit.coefficients = vectorOf(m_beta);
        m_fit.variance = m_variance;
        m_fit.relativeCovariance = vectorOf(m_covariance);
        m_fit.parameters += int(m_randomBasis.cols() * (m_randomBasis.cols() + 1) / 2);
    }

private:
    ClusterSystems::Solution solve()
    {
        m_job.checkpoint();
        ++m_fit.evaluations;
        return m_systems.solve(entriesOf(m_covariance));
    }

    /// The Cholesky factor of a symmetric matrix over the random directions, kept clear of singularity.
    static Matrix lowerRoot(Matrix symmetric)
    {
        symmetric.diagonal().array() += 1e-10 * symmetric.trace() + 1e-300;
        return symmetric.llt().matrixL();
    }

    Matrix rootOfCovariance() const
    {
        const Matrix coordinates = m_randomBasis.transpose() * m_gram / m_cells;
        return m_randomBasis * lowerRoot(coordinates * m_covariance * coordinates.transpose());
    }

    /// Directions in which the deviance curves about equally: the inverse root of the sum of ZᵀV⁻¹Z.
    Matrix curvatureScaling()
    {
        profile();
        const Matrix root = lowerRoot(m_randomBasis.transpose() * m_information * m_randomBasis);
        return root.triangularView<Eigen::Lower>().solve(m_randomBasis.transpose()).transpose();
    }

    template <typename Objective>
    static void minimise(Objective& objective, Eigen::Index size, int steps, double tolerance)
    {
        LBFGSpp::LBFGSParam<double> parameters;
        parameters.m = 12;
        parameters.max_iterations = steps;
        parameters.epsilon = std::sqrt(tolerance) / 4;
        parameters.epsilon_rel = 0;
        parameters.linesearch = LBFGSpp::LBFGS_LINESEARCH_BACKTRACKING_WOLFE;
        Vector step = Vector::Zero(size);
        double deviance = 0;
        try {
            LBFGSpp::LBFGSSolver<double, LBFGSpp::LineSearchBracketing>(parameters)
                .minimize(objective, step, deviance);
        } catch (const std::runtime_error&) {
            // A line search that finds no further gain ends the round; the objective has kept the best point.
        } catch (const std::logic_error&) {
            // So does a direction that rounding has turned uphill.
        }
    }

    ClusterSystems& m_systems;
    const Job& m_job;
    Fit& m_fit;
    Matrix m_gram;
    double m_cells;
    double m_clusters;
    Matrix m_fixedBasis;
    Matrix m_randomBasis;
    Vector m_beta;
    double m_variance;
    Matrix m_covariance;
    Matrix m_information; ///< XᵀV⁻¹X at the last profile().
};

} // namespace

void estimateLinear(const NormalEquations& equations, Fit& fit)
{
    const Products products(equations.products);
    fit.isRedundant.assign(std::size_t(products.features.rows()), true);
    const Matrix basis = orthonormalBasis(products.features, fit.isRedundant);
    fit.isRedundant.flip();

    const Vector beta = basis * (basis.transpose() * products.mixed);
    const double squares = products.residualSquares(beta);
    const bool exact = squares <= 10 * exactShare * products.response;
    fit.coefficients = vectorOf(beta);
    fit.parameters = int(basis.cols()) + 1;
    fit.variance = exact ? 0 : squares / equations.cells;
    fit.logLikelihood = exact ? std::numeric_limits<double>::infinity()
                              : logLikelihoodOf(equations.cells, fit.variance, squares, 0);
}

void estimateMultilevel(const NormalEquations& equations, ClusterSystems& systems, double clusters,
                        const FitOptions& options, const Job& job, Fit& fit)
{
    Estimator estimator(equations, systems, clusters, job, fit);
    if (options.emSteps) {
        for (int step = 0; step < *options.emSteps; ++step)
            estimator.emStep();
        fit.converged = false;
        estimator.publish(estimator.logLikelihood());
        return;
    }

    if (options.start.empty()) {
        // EM takes long first strides, and leaves the quasi-Newton method a well-scaled start.
        constexpr int warmUpSteps = 4;
        for (int step = 0; step < warmUpSteps; ++step)
            estimator.emStep();
    } else {
        estimator.startNear(options.start);
    }
    const double linearVariance = fit.variance;
    const bool settled = estimator.converge(options);
    estimator.publish(estimator.profile());
    // Clusters no larger than their effects can be fitted exactly; the likelihood then has no maximum.
    fit.converged = settled && fit.variance > 100 * exactShare * linearVariance;
}

} // namespace reptile
