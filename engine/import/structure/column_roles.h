#pragma once

#include "engine/base/job.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/import_options.h"
#include "engine/table/table.h"

namespace reptile
{

enum class Role {
    Key,    ///< Text, or numbers that name something.
    Period, ///< Dates, years, or the number of a month or the like.
    Measure,
    Other, ///< Coordinates, row numbers and remarks.
};

inline Vocabulary vocabularyOf(const ImportOptions& options)
{
    return options.allows(Guess::Roles) ? Vocabulary::Whole : Vocabulary::First;
}

/// One for each typed column.
std::vector<Role> columnRoles(const Table& table, const ImportOptions& options, const Job& job);

/// Of a coded numeric column, sorted, if there are few and all are whole.
std::vector<double> fewWholeValues(const Column& column);

} // namespace reptile
