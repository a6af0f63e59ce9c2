#include "engine/features/feature_column.h"

#include "engine/base/number_format.h"

#include <cmath>

namespace reptile
{
namespace
{

/// One value for each slot, unless two cells of a slot disagree.
template <typename SlotOf>
std::optional<std::vector<double>> sharedValues(const std::vector<double>& cellValues, Index slotCount,
                                                const SlotOf& slotOf)
{
    std::vector<double> values(slotCount, undefined);
    std::vector<bool> seen(slotCount);
    for (Index cell = 0; cell < cellValues.size(); ++cell) {
        const Index slot = slotOf(cell);
        const double value = cellValues[cell];
        if (seen[slot] && values[slot] != value && !(std::isnan(value) && std::isnan(values[slot])))
            return std::nullopt;
        seen[slot] = true;
        values[slot] = value;
    }
    return values;
}

} // namespace

std::vector<double> FeatureColumn::perCell(const Grid& grid) const
{
    std::vector<double> result(grid.size());
    for (Index cell = 0; cell < grid.size(); ++cell)
        result[cell] = at(grid, cell);
    return result;
}

FeatureColumn compactColumn(const Grid& grid, std::vector<double> cellValues)
{
    const auto onAxis = [&](std::size_t axis) -> std::optional<FeatureColumn> {
        const LevelTree& tree = grid.layout.axis(axis);
        for (std::size_t level = 0; level < tree.depth(); ++level) {
            const LevelPlace place{axis, level};
            if (auto values = sharedValues(cellValues, tree.nodeCount(level),
                                           [&](Index cell) { return grid.node(cell, place); }))
                return FeatureColumn{FeatureColumn::Grain::Level, place, std::move(*values)};
        }
        return std::nullopt;
    };
    for (std::size_t axis = 0; axis < grid.layout.axisCount(); ++axis)
        if (auto column = onAxis(axis))
            return std::move(*column);
    if (auto values = sharedValues(cellValues, grid.layout.clusterCount(),
                                   [&](Index cell) { return grid.clusterOf[cell]; }))
        return {FeatureColumn::Grain::Cluster, {}, std::move(*values)};
    return {FeatureColumn::Grain::Cell, {}, std::move(cellValues)};
}

} // namespace reptile
