#pragma once

#include "engine/cube/layout.h"

namespace reptile
{

/// The counts of one hierarchy on its own. They do not depend on the view, so drills can share them.
class HierarchyCounts
{
public:
    /// Each level's counts are summed from those of the level below, and each map of ancestors extends the
    /// last.
    explicit HierarchyCounts(const LevelTree& tree);

    double leaves() const { return double(m_leavesUnder.back().size()); }
    const std::vector<double>& leavesUnder(std::size_t level) const { return m_leavesUnder[level]; }
    /// For each node of the `fine` level, its ancestor at the `coarse` one, or itself at the same level.
    const std::vector<Index>& ancestors(std::size_t fine, std::size_t coarse) const
    {
        return m_ancestors[fine][coarse];
    }

    std::size_t bytes() const;

private:
    std::vector<std::vector<double>> m_leavesUnder;
    std::vector<std::vector<std::vector<Index>>> m_ancestors;
};

using CountsPointer = std::shared_ptr<const HierarchyCounts>;

/// The paper's TOTAL, COUNT and COF for a full cross product of hierarchies.
///
/// Hierarchies are independent, so each aggregate is a count within one hierarchy times the number of
/// combinations of the others. Only that factor changes when another hierarchy is drilled: O(1) for each.
/// Between hierarchies COF(a, b) = COUNT(a) COUNT(b) / TOTAL, which is never stored.
class DecomposedAggregates
{
public:
    explicit DecomposedAggregates(std::vector<CountsPointer> axes);
    explicit DecomposedAggregates(const Layout& layout);

    /// TOTAL: the rows of the feature matrix.
    double total() const { return m_total; }
    /// The sum over all rows of a feature with these values, by COUNT.
    double sum(std::size_t axis, std::size_t level, const std::vector<double>& values) const;
    /// The sum over all rows of the product of two features of one hierarchy, by COF.
    double sumOfProducts(std::size_t axis, std::size_t fine, const std::vector<double>& fineValues,
                         std::size_t coarse, const std::vector<double>& coarseValues) const;

private:
    double repeats(std::size_t axis) const { return m_total / m_axes[axis]->leaves(); }

    std::vector<CountsPointer> m_axes;
    double m_total = 1;
};

} // namespace reptile
