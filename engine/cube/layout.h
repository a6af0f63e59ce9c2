#pragma once

#include "engine/cube/level_tree.h"

#include <memory>

namespace reptile
{

using TreePointer = std::shared_ptr<const LevelTree>;

/// Which cells of a drill exist, and their order. Each hierarchy in the drill is an axis; the drilled one is
/// last. A cell has one leaf of each axis. The cells that differ only among sibling leaves of the last axis
/// are consecutive and form a cluster.
///
/// A full layout is the cross product of the axes and stores nothing. A sparse one lists its cells.
class Layout
{
public:
    Layout() = default;
    /// The full cross product.
    explicit Layout(std::vector<TreePointer> axes);
    /// The cells with these leaves, given for each axis and sorted by axis. It may turn out to be full.
    Layout(std::vector<TreePointer> axes, const std::vector<std::vector<Index>>& leaves);

    const std::vector<TreePointer>& axes() const { return m_axes; }
    const LevelTree& axis(std::size_t index) const { return *m_axes[index]; }
    std::size_t axisCount() const { return m_axes.size(); }
    std::size_t drilledAxis() const { return m_axes.size() - 1; }
    const LevelTree& drilled() const { return *m_axes.back(); }

    bool isFull() const { return m_clusterStart.empty(); }
    Index cellCount() const { return m_cellCount; }
    Index clusterCount() const { return m_clusterCount; }

    /// How many values clusterNode() can take on this axis.
    Index clusterNodeCount(std::size_t axisIndex) const;
    /// The cluster's leaf on an axis; on the drilled axis, the parent of its cells' leaves.
    Index clusterNode(Index cluster, std::size_t axisIndex) const;
    IndexRange cells(Index cluster) const;
    /// Each cell's leaf on the drilled axis. Empty when full: a cluster then has all children of its parent.
    const std::vector<Index>& sparseChildren() const { return m_children; }

    /// Calls `visit(cluster, clusterNode(cluster, axisIndex))` for every cluster, without a division.
    template <typename Visit>
    void forEachClusterNode(std::size_t axisIndex, const Visit& visit) const
    {
        const Index nodes = clusterNodeCount(axisIndex);
        for (Index cluster = 0; cluster < m_clusterCount;) {
            if (!isFull()) {
                visit(cluster, m_clusterNodes[cluster * axisCount() + axisIndex]);
                ++cluster;
                continue;
            }
            for (Index node = 0; node < nodes; ++node)
                for (const Index end = cluster + m_strides[axisIndex]; cluster < end; ++cluster)
                    visit(cluster, node);
        }
    }

    /// Calls `visit(cluster, cell, child)` for every cell, where `child` is its leaf on the drilled axis.
    template <typename Visit>
    void forEachCell(const Visit& visit) const
    {
        const LevelTree& tree = drilled();
        Index cell = 0;
        forEachClusterNode(drilledAxis(), [&](Index cluster, Index parent) {
            if (isFull()) {
                const IndexRange children = tree.children(tree.depth() - 1, parent);
                for (Index child = children.begin; child < children.end; ++child)
                    visit(cluster, cell++, child);
            } else {
                for (; cell < m_clusterStart[cluster + 1]; ++cell)
                    visit(cluster, cell, m_children[cell]);
            }
        });
    }

    std::size_t bytes() const;

private:
    double crossProductSize() const;
    void becomeFull();

    std::vector<TreePointer> m_axes;
    Index m_cellCount = 0;
    Index m_clusterCount = 0;
    std::vector<Index> m_strides;      ///< Full: the clusters between two nodes of each axis.
    std::vector<Index> m_clusterNodes; ///< Sparse: at cluster * axes + axis.
    std::vector<Index> m_clusterStart;
    std::vector<Index> m_children;
};

} // namespace reptile
