#pragma once

#include "engine/base/job.h"
#include "engine/import/import_guesses.h"
#include "engine/table/table.h"

namespace reptile
{

/// The columns whose names are periods, if there are two or more.
QStringList periodColumns(const Table& table, const ImportOptions& options);

/// Replaces `guesses.periodColumns`, which must be numeric, with a column of their periods and one of their
/// values. Blank cells give no row.
void unpivot(Table& table, const ImportOptions& options, ImportGuesses& guesses, const Job& job);

} // namespace reptile
