#pragma once

#include "engine/base/job.h"
#include "engine/table/table.h"

namespace reptile
{

/// Splits a first column that holds several, as Eurostat's "unit,geo\time" and a CSV file pasted into column
/// A do. `header` is its name as written. Returns the separator inside it, or else 0.
char unpackFirstColumn(Table& table, const std::string& header, std::size_t fieldCount, const Job& job);

} // namespace reptile
