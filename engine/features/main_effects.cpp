#include "engine/features/main_effects.h"

#include "engine/base/number_format.h"
#include "engine/base/order_statistics.h"
#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/cube/partition.h"
#include "engine/features/lags.h"

#include <cmath>

namespace reptile
{
namespace
{

/// With fewer groups, a median is too often the group's own response.
constexpr std::size_t fewestPerValue = 3;
/// Children with this many parallel groups on average share one median.
constexpr Index plentyPerChild = 8;

Feature mainEffect(const Grid& grid, LevelPlace place, std::span<const double> response)
{
    const LevelTree& tree = grid.layout.axis(place.axis);
    const QString& level = tree.levelName(place.level);
    Feature feature{level, Tr::tr("Typical value for the %1").arg(level)};
    feature.role = place.axis == grid.timeAxis ? Feature::Role::Period : Feature::Role::Usual;

    Depths depths(grid.layout.axisCount(), 0);
    depths[place.axis] = place.level + 1;
    const Partition sharing = partitionCells(grid, depths);
    const bool isChild = place.axis == grid.layout.drilledAxis() && place.level + 1 == tree.depth();
    if (isChild && grid.size() < plentyPerChild * sharing.size()) {
        feature.column = cellColumn(medianOfOthers(sharing, response));
        return feature;
    }
    feature.column = {FeatureColumn::Grain::Level, place,
                      std::vector(tree.nodeCount(place.level), undefined)};
    sharing.forEachPartWith<double>([&](std::span<const Index> cells, std::vector<double>& defined) {
        for (const Index cell : cells)
            if (!std::isnan(response[cell]))
                defined.push_back(response[cell]);
        if (defined.size() >= fewestPerValue)
            feature.column.values[grid.node(cells.front(), place)] = median(defined);
    });
    return feature;
}

void addLags(const Grid& grid, std::span<const double> response, std::vector<Feature>& features)
{
    const LevelTree& periods = grid.layout.axis(*grid.timeAxis);
    const LevelPlace place{*grid.timeAxis, periods.depth() - 1};
    if (periods.leafCount() < fewestPerValue)
        return;
    const Lags lags(grid, place);
    const std::vector<double> usual = medianOfOthers(lags.series(), response);
    const auto addLag = [&](int steps, const QString& label) {
        std::vector<double> values = lags.earlier(response, steps, steps);
        // The first periods have no lag. The value as far ahead is as closely related, and keeps them in the
        // fit.
        const std::vector<double> ahead = lags.earlier(response, -steps, -steps);
        for (std::size_t cell = 0; cell < values.size(); ++cell)
            if (std::isnan(values[cell]))
                values[cell] = std::isnan(ahead[cell]) ? usual[cell] : ahead[cell];
        features.push_back({QStringLiteral("lag%1").arg(steps), label, cellColumn(std::move(values))});
    };
    addLag(1, Tr::tr("The period before"));
    if (lags.isDaily() && periods.leafCount() > 7)
        addLag(7, Tr::tr("A week before"));
}

} // namespace

std::vector<Feature> mainEffects(const Grid& grid, std::span<const double> response)
{
    std::vector<Feature> features;
    for (std::size_t axis = 0; axis < grid.layout.axisCount(); ++axis)
        for (std::size_t level = 0; level < grid.layout.axis(axis).depth(); ++level)
            features.push_back(mainEffect(grid, {axis, level}, response));
    if (grid.timeAxis)
        addLags(grid, response, features);
    return features;
}

} // namespace reptile
