#include "engine/factorised/decomposed_aggregates.h"

#include <numeric>

namespace reptile
{
namespace
{

std::vector<CountsPointer> countEachAxis(const Layout& layout)
{
    std::vector<CountsPointer> counts;
    for (const TreePointer& tree : layout.axes())
        counts.push_back(std::make_shared<const HierarchyCounts>(*tree));
    return counts;
}

} // namespace

HierarchyCounts::HierarchyCounts(const LevelTree& tree)
    : m_leavesUnder(tree.depth()), m_ancestors(tree.depth())
{
    m_leavesUnder.back().assign(tree.leafCount(), 1);
    for (std::size_t level = tree.depth() - 1; level > 0; --level) {
        m_leavesUnder[level - 1].assign(tree.nodeCount(level - 1), 0);
        for (Index node = 0; node < tree.nodeCount(level); ++node)
            m_leavesUnder[level - 1][tree.parent(level, node)] += m_leavesUnder[level][node];
    }
    for (std::size_t fine = 0; fine < tree.depth(); ++fine) {
        m_ancestors[fine].assign(fine + 1, std::vector<Index>(tree.nodeCount(fine)));
        std::iota(m_ancestors[fine][fine].begin(), m_ancestors[fine][fine].end(), 0);
        for (std::size_t coarse = 0; coarse < fine; ++coarse)
            for (Index node = 0; node < tree.nodeCount(fine); ++node)
                m_ancestors[fine][coarse][node] = m_ancestors[fine - 1][coarse][tree.parent(fine, node)];
    }
}

std::size_t HierarchyCounts::bytes() const
{
    std::size_t total = 0;
    for (std::size_t level = 0; level < m_leavesUnder.size(); ++level)
        total += m_leavesUnder[level].size() * (sizeof(double) + (level + 1) * sizeof(Index));
    return total;
}

DecomposedAggregates::DecomposedAggregates(std::vector<CountsPointer> axes) : m_axes(std::move(axes))
{
    for (const CountsPointer& axis : m_axes)
        m_total *= axis->leaves();
}

DecomposedAggregates::DecomposedAggregates(const Layout& layout) : DecomposedAggregates(countEachAxis(layout))
{
}

double DecomposedAggregates::sum(std::size_t axis, std::size_t level, const std::vector<double>& values) const
{
    return repeats(axis) *
           std::inner_product(values.begin(), values.end(), m_axes[axis]->leavesUnder(level).begin(), 0.0);
}

double DecomposedAggregates::sumOfProducts(std::size_t axis, std::size_t fine,
                                           const std::vector<double>& fineValues, std::size_t coarse,
                                           const std::vector<double>& coarseValues) const
{
    const std::vector<double>& counts = m_axes[axis]->leavesUnder(fine);
    const std::vector<Index>& ancestors = m_axes[axis]->ancestors(fine, coarse);
    double result = 0;
    for (std::size_t node = 0; node < counts.size(); ++node)
        result += counts[node] * fineValues[node] * coarseValues[ancestors[node]];
    return repeats(axis) * result;
}

} // namespace reptile
