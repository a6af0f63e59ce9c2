#pragma once

#include "engine/base/job.h"
#include "engine/cube/partition.h"

namespace reptile
{

/// Expects each cell from the coarser groups that it lies in: value = mean + Σ effects. On logarithms that is
/// the log-linear model of Sarawagi, Agrawal and Megiddo (1998): a county's size times a candidate's share.
///
/// The effects are backfitted. Each is shrunk by n / (n + ridge), where the ridge is the ratio of the noise
/// to the variance of its term's effects, so a key that occurs once borrows from its parent. Cells are
/// reweighted under a Student-t loss, so an error does not move its margins.
class Margins
{
public:
    enum class Terms {
        MainEffects, ///< One for each level.
        Interactions ///< Also the combinations that leave out one axis, or its last level, and one common
                     ///< factor.
    };

    /// NaN values are predicted but not learnt from. `precisions` may be empty.
    Margins(const Grid& grid, std::span<const double> values, std::vector<double> precisions, Terms terms,
            const Job& job);

    /// For each cell, from the other cells alone.
    const std::vector<double>& expected() const { return m_expected; }
    /// By how much the uncertainty of a cell's effects widens its noise; at least 1.
    const std::vector<double>& inflation() const { return m_inflation; }
    /// The noise of a cell of precision 1 whose effects are known.
    double noise() const { return m_noise; }
    /// The part of expected() that the cell's cluster has beyond the coarser groups.
    const std::vector<double>& clusterEffects() const { return m_clusterEffects; }
    /// What the same terms and weights expect of other values.
    std::vector<double> expectedOf(std::span<const double> values) const;

private:
    struct Term {
        std::vector<Index> partOf;
        Index parts = 0;
        bool isCluster = false;
        bool isFactor = false; ///< Its effects are multiplied by m_loadings.
        double ridge = 1;
    };
    struct Effects;

    void chooseTerms(const Grid& grid, Terms terms);
    void addFactor(const Grid& grid, Effects& effects);
    double loading(const Term& term, std::size_t cell) const
    {
        return term.isFactor ? m_loadings[m_contextOf[cell]] : 1;
    }
    Effects startFrom(std::span<const double> values) const;
    void refit(std::size_t term, Effects& effects) const;
    void refitLoadings(Effects& effects);
    void learnRidges(const Effects& effects);
    /// Calls `visit(cell, effect, variance)` with a term's effect as the other cells show it.
    template <typename Visit>
    void withoutSelf(std::size_t term, const Effects& effects, const Visit& visit) const;
    void predict(std::span<const double> values, const Effects& effects);

    std::vector<Term> m_terms;
    std::vector<Index> m_contextOf;
    std::vector<double> m_loadings;
    std::vector<double> m_precisions;
    std::vector<double> m_weights;
    std::vector<double> m_expected;
    std::vector<double> m_inflation;
    std::vector<double> m_clusterEffects;
    double m_noise = 0;
};

} // namespace reptile
