#include "engine/cube/cube_tools.h"
#include "engine/explain/explainer.h"
#include "engine/explain/position.h"
#include "engine/explain/split.h"

#include <algorithm>

namespace reptile
{
namespace
{

constexpr Index mostPeriodsShown = 400;

/// Time, or else a hierarchy that the group names, or else any other.
std::optional<std::size_t> periodHierarchy(const Position& position, std::size_t drilled)
{
    std::optional<std::size_t> best;
    const auto merit = [&](std::size_t index) {
        return std::pair(position.hierarchies[index].isTime, !position.paths[index].empty());
    };
    for (std::size_t index = 0; index < position.hierarchies.size(); ++index)
        if (index != drilled && (!best || merit(index) > merit(*best)))
            best = index;
    return best;
}

std::size_t finestDepthThatFits(const Study& study, const Position& position, Depths depths,
                                std::size_t periods, std::size_t drilled, const Job& job)
{
    constexpr double mostModelledCells = 300000;
    const Hierarchy& hierarchy = position.hierarchies[periods];
    for (depths[periods] = std::size_t(hierarchy.levels.size()); depths[periods] > 1; --depths[periods])
        if (study.store.tree(hierarchy.levels.first(qsizetype(depths[periods])), job)->leafCount() <=
                mostPeriodsShown &&
            mostCells(study.store, axesAt(position.hierarchies, depths, drilled), job) <= mostModelledCells)
            break;
    return depths[periods];
}

/// Of the leaves within the group's own period, which may be coarser than they are; the last when it has
/// none.
Index middleLeaf(const LevelTree& tree, const GroupKey& where)
{
    for (std::size_t depth = tree.depth(); depth > 0; --depth) {
        if (std::optional<Index> node =
                keyAt(where, tree.levelName(depth - 1)) ? tree.find(where, depth) : std::nullopt) {
            for (std::size_t level = depth; level < tree.depth(); ++level)
                node = (tree.children(level, *node).begin + tree.children(level, *node).end) / 2;
            return *node;
        }
    }
    return tree.leafCount();
}

/// The cells of the group's children in all periods, or in those nearest to its own.
std::vector<Index> cellsInView(const Grid& grid, const GroupKey& where, std::optional<std::size_t> periodAxis)
{
    std::vector<IndexRange> wanted;
    for (std::size_t axis = 0; axis < grid.layout.axisCount(); ++axis) {
        const LevelTree& tree = grid.layout.axis(axis);
        const bool isDrilled = axis == grid.layout.drilledAxis();
        const std::optional<Index> node = tree.find(where, tree.depth() - (isDrilled ? 1 : 0));
        if (axis == periodAxis) {
            const Index end = std::min(
                tree.leafCount(), std::max(mostPeriodsShown, middleLeaf(tree, where) + mostPeriodsShown / 2));
            wanted.push_back({end - std::min(end, mostPeriodsShown), end});
        } else if (node) {
            wanted.push_back(isDrilled ? tree.children(tree.depth() - 1, *node)
                                       : IndexRange{*node, *node + 1});
        } else {
            return {};
        }
    }
    std::vector<Index> cells;
    for (Index cell = 0; cell < grid.size(); ++cell) {
        std::size_t axis = 0;
        while (axis < wanted.size() && grid.leaves[axis][cell] - wanted[axis].begin < wanted[axis].size())
            ++axis;
        if (axis == wanted.size())
            cells.push_back(cell);
    }
    return cells;
}

/// Lists the leaves that the cells have on one axis, and returns each cell's place in that list.
std::vector<std::size_t> listLeaves(const Grid& grid, std::size_t axis, const std::vector<Index>& cells,
                                    QStringList& names, std::vector<GroupKey>& keys)
{
    std::map<Index, std::size_t> placeOf;
    for (const Index cell : cells)
        placeOf[grid.leaves[axis][cell]];
    const LevelTree& tree = grid.layout.axis(axis);
    const bool needsPaths = axis != grid.layout.drilledAxis() &&
                            tree.keys(tree.depth() - 1).size() != qsizetype(tree.leafCount());
    for (auto& [leaf, place] : placeOf) {
        place = keys.size();
        keys.push_back(tree.path(leaf));
        names << (needsPaths ? describe(keys.back()) : tree.leafKey(leaf));
    }
    std::vector<std::size_t> places(cells.size());
    std::ranges::transform(cells, places.begin(),
                           [&](Index cell) { return placeOf[grid.leaves[axis][cell]]; });
    return places;
}

} // namespace

Landscape landscape(const Study& study, const Metric& metric, const GroupKey& where, const QString& hierarchy,
                    const QString& periodLevel, const Job& job)
{
    Position position = locate(study.store, study.hierarchies, where, job);
    const std::size_t drilled = position.hierarchyNamed(hierarchy);
    if (!position.canDrill(drilled))
        position.paths[drilled].pop_back();
    Depths depths = position.depths();
    ++depths[drilled];
    const std::optional<std::size_t> periods = periodHierarchy(position, drilled);
    if (periods && position.hierarchies[*periods].levels.contains(periodLevel)) {
        depths[*periods] = std::size_t(position.hierarchies[*periods].levels.indexOf(periodLevel)) + 1;
        position.paths[*periods].resize(std::min(position.paths[*periods].size(), depths[*periods]));
    }
    const GroupKey focus = position.where();
    if (periods && depths[*periods] == 0)
        depths[*periods] = finestDepthThatFits(study, position, depths, *periods, drilled, job);

    const Split split(study, axesAt(position.hierarchies, depths, drilled), metric, focus, job);
    const Grid& grid = split.grid();
    Landscape result;
    result.metric = metric;
    result.childLevel = split.drilled().levels.back();
    std::optional<std::size_t> periodAxis;
    if (periods) {
        const Hierarchy& shown = position.hierarchies[*periods];
        result.periodLevel = shown.levels[qsizetype(depths[*periods]) - 1];
        result.periodsAreTime = shown.isTime;
        periodAxis = grid.findLevel(result.periodLevel).value_or(LevelPlace()).axis;
        position.paths[*periods].clear();
    }
    result.where = position.where();

    const std::vector<Index> cells = cellsInView(grid, focus, periodAxis);
    const std::vector<std::size_t> rows =
        listLeaves(grid, grid.layout.drilledAxis(), cells, result.children, result.childKeys);
    std::vector<std::size_t> columns(cells.size(), 0);
    if (periodAxis) {
        columns = listLeaves(grid, *periodAxis, cells, result.periods, result.periodKeys);
    } else {
        result.periods = {QString()};
        result.periodKeys = {GroupKey()};
    }
    const auto tabulate = [&](auto& table, const auto& empty, const auto& valueAt) {
        table.assign(result.childKeys.size() * result.periodKeys.size(), empty);
        for (std::size_t index = 0; index < cells.size(); ++index)
            table[rows[index] * result.periodKeys.size() + columns[index]] = valueAt(cells[index]);
    };
    const Prediction& prediction = split.prediction(split.quantity());
    tabulate(result.cells, Estimate(), [&](Index cell) { return prediction.estimate(cell); });
    for (const Feature& feature : split.addedFeatures(study.added, prediction.response.values)) {
        if (!feature.problem.isEmpty())
            continue;
        result.auxiliaryNames << feature.name;
        tabulate(result.auxiliaryCells.emplace_back(), undefined,
                 [&](Index cell) { return feature.column.at(grid, cell); });
    }
    return result;
}

} // namespace reptile
