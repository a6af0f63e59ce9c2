#pragma once

#include "engine/base/error.h"
#include "engine/base/job.h"
#include "engine/import/bytes/byte_stream.h"
#include "engine/import/import_guesses.h"
#include "engine/import/layout/layout.h"

namespace reptile
{

/// A file whose container, encoding and layout are known.
struct InputFile {
    QString path;
    TextLayout layout;
    QStringList names; ///< Of its columns: none is empty, and no two are equal.
    std::vector<Note> notes;

    /// The first records, from the first row of data on.
    std::string sample;
    bool isSampleWhole = false;
    double sampleShare = 1; ///< Of the whole file.

    /// Opens the text in UTF-8 at the first row of data.
    std::function<StreamPointer()> openRows;
};

/// Recognises the file by its content. `guesses` is filled in as far as it gets, also when it throws.
/// `codePage` is a guess from text beyond the start of the file, if there is one.
InputFile examineFile(const QString& path, const ImportOptions& options, const QString& codePage,
                      ImportGuesses& guesses, const Job& job);

Error unclosedQuoteError(const QString& path, std::int64_t line);
Error longRowError(const QString& path, std::int64_t line);

} // namespace reptile
