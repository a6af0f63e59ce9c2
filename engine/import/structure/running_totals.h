#pragma once

#include "engine/base/job.h"
#include "engine/table/table.h"

namespace reptile
{

// A series is the rows that share a key at every level outside the table's first time hierarchy.

struct RunningTotals {
    QStringList rising; ///< The measures that hardly ever fall from one period of a series to the next.
    QStringList stocks; ///< Those of them that may merely grow, as a population does.
};

RunningTotals findRunningTotals(const Table& table, const Job& job);

/// Replaces each value with its change since the series' previous value. The first one becomes blank.
void differenceColumns(Table& table, const QStringList& names, const Job& job);

} // namespace reptile
