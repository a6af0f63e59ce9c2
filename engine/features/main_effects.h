#pragma once

#include "engine/features/feature.h"

#include <span>

namespace reptile
{

/// The paper's default features: for each level the median response of the groups that share a value, and on
/// a time level the response one period, and for days also seven days, earlier.
///
/// A median of very few groups would hand each its own response. So a child with few parallel groups is left
/// out of its median, and any other such value takes the overall median.
std::vector<Feature> mainEffects(const Grid& grid, std::span<const double> response);

} // namespace reptile
