#pragma once

#include "engine/cube/grid.h"

#include <functional>
#include <span>

namespace reptile
{

/// Cells, or clusters, divided into parts. Parts are in key order, and their members in ascending order.
struct Partition {
    std::vector<Index> partOf;
    std::vector<Index> start; ///< Of each part in `members`, and one past the end.
    std::vector<Index> members;

    Index size() const { return start.empty() ? 0 : Index(start.size() - 1); }
    std::span<const Index> part(Index index) const
    {
        return {members.data() + start[index], start[index + 1] - start[index]};
    }
    std::span<const Index> partWith(Index member) const { return part(partOf[member]); }

    /// Calls `visit` with the members of each part, on all cores.
    void forEachPart(const std::function<void(std::span<const Index>)>& visit) const;
    /// The same, with a buffer that is reused from part to part. MinGW frees a thread_local one too early.
    template <typename Item, typename Visit>
    void forEachPartWith(const Visit& visit) const
    {
        forEachRun([&](Index begin, Index end) {
            std::vector<Item> buffer;
            for (Index index = begin; index < end; ++index) {
                buffer.clear();
                visit(part(index), buffer);
            }
        });
    }
    /// Calls `visit` with ranges of parts, on all cores.
    void forEachRun(const std::function<void(Index begin, Index end)>& visit) const;
    std::size_t bytes() const { return sizeof(Index) * (partOf.size() + start.size() + members.size()); }
};

/// For each axis, how many of its levels the members of a part share.
using Depths = std::vector<std::size_t>;

/// Replaces keys below `range` by their ranks, and returns how many differ.
std::uint64_t rankKeys(std::vector<std::uint64_t>& keys, std::uint64_t range);

Depths allLevels(const Grid& grid);
Partition partitionCells(const Grid& grid, const Depths& depths);
/// The lines along one axis: along time, each part is one group's series.
Partition partitionWithout(const Grid& grid, std::size_t axis);
/// The cells of each leaf of the drilled axis.
Partition partitionByChild(const Grid& grid);
Partition partitionByCluster(const Grid& grid);
/// The drilled level is never shared, whatever `depths` says.
Partition partitionClusters(const Grid& grid, Depths depths);

/// For each member the median of the defined values of the others in its part; NaN when there are none.
std::vector<double> medianOfOthers(const Partition& partition, std::span<const double> values);
/// For each cluster the median of its cells' defined values; NaN when it has fewer than `fewest`.
std::vector<double> clusterMedians(const Grid& grid, std::span<const double> values, std::size_t fewest = 1);

} // namespace reptile
