#pragma once

#include "engine/cube/grid.h"

#include <span>

namespace reptile
{

/// For each cell, the mean of its group's values from `nearest` to `farthest` periods earlier on the level at
/// `place`. Where the drill is finer than that level, a period's value is the mean of its cells.
std::vector<double> earlierValues(const Grid& grid, LevelPlace place, std::span<const double> values,
                                  int nearest, int farthest);

} // namespace reptile
