#pragma once

#include "engine/base/job.h"
#include "engine/import/import_guesses.h"
#include "engine/table/table.h"

namespace reptile
{

/// Gives each column of raw text its type, and its cells the form that they have in a clean file. A cell that
/// does not fit its column's type keeps its text.
void assignTypes(Table& table, const ImportOptions& options, ImportGuesses& guesses, const Job& job);

/// Says how a column's percentages or units were read.
Note unitNote(const QString& column, const QStringList& units);

} // namespace reptile
