#include "engine/cube/grid.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"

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
        for (std::size_t cell = 0; cell < cells; ++cell) {
            const std::optional<Index> child = tree.child(level, nodes[cell], levels[level].codes[cell]);
            if (!child)
                throw rowsChanged();
            nodes[cell] = *child;
        }
    }
    return nodes;
}

} // namespace

GroupKey Grid::groupKey(Index cell) const
{
    GroupKey group;
    for (std::size_t axis = 0; axis < layout.axisCount(); ++axis)
        std::ranges::move(layout.axis(axis).path(leaves[axis][cell]), std::back_inserter(group));
    return group;
}

std::optional<LevelPlace> Grid::findLevel(const QString& name) const
{
    for (std::size_t axis = 0; axis < layout.axisCount(); ++axis)
        if (const qsizetype level = layout.axis(axis).levelNames().indexOf(name); level >= 0)
            return LevelPlace{axis, std::size_t(level)};
    return std::nullopt;
}

std::optional<Index> Grid::findCluster(const GroupKey& group) const
{
    std::vector<Index> wanted;
    for (std::size_t axis = 0; axis < layout.axisCount(); ++axis) {
        const LevelTree& tree = layout.axis(axis);
        const std::optional<Index> found =
            tree.find(group, tree.depth() - (axis == layout.drilledAxis() ? 1 : 0));
        if (!found)
            return std::nullopt;
        wanted.push_back(*found);
    }
    const auto nodesOf = [&](Index cluster) {
        std::vector<Index> nodes;
        for (std::size_t axis = 0; axis < layout.axisCount(); ++axis)
            nodes.push_back(layout.clusterNode(cluster, axis));
        return nodes;
    };
    const auto cell = std::ranges::lower_bound(clusterOf, wanted, {}, nodesOf);
    return cell != clusterOf.end() && nodesOf(*cell) == wanted ? std::optional(*cell) : std::nullopt;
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
