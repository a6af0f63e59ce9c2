#pragma once

#include "engine/base/job.h"
#include "engine/import/import_options.h"
#include "engine/table/column.h"

namespace reptile
{

// Where no cell of a raw column of dates rules a reading out, the dates as a whole may.

/// Day first or month first, if only that gives an even series, or dates in the order of the rows.
std::optional<DateOrder> orderThatMakesSense(const Column& column, const Job& job);

/// Whether the column has one date only, so that its order changes no group.
bool hasOneDate(const Column& column, const Job& job);

/// Whether 24-01-13, 24-01-14 are days of one year, and not one day of many years.
bool hasYearFirst(const Column& column, const Job& job);

/// The first of the hundred years that two digits stand for, so that 49 and 50 stay neighbours.
int firstYearOfDigits(const Column& column, DateOrder order, const Job& job);

} // namespace reptile
