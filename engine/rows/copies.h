#pragma once

#include "engine/rows/marked_rows.h"

namespace reptile
{

struct Table;

/// The rows that repeat an earlier one in every column, except one that merely numbers the rows.
MarkedRows findCopies(const Table& table, const RowSet& rows, const Job& job);

} // namespace reptile
