#pragma once

#include "engine/cube/partition.h"

#include <span>

namespace reptile
{

/// Looks back along the level at one place of a grid.
class Lags
{
public:
    Lags(const Grid& grid, LevelPlace place);

    /// For each cell, the mean of its group's values from `nearest` to `farthest` periods earlier. Where the
    /// drill is finer than the level, a period's value is the mean of its cells.
    std::vector<double> earlier(std::span<const double> values, int nearest, int farthest) const;
    const Partition& series() const { return m_series; }
    bool isDaily() const { return m_isDaily; }

private:
    Partition m_series;
    std::vector<std::int64_t> m_positions; ///< In time, of each member of the series.
    bool m_isDaily = false;
};

} // namespace reptile
