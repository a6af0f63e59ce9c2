#pragma once

#include "engine/import/import_options.h"

namespace reptile
{

/// The way to read a file that a note offers instead.
struct OtherReading {
    QString label; ///< For a button.
    ImportOptions options;
    bool isAdvised = false; ///< Sums make little sense until it is taken.
};

std::optional<OtherReading> otherReading(const Note& note, const ImportOptions& options);

/// With the guess made or skipped. What a saved analysis had settled no longer applies then.
ImportOptions withGuess(ImportOptions options, Guess guess, bool isAllowed);

} // namespace reptile
