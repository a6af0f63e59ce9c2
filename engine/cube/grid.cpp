#include "engine/cube/grid.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/cube/partition.h"

#include <algorithm>

namespace reptile
{
namespace
{

Error rowsChanged()
{
    return Error(Tr::tr("The data changed while it was being analysed. Reload it and try again."));
}

std::vector<Index> leavesOnAxis(const LevelTree& tree, const CubeLevel* levels, std::size_t cells)
{
    std::vector<Index> nodes(cells, 0);
    for (std::size_t level = 0; level < tree.depth(); ++level) {
        if (levels[level].keys != tree.keys(level))
            throw rowsChanged();
        // Most keys stand under one parent only, so the last node of each code spares the search.
        std::vector<Index> nodeOfCode(std::size_t(tree.keys(level).size()));
        for (Index node = 0; node < tree.nodeCount(level); ++node)
            nodeOfCode[tree.code(level, node)] = node;
        for (std::size_t cell = 0; cell < cells; ++cell) {
            const Index code = levels[level].codes[cell];
            if (tree.parent(level, nodeOfCode[code]) != nodes[cell]) {
                const std::optional<Index> child = tree.child(level, nodes[cell], code);
                if (!child)
                    throw rowsChanged();
                nodeOfCode[code] = *child;
            }
            nodes[cell] = nodeOfCode[code];
        }
    }
    return nodes;
}

TreePointer treeOf(std::span<const CubeLevel> levels)
{
    std::vector<std::uint64_t> paths(levels.front().codes.size(), 0);
    std::uint64_t count = 1;
    for (const CubeLevel& level : levels) {
        const auto keys = std::uint64_t(level.keys.size());
        for (std::size_t group = 0; group < paths.size(); ++group)
            paths[group] = paths[group] * keys + level.codes[group];
        count = rankKeys(paths, count * keys);
    }
    Cube distinct{{}, std::vector<Statistics>(count)};
    for (const CubeLevel& level : levels) {
        distinct.levels.push_back({level.name, level.keys, std::vector<std::uint32_t>(count)});
        for (std::size_t group = 0; group < paths.size(); ++group)
            distinct.levels.back().codes[paths[group]] = level.codes[group];
    }
    return std::make_shared<LevelTree>(distinct);
}

} // namespace

GroupKey Grid::groupKey(Index cell) const
{
    GroupKey group;
    for (std::size_t axis = 0; axis < layout.axisCount(); ++axis)
        std::ranges::move(layout.axis(axis).path(leaves[axis][cell]), std::back_inserter(group));
    return group;
}

bool Grid::hasBlankKey(Index cell) const
{
    for (std::size_t axis = 0; axis < leaves.size(); ++axis)
        if (key(cell, axis).isEmpty())
            return true;
    return false;
}

std::vector<Index> Grid::leavesOf(Index cell) const
{
    std::vector<Index> result;
    for (const std::vector<Index>& ofAxis : leaves)
        result.push_back(ofAxis[cell]);
    return result;
}

std::optional<Index> Grid::findCell(const std::vector<Index>& wanted) const
{
    IndexRange range{0, size()};
    for (std::size_t axis = 0; axis < leaves.size(); ++axis) {
        const auto first = leaves[axis].begin();
        const auto found = std::equal_range(first + range.begin, first + range.end, wanted[axis]);
        range = {Index(found.first - first), Index(found.second - first)};
    }
    return range.size() > 0 ? std::optional(range.begin) : std::nullopt;
}

std::optional<LevelPlace> Grid::findLevel(const QString& name) const
{
    for (std::size_t axis = 0; axis < layout.axisCount(); ++axis)
        if (const qsizetype level = layout.axis(axis).levelNames().indexOf(name); level >= 0)
            return LevelPlace{axis, std::size_t(level)};
    return std::nullopt;
}

IndexRange Grid::cellsUnder(const GroupKey& group) const
{
    IndexRange range{0, size()};
    for (std::size_t axis = 0; axis < layout.axisCount(); ++axis) {
        const LevelTree& tree = layout.axis(axis);
        std::size_t depth = 0;
        while (depth < tree.depth() && keyAt(group, tree.levelName(depth)))
            ++depth;
        const std::optional<Index> node = tree.find(group, depth);
        if (!node)
            return {};
        const auto first = leaves[axis].begin();
        const auto found =
            std::ranges::equal_range(first + range.begin, first + range.end, *node, {}, [&](Index leaf) {
                return depth == 0 ? 0 : tree.ancestor(leaf, depth - 1);
            });
        range = {Index(found.begin() - first), Index(found.end() - first)};
    }
    return range;
}

void Grid::arrange(std::vector<TreePointer> axes)
{
    layout = Layout(std::move(axes), leaves);
    clusterOf.resize(size());
    for (Index cluster = 0; cluster < layout.clusterCount(); ++cluster) {
        const IndexRange cells = layout.cells(cluster);
        std::fill_n(clusterOf.begin() + cells.begin, cells.size(), cluster);
    }
}

std::size_t Grid::bytes() const
{
    return layout.bytes() +
           size() * (sizeof(Statistics) + sizeof(float) + sizeof(Index) * (leaves.size() + 1));
}

Grid gridFrom(Cube cube, std::vector<TreePointer> axes, std::optional<std::size_t> timeAxis)
{
    Grid grid;
    grid.timeAxis = timeAxis;
    const CubeLevel* levels = cube.levels.data();
    for (const TreePointer& tree : axes) {
        grid.leaves.push_back(leavesOnAxis(*tree, levels, cube.groups.size()));
        levels += tree->depth();
    }
    grid.statistics = std::move(cube.groups);
    grid.absenceRate.resize(grid.statistics.size());
    grid.arrange(std::move(axes));
    return grid;
}

Grid gridFrom(Cube cube, const std::vector<Hierarchy>& axes)
{
    std::vector<TreePointer> trees;
    std::span<const CubeLevel> rest = cube.levels;
    for (const Hierarchy& axis : axes) {
        trees.push_back(treeOf(rest.first(std::size_t(axis.levels.size()))));
        rest = rest.subspan(std::size_t(axis.levels.size()));
    }
    return gridFrom(std::move(cube), std::move(trees), std::nullopt);
}

Cube cubeOf(const Grid& grid)
{
    Cube cube{{}, grid.statistics};
    for (std::size_t axis = 0; axis < grid.layout.axisCount(); ++axis) {
        const LevelTree& tree = grid.layout.axis(axis);
        for (std::size_t level = 0; level < tree.depth(); ++level) {
            cube.levels.push_back({tree.levelName(level), tree.keys(level), {}});
            for (Index cell = 0; cell < grid.size(); ++cell)
                cube.levels.back().codes.push_back(tree.code(level, grid.node(cell, {axis, level})));
        }
    }
    return cube;
}

} // namespace reptile
