#pragma once

#include "engine/import/import_guesses.h"
#include "engine/table/table.h"

namespace reptile
{

/// What an analysis saves of one reading, so that the next file of the kind is read alike.
SettledImport settledImport(const Table& table, const ImportGuesses& guesses);

/// The type that the column had when the analysis was saved.
std::optional<ColumnType> settledType(const ImportOptions& options, const QString& column);

} // namespace reptile
