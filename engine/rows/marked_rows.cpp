#include "engine/rows/marked_rows.h"

#include "engine/cube/table_source.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The leaf of each of the cube's groups, whose levels from `firstLevel` on are the tree's.
std::vector<std::optional<Index>> leavesIn(const LevelTree& tree, const Cube& cube, std::size_t firstLevel)
{
    std::vector<std::optional<Index>> nodes(cube.groups.size(), 0);
    for (std::size_t level = 0; level < tree.depth(); ++level) {
        const CubeLevel& own = cube.levels[firstLevel + level];
        // Both lists are in key order.
        const QStringList& known = tree.keys(level);
        std::vector<Index> codes;
        for (const QString& key : own.keys) {
            const auto place = std::ranges::lower_bound(known, key, keyLess);
            codes.push_back(
                Index((place != known.end() && *place == key ? place : known.end()) - known.begin()));
        }
        for (std::size_t group = 0; group < nodes.size(); ++group)
            if (std::optional<Index>& node = nodes[group])
                node = tree.child(level, *node, codes[own.codes[group]]);
    }
    return nodes;
}

QStringList levelsOf(const Grid& grid)
{
    QStringList levels;
    for (const TreePointer& axis : grid.layout.axes())
        levels << axis->levelNames();
    return levels;
}

std::vector<std::optional<Index>> cellsOfGroups(const Cube& cube, const Grid& grid)
{
    std::vector<std::vector<std::optional<Index>>> leaves;
    std::size_t firstLevel = 0;
    for (const TreePointer& axis : grid.layout.axes()) {
        leaves.push_back(leavesIn(*axis, cube, firstLevel));
        firstLevel += axis->depth();
    }
    std::vector<std::optional<Index>> cells;
    for (std::size_t group = 0; group < cube.groups.size(); ++group) {
        std::vector<Index> wanted;
        for (const auto& axis : leaves)
            if (const std::optional<Index> leaf = axis[group])
                wanted.push_back(*leaf);
        cells.push_back(wanted.size() == leaves.size() ? grid.findCell(wanted) : std::nullopt);
    }
    return cells;
}

RowSet rowSetOf(const MarkedRows& rows)
{
    return RowSet(Buffer<Row>(rows.begin(), rows.end()));
}

} // namespace

const TableSource* tableBehind(const CubeStore& store)
{
    return dynamic_cast<const TableSource*>(&store.source());
}

std::map<Index, Statistics> marksByCell(const TableSource& source, const MarkedRows& rows, const Grid& grid,
                                        const Metric& metric, const Job& job)
{
    std::map<Index, Statistics> cells;
    if (rows.empty())
        return cells;
    const Cube cube = source.aggregateRows({levelsOf(grid), metric.measure, metric.per}, rowSetOf(rows), job);
    const std::vector<std::optional<Index>> places = cellsOfGroups(cube, grid);
    for (std::size_t group = 0; group < places.size(); ++group)
        if (const std::optional<Index> cell = places[group])
            cells[*cell] = cube.groups[group];
    return cells;
}

std::vector<std::optional<Index>> cellsOfRows(const TableSource& source, const MarkedRows& rows,
                                              const Grid& grid, const Job& job)
{
    const RowSet set = rowSetOf(rows);
    const std::vector<std::optional<Index>> places =
        cellsOfGroups(source.aggregateRows({levelsOf(grid)}, set, job), grid);
    std::vector<std::optional<Index>> cells;
    const Grouping grouping = source.group(levelsOf(grid), set, job);
    for (const Code group : grouping.groupOfRow)
        cells.push_back(places[group]);
    return cells;
}

MarkedRows marksIn(const TableSource& source, const MarkedRows& rows, const GroupKey& group, const Job& job)
{
    if (group.empty())
        return rows;
    const RowSet members = source.select({{}, group}, job);
    MarkedRows shared;
    std::ranges::set_intersection(rows, members.listed(), std::back_inserter(shared));
    return shared;
}

} // namespace reptile
