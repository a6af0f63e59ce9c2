#pragma once

#include "engine/cube/grid.h"

namespace reptile
{

/// Where nearly all groups have the same number of rows, as with one row each, the mean says no more than the
/// sum.
bool hasEvenSizes(const Grid& grid);

} // namespace reptile
