#pragma once

#include "engine/base/job.h"
#include "engine/import/import_guesses.h"
#include "engine/table/table.h"

namespace reptile
{

/// The rows of all files, without their titles and footnotes. Columns hold raw text in valid UTF-8, except
/// for large numeric ones, which are uncoded.
Table readFiles(const QStringList& paths, const ImportOptions& options, ImportGuesses& guesses,
                const Job& job);

} // namespace reptile
