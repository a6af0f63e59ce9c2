#pragma once

#include "engine/explain/kinds/hypothesis.h"
#include "engine/explain/split.h"

namespace reptile
{

/// Whether a cell of a view without time deviates alike in most periods, as a species that is common every
/// summer.
bool isHabit(const Split& split, Index cell, const Hypothesis& hypothesis);

} // namespace reptile
