#include "engine/cube/partition.h"

#include "engine/base/number_format.h"
#include "engine/base/order_statistics.h"
#include "engine/base/parallel.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace reptile
{
namespace
{

/// How many parts make a task that is worth a thread.
std::size_t partsPerTask(std::size_t parts, std::size_t members)
{
    constexpr std::size_t membersPerTask = 8192;
    return std::max<std::size_t>(1, parts * membersPerTask / std::max<std::size_t>(1, members));
}

template <typename CellOf>
Partition partitionBy(const Grid& grid, const Depths& depths, Index count, const CellOf& cellOf)
{
    std::vector<std::uint64_t> keys(count, 0);
    std::uint64_t range = 1;
    for (std::size_t axis = 0; axis < depths.size(); ++axis) {
        if (depths[axis] == 0)
            continue;
        const LevelTree& tree = grid.layout.axis(axis);
        std::vector<Index> nodeOfLeaf(tree.leafCount());
        for (Index leaf = 0; leaf < tree.leafCount(); ++leaf)
            nodeOfLeaf[leaf] = tree.ancestor(leaf, depths[axis] - 1);
        if (range > std::numeric_limits<Index>::max())
            range = rankKeys(keys, range);
        const Index nodes = tree.nodeCount(depths[axis] - 1);
        for (Index member = 0; member < count; ++member)
            keys[member] = keys[member] * nodes + nodeOfLeaf[grid.leaves[axis][cellOf(member)]];
        range *= nodes;
    }

    Partition partition;
    partition.start.assign(rankKeys(keys, range) + 1, 0);
    partition.partOf.assign(keys.begin(), keys.end());
    for (const Index part : partition.partOf)
        ++partition.start[part + 1];
    std::partial_sum(partition.start.begin(), partition.start.end(), partition.start.begin());
    std::vector<Index> next = partition.start;
    partition.members.resize(count);
    for (Index member = 0; member < count; ++member)
        partition.members[next[partition.partOf[member]]++] = member;
    return partition;
}

} // namespace

std::uint64_t rankKeys(std::vector<std::uint64_t>& keys, std::uint64_t range)
{
    if (range <= 4 * keys.size() + 1024) {
        std::vector<Index> rank(range + 1, 0);
        for (const std::uint64_t key : keys)
            rank[key + 1] = 1;
        std::partial_sum(rank.begin(), rank.end(), rank.begin());
        for (std::uint64_t& key : keys)
            key = rank[key];
        return rank.back();
    }
    std::vector<std::uint64_t> distinct = keys;
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    for (std::uint64_t& key : keys)
        key = std::uint64_t(std::ranges::lower_bound(distinct, key) - distinct.begin());
    return distinct.size();
}

void Partition::forEachPart(const std::function<void(std::span<const Index>)>& visit) const
{
    forEachRun([&](Index begin, Index end) {
        for (Index index = begin; index < end; ++index)
            visit(part(index));
    });
}

void Partition::forEachRun(const std::function<void(Index, Index)>& visit) const
{
    parallelBlocks(size(), partsPerTask(size(), members.size()),
                   [&](std::size_t begin, std::size_t end) { visit(Index(begin), Index(end)); });
}

Depths allLevels(const Grid& grid)
{
    Depths depths;
    for (const TreePointer& tree : grid.layout.axes())
        depths.push_back(tree->depth());
    return depths;
}

Partition partitionCells(const Grid& grid, const Depths& depths)
{
    return partitionBy(grid, depths, grid.size(), [](Index cell) { return cell; });
}

Partition partitionWithout(const Grid& grid, std::size_t axis)
{
    Depths depths = allLevels(grid);
    depths[axis] = 0;
    return partitionCells(grid, depths);
}

Partition partitionByChild(const Grid& grid)
{
    Depths depths(grid.layout.axisCount(), 0);
    depths.back() = grid.layout.drilled().depth();
    return partitionCells(grid, depths);
}

Partition partitionByCluster(const Grid& grid)
{
    Partition partition{grid.clusterOf, {0}, std::vector<Index>(grid.size())};
    for (Index cluster = 0; cluster < grid.layout.clusterCount(); ++cluster)
        partition.start.push_back(grid.layout.cells(cluster).end);
    std::iota(partition.members.begin(), partition.members.end(), 0);
    return partition;
}

Partition partitionClusters(const Grid& grid, Depths depths)
{
    depths.back() = std::min(depths.back(), grid.layout.drilled().depth() - 1);
    return partitionBy(grid, depths, grid.layout.clusterCount(),
                       [&](Index cluster) { return grid.layout.cells(cluster).begin; });
}

std::vector<double> medianOfOthers(const Partition& partition, std::span<const double> values)
{
    std::vector<double> medians(values.size());
    partition.forEachPartWith<double>([&](std::span<const Index> members, std::vector<double>& defined) {
        for (const Index member : members)
            if (!std::isnan(values[member]))
                defined.push_back(values[member]);
        const MedianWithout without(defined);
        for (const Index member : members)
            medians[member] = without(values[member]);
    });
    return medians;
}

std::vector<double> clusterMedians(const Grid& grid, std::span<const double> values, std::size_t fewest)
{
    std::vector<double> medians(grid.layout.clusterCount());
    parallelBlocks(
        medians.size(), partsPerTask(medians.size(), values.size()), [&](std::size_t begin, std::size_t end) {
            std::vector<double> defined;
            for (std::size_t cluster = begin; cluster < end; ++cluster) {
                const IndexRange cells = grid.layout.cells(Index(cluster));
                defined.clear();
                std::ranges::copy_if(values.subspan(cells.begin, cells.size()), std::back_inserter(defined),
                                     [](double value) { return !std::isnan(value); });
                medians[cluster] = defined.size() < fewest ? undefined : median(defined);
            }
        });
    return medians;
}

} // namespace reptile
