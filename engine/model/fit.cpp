#include "engine/model/fit.h"

#include "engine/factorised/cluster_cursor.h"
#include "engine/factorised/dot.h"
#include "engine/model/estimation.h"

#include <algorithm>
#include <utility>

namespace reptile
{
namespace
{

struct CentredResponse {
    std::vector<double> values; ///< 0 where the weight is 0.
    double centre = 0;
    double cells = 0;
    double logWeights = 0;
};

CentredResponse centred(std::span<const double> response, std::span<const double> weights)
{
    CentredResponse result;
    const auto isUsed = [&](std::size_t cell) { return weights.empty() || weights[cell] > 0; };
    // Summing differences from one of the values keeps a constant response exactly constant.
    std::optional<double> first;
    double differences = 0;
    for (std::size_t cell = 0; cell < response.size(); ++cell) {
        if (!isUsed(cell))
            continue;
        first = first.value_or(response[cell]);
        differences += response[cell] - *first;
        ++result.cells;
    }
    result.centre = first ? *first + differences / result.cells : 0;
    result.values.resize(response.size());
    for (std::size_t cell = 0; cell < response.size(); ++cell)
        result.values[cell] = isUsed(cell) ? response[cell] - result.centre : 0;

    double product = 1;
    for (const double weight : weights) {
        product *= weight > 0 ? weight : 1;
        if (product > 1e100 || product < 1e-100)
            result.logWeights += std::log(std::exchange(product, 1));
    }
    result.logWeights += std::log(product);
    return result;
}

/// [X y]ᵀ [X y] by the factorised operations.
std::vector<double> unweightedProducts(const FeatureMatrix& matrix, const std::vector<double>& response)
{
    const std::size_t columns = matrix.columnCount();
    const std::vector<double> gram = matrix.gram();
    const std::vector<double> mixed = matrix.leftMultiply(response);
    std::vector<double> products;
    for (std::size_t row = 0; row < columns; ++row) {
        std::copy_n(&gram[row * columns], columns, std::back_inserter(products));
        products.push_back(mixed[row]);
    }
    products.insert(products.end(), mixed.begin(), mixed.end());
    products.push_back(dot(response.data(), response.data(), response.size()));
    return products;
}

void predictWithEffects(const FeatureMatrix& matrix, const std::vector<std::size_t>& columns,
                        const std::vector<double>& effects, Fit& fit)
{
    std::vector<double> coefficients = fit.coefficients;
    const double* effect = effects.data();
    for (ClusterCursor cursor(matrix); !cursor.atEnd(); cursor.next()) {
        for (const std::size_t column : columns)
            coefficients[column] = fit.coefficients[column] + *effect++;
        cursor.rightMultiply(coefficients.data(), &fit.fitted[cursor.cells().begin]);
    }
}

void findLeverage(const FeatureMatrix& matrix, const std::vector<std::size_t>& columns,
                  const std::vector<double>& covariances, std::span<const double> weights, Fit& fit)
{
    const std::size_t k = columns.size();
    std::vector<double> row(k, 1);
    matrix.layout().forEachCell([&](Index cluster, Index cell, Index child) {
        for (std::size_t index = 1; index < k; ++index) {
            const FeatureColumn& column = matrix.column(columns[index]);
            row[index] = column.values[column.grain == FeatureColumn::Grain::Cell ? cell : child];
        }
        double variance = 0;
        for (std::size_t index = 0; index < k; ++index)
            variance += row[index] * dot(&covariances[(cluster * k + index) * k], row.data(), k);
        fit.leverage[cell] = variance * (weights.empty() ? 1 : weights[cell]);
    });
}

} // namespace

Fit fitModel(const FeatureMatrix& matrix, std::span<const double> response, std::span<const double> weights,
             const FitOptions& options, const Job& job)
{
    const Layout& layout = matrix.layout();
    const std::size_t columns = matrix.columnCount();
    const CentredResponse centredResponse = centred(response, weights);
    // A single cluster's effects cannot be told from the fixed ones, and their likeliest variance is 0.
    const bool multilevel = !options.isRandom.empty() && layout.clusterCount() > 1;

    Fit fit;
    fit.isRandom = multilevel ? options.isRandom : std::vector<bool>(columns);
    fit.isRandom[0] = multilevel;
    fit.relativeCovariance.resize(columns * columns);
    std::optional<ClusterSystems> systems;
    const bool factorisedGram = weights.empty() && layout.isFull();
    if (multilevel || !factorisedGram)
        systems.emplace(matrix, centredResponse.values, weights, fit.isRandom, job);
    const NormalEquations equations{factorisedGram ? unweightedProducts(matrix, centredResponse.values)
                                                   : systems->solve(fit.relativeCovariance).products,
                                    centredResponse.cells};

    estimateLinear(equations, fit);
    for (std::size_t column = 0; column < columns; ++column)
        fit.isRandom[column] = fit.isRandom[column] && !fit.isRedundant[column] && fit.variance > 0;
    ClusterSystems::Effects effects;
    std::vector<std::size_t> effectColumns;
    if (fit.isRandom[0]) {
        estimateMultilevel(equations, *systems, layout.clusterCount(), options, job, fit);
        effects = systems->effects(fit.coefficients, options.withLeverage);
        effectColumns = systems->effectColumns();
    }
    systems.reset();
    fit.logLikelihood += centredResponse.logWeights / 2;
    fit.coefficients[0] += centredResponse.centre;

    fit.fitted.resize(layout.cellCount());
    fit.leverage.resize(options.withLeverage ? layout.cellCount() : 0);
    if (effectColumns.empty()) {
        matrix.rightMultiply(fit.coefficients, fit.fitted);
        return fit;
    }
    predictWithEffects(matrix, effectColumns, effects.means, fit);
    if (options.withLeverage)
        findLeverage(matrix, effectColumns, effects.covariances, weights, fit);
    return fit;
}

} // namespace reptile
