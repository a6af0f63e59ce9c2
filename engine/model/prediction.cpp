#include "engine/model/prediction.h"

namespace reptile
{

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
}

double Prediction::unscaled(double scaled) const
{
    const double value = scale.backward(scaled);
    return value < 0 && 50 * std::size_t(response.negativeCount) < response.definedCount ? 0 : value;
}

Estimate Prediction::estimate(Index cell, double centre) const
{
    const double observed = valueOf(grid->statistics[cell], response.quantity);
    const double reach = tails.range * spreads[cell];
    return {observed, unscaled(centre), unscaled(centre - reach), unscaled(centre + reach),
            (scale.forward(observed) - centre) / spreads[cell]};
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
