#pragma once

#include "engine/base/job.h"
#include "engine/import/import_guesses.h"
#include "engine/table/table.h"

namespace reptile
{

/// Removes every kind of row that sums up other rows, as far as the options allow, with a note on each kind.
void removeSummingRows(Table& table, const ImportOptions& options, const ImportGuesses& guesses,
                       const Job& job);

} // namespace reptile
