#pragma once

#include "engine/base/job.h"
#include "engine/table/table.h"

namespace reptile
{

// These warn, and never remove a row.

/// Rows that repeat an earlier one cell for cell.
void noteDuplicateRows(Table& table, const Job& job);
/// Cells that do not fit the type of their column.
void noteStrayCells(Table& table, const Job& job);
/// Blank cells in the levels of the table's hierarchies.
void noteBlankKeys(Table& table, const Job& job);

} // namespace reptile
