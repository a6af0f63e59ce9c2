#pragma once

#include "engine/cube/source.h"
#include "engine/database/remote_table.h"

namespace reptile
{

/// The cube of an answer whose first columns are the values of `levels`, with one Statistics for each row.
/// Rows whose values give the same keys, such as NULL and the empty string, are merged.
Cube cubeFromRows(const std::vector<RemoteLevel>& levels, const ResultRows& rows,
                  const std::vector<Statistics>& statistics, const Job& job);

} // namespace reptile
