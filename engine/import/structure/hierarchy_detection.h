#pragma once

#include "engine/base/job.h"
#include "engine/import/import_options.h"
#include "engine/table/table.h"

namespace reptile
{

/// Fills in the hierarchies and measures of a typed table's schema, with notes on codes that were merged with
/// their names and on rows that break a hierarchy.
void detectStructure(Table& table, const Job& job,
                     const ImportOptions& options = {.skippedGuesses = allGuesses()});

} // namespace reptile
