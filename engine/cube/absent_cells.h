#pragma once

#include "engine/cube/grid.h"

namespace reptile
{

/// Adds a cell without rows for each child that a cluster lacks although its parallel clusters have it.
///
/// With periods, that is a gap in a series that is otherwise regular; a child is not expected before it first
/// appears. Without, it is a child that most clusters along some axis have, where children are shared between
/// those clusters rather than their own. Either way the cells added are fewer than those that are occupied,
/// for each axis.
void addAbsentCells(Grid& grid);

/// Adds periods that no row has to a grid whose time is drilled, and a cell for them to each cluster that has
/// most of the others. Each is a whole path; those whose parent has no rows are left to that parent.
Grid withAbsentPeriods(const Grid& grid, const std::vector<QStringList>& periods);

} // namespace reptile
