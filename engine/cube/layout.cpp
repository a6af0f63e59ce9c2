#include "engine/cube/layout.h"

#include <utility>

namespace reptile
{

Layout::Layout(std::vector<TreePointer> axes) : m_axes(std::move(axes))
{
    becomeFull();
}

Layout::Layout(std::vector<TreePointer> axes, const std::vector<std::vector<Index>>& leaves)
    : m_axes(std::move(axes)), m_cellCount(Index(leaves.back().size()))
{
    if (crossProductSize() == m_cellCount) {
        becomeFull();
        return;
    }
    m_children = leaves.back();
    std::vector<Index> nodes(axisCount());
    for (Index cell = 0; cell < m_cellCount; ++cell) {
        bool startsCluster = cell == 0;
        for (std::size_t index = 0; index < nodes.size(); ++index) {
            const Index leaf = leaves[index][cell];
            const Index node = index == drilledAxis() ? drilled().parent(drilled().depth() - 1, leaf) : leaf;
            startsCluster |= std::exchange(nodes[index], node) != node;
        }
        if (startsCluster) {
            m_clusterStart.push_back(cell);
            m_clusterNodes.insert(m_clusterNodes.end(), nodes.begin(), nodes.end());
        }
    }
    m_clusterCount = Index(m_clusterStart.size());
    m_clusterStart.push_back(m_cellCount);
}

double Layout::crossProductSize() const
{
    double size = 1;
    for (const TreePointer& tree : m_axes)
        size *= tree->leafCount();
    return size;
}

void Layout::becomeFull()
{
    m_cellCount = Index(crossProductSize());
    m_strides.resize(axisCount());
    m_clusterCount = 1;
    for (std::size_t index = axisCount(); index-- > 0;) {
        m_strides[index] = m_clusterCount;
        m_clusterCount *= clusterNodeCount(index);
    }
}

Index Layout::clusterNodeCount(std::size_t axisIndex) const
{
    return axisIndex == drilledAxis() ? drilled().parentCount() : axis(axisIndex).leafCount();
}

Index Layout::clusterNode(Index cluster, std::size_t axisIndex) const
{
    return isFull() ? cluster / m_strides[axisIndex] % clusterNodeCount(axisIndex)
                    : m_clusterNodes[cluster * axisCount() + axisIndex];
}

IndexRange Layout::cells(Index cluster) const
{
    if (!isFull())
        return {m_clusterStart[cluster], m_clusterStart[cluster + 1]};
    const LevelTree& tree = drilled();
    const Index first = cluster / tree.parentCount() * tree.leafCount();
    const IndexRange children = tree.children(tree.depth() - 1, cluster % tree.parentCount());
    return {first + children.begin, first + children.end};
}

std::size_t Layout::bytes() const
{
    return sizeof(Index) * (m_clusterNodes.size() + m_clusterStart.size() + m_children.size());
}

} // namespace reptile
