#include "engine/model/prediction.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// A sign that fewer of all cells have is no habit of the quantity, though it may be one of a group.
constexpr double commonShare = 0.02;
constexpr double habitualShare = 0.25;

std::vector<bool> oftenNegativeCells(const Grid& grid, const Response& response)
{
    if (response.negativeCount == 0)
        return {};
    const bool isCommon = response.negativeCount >= commonShare * response.definedCount;
    std::vector<bool> result(grid.size(), isCommon);
    if (isCommon)
        return result;
    const Partition lines = grid.timeAxis ? partitionWithout(grid, *grid.timeAxis) : partitionByChild(grid);
    for (Index line = 0; line < lines.size(); ++line) {
        const std::span<const Index> cells = lines.part(line);
        const auto negatives =
            std::ranges::count_if(cells, [&](Index cell) { return response.values[cell] < 0; });
        for (const Index cell : cells)
            result[cell] = negatives > 1 && double(negatives) >= habitualShare * double(cells.size());
    }
    return result;
}

} // namespace

TrainingData Regression::trainingData(const Grid& grid) const
{
    TrainingData data;
    std::vector<std::size_t> columns;
    for (std::size_t column = 1; column < matrix.columnCount(); ++column) {
        if (fit.isRedundant[column])
            continue;
        QString name = features[column - 1].name;
        while (data.featureNames.contains(name))
            name += u'_';
        columns.push_back(column);
        data.featureNames << name;
        if (fit.isRandom[column])
            data.randomFeatures << name;
    }
    data.features.resize(columns.size());
    for (Index cell = 0; cell < grid.size(); ++cell) {
        const double weight = weights.empty() ? 1 : weights[cell];
        if (weight <= 0)
            continue;
        data.cluster.push_back(grid.clusterOf[cell]);
        data.response.push_back(target[cell]);
        data.weight.push_back(weight);
        data.fitted.push_back(fit.fitted[cell]);
        for (std::size_t index = 0; index < columns.size(); ++index)
            data.features[index].push_back(matrix.column(columns[index]).at(grid, cell));
    }
    return data;
}

Prediction::Prediction(GridPointer cells, Quantity quantity)
    : grid(std::move(cells)), response(*grid, quantity)
{
    summary.stat = metricOf(quantity, {}).stat;
    summary.ofDenominator = quantity == Quantity::Per;
    summary.groups = response.definedCount;
    summary.clusters = grid->layout.clusterCount();
    isOftenNegative = oftenNegativeCells(*grid, response);
}

double Prediction::unscaled(Index cell, double scaled) const
{
    const double value = scale.backward(scaled);
    return value < 0 && (isOftenNegative.empty() || !isOftenNegative[cell]) ? 0 : value;
}

Estimate Prediction::estimate(Index cell, double centre, double spread) const
{
    const double observed = valueOf(grid->statistics[cell], response.quantity);
    const double reach = tails.range * spread;
    return {observed, unscaled(cell, centre), unscaled(cell, centre - reach), unscaled(cell, centre + reach),
            (scale.forward(observed) - centre) / spread};
}

double Prediction::sharedEffect(Index cell) const
{
    if (!regression)
        return 0;
    double effect = clusterEffects[cell];
    for (std::size_t feature = 0; feature < regression->features.size(); ++feature)
        if (regression->features[feature].role == Feature::Role::Period &&
            regression->matrix.column(feature + 1).grain != FeatureColumn::Grain::Cell)
            effect += regression->term(*grid, feature, cell);
    return effect;
}

std::size_t Prediction::bytes() const
{
    std::size_t numbers = response.values.size() + response.sizes.size() + centres.size() + spreads.size() +
                          clusterEffects.size() / 2;
    for (const Feature& feature : added)
        numbers += feature.column.values.size();
    if (regression) {
        numbers += regression->target.size() + regression->weights.size() + regression->fit.fitted.size();
        for (std::size_t column = 0; column < regression->matrix.columnCount(); ++column)
            numbers += regression->matrix.column(column).values.size();
    }
    // The grid stays alive with the prediction, even after the cache has dropped its own entry.
    return sizeof(double) * numbers + (series ? series->lines().bytes() : 0) + grid->bytes();
}

} // namespace reptile
