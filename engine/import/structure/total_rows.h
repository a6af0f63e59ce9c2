#pragma once

#include "engine/base/job.h"
#include "engine/import/import_options.h"
#include "engine/table/table.h"

namespace reptile
{

/// Finds the rows that are sums of other rows and, unless they are to be kept, removes them with a note.
void removeTotalRows(Table& table, const ImportOptions& options, const Job& job);

} // namespace reptile
