#pragma once

#include "engine/base/job.h"
#include "engine/derive/derivation.h"
#include "engine/table/table.h"

namespace reptile
{

/// Where a formula has no finite value at any step, the cell is blank.
Table derivedTable(Table table, const Derivation& derivation, const Job& job);

} // namespace reptile
