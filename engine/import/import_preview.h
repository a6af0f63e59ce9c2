#pragma once

#include "engine/base/job.h"
#include "engine/import/import_guesses.h"

namespace reptile
{

/// What the import page shows: the outcome of reading some files with some options.
struct ImportPreview {
    ImportGuesses guesses;
    QString problem; ///< Why the files cannot be used. The members below are empty then.
    Schema schema;
    std::vector<QStringList> rows;   ///< The first ones, and those that notes point to.
    std::vector<std::int64_t> lines; ///< Of each row.
};

/// Imports the files in full, so run it off the GUI thread. It throws Cancelled, but never Error.
ImportPreview previewImport(const QStringList& files, const ImportOptions& options, const Job& job = {});

} // namespace reptile
