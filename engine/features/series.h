#pragma once

#include "engine/cube/partition.h"

namespace reptile
{

/// Which periods may inform a period. The latest has only a past, so its model must learn from pasts alone.
enum class Horizon { Both, Past };

/// The cells of each group over time or, in a drill without time, the cells of each child. What it computes
/// for a cell comes from the defined values of the other cells in its series, and is NaN when there are none.
class Series
{
public:
    Series(const Grid& grid, Horizon horizon);
    /// Series in no particular order.
    explicit Series(Partition lines) : m_lines(std::move(lines)) {}

    const Partition& lines() const { return m_lines; }
    bool isTimed() const { return !m_periodOf.empty(); }
    std::int64_t position(Index cell) const { return m_positions[m_periodOf[cell]]; }

    /// The calendar's season if the data spans it, or else the one at which `residuals` repeat; 0 for none.
    int findSeason(std::span<const double> residuals) const;
    /// One series for each phase of the season: a group's Mondays, its Tuesdays and so on.
    Series byPhase(int season) const;

    /// Of the nearest few periods; of all other cells without time.
    std::vector<double> runningMedian(std::span<const double> values) const;
    /// Each step away weighs `decay` times as much; without time all weigh the same. `support` receives the
    /// sum of those weights, the nearest on each side counting 1.
    std::vector<double> runningMean(std::span<const double> values, double decay,
                                    std::vector<double>* support = nullptr) const;
    /// How far a weighted line through the other periods lies above their runningMean().
    std::vector<double> runningTrend(std::span<const double> values, double decay) const;
    /// The same on both sides, whatever the horizon.
    Series twoSided() const;

private:
    Partition m_lines;
    Horizon m_horizon = Horizon::Both;
    std::span<const Index> m_periodOf;
    std::vector<std::int64_t> m_positions;
    int m_calendarSeason = 0;
};

} // namespace reptile
