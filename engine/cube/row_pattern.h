#pragma once

#include "engine/cube/grid.h"

namespace reptile
{

/// Whether the cells hold a chance number of rows, as with orders or accidents. In a table that is laid out
/// by design, such as one row for each shop and day, a cell has as many rows as its neighbour along some
/// axis.
bool rowsAreDrawn(const Grid& grid);

} // namespace reptile
