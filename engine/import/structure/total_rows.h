#pragma once

#include "engine/base/job.h"
#include "engine/table/table.h"

namespace reptile
{

/// Finds the rows that are sums of other rows and, unless they are to be kept, removes them with a note.
void removeTotalRows(Table& table, bool keep, const Job& job);

} // namespace reptile
