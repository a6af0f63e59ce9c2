#pragma once

#include "engine/base/job.h"
#include "engine/import/import_guesses.h"
#include "engine/table/table.h"

#include <functional>

namespace reptile
{

// The rarer ways to write numbers, dates and periods show only in a whole column. A respeller recognises one
// of them and rewrites the cells in a plain way, which typing then reads like any other.

struct Respelling {
    std::map<Code, std::string> cells; ///< Those that change.
    std::vector<Note> notes = {};      ///< The first one is given their lines.
};

/// A coded column of raw text, as a respeller sees it.
struct WrittenColumn {
    const Column& column;
    const Job& job;

    /// Calls `accept(code, trimmed cell)` until too many are refused, and returns whether hardly any were.
    /// Blanks, marks for a missing value and labels of totals do not count.
    bool acceptsMost(const std::function<bool(Code, std::string_view)>& accept) const;
    /// A note that has the column's name for %1, the first cell that changes for %2, and its new form for %3.
    Note noteOn(const Respelling& respelling, const char* kind, const QString& message) const;
};

/// What the first respeller that recognises the column makes of it.
std::optional<Respelling> findRespelling(const Column& column, const ImportOptions& options, const Job& job);

void respellColumns(Table& table, const ImportOptions& options, ImportGuesses& guesses, const Job& job);

} // namespace reptile
