#pragma once

#include "engine/base/job.h"
#include "engine/table/table.h"

namespace reptile
{

// These warn, and never change a value.

/// Values such as -9999 that lie far from all others, and likely stand for a missing one.
void noteSentinels(Table& table, const Job& job);

/// A level such as "indicator" whose keys give the first measure different meanings.
void noteUnlikeQuantities(Table& table, const Job& job);

} // namespace reptile
