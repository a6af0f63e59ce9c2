#pragma once

#include "engine/table/table.h"

namespace reptile
{

enum class Role {
    Key,    ///< Text, or numbers that name something.
    Period, ///< Dates, years, or the number of a month or the like.
    Measure,
    Other, ///< Coordinates and row numbers.
};

/// One for each typed column.
std::vector<Role> columnRoles(const Table& table);

/// Whether all of a column's keys are years, or periods such as 2021-Q1 or 2021-W02 that sort by time.
bool holdsYearsOrPeriods(const Column& column);

/// The names of the measures, the likeliest first.
QStringList rankMeasures(const Table& table, const std::vector<Role>& roles);

} // namespace reptile
