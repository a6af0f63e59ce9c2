#pragma once

#include "engine/explain/kinds/kind.h"

namespace reptile
{

/// That a cell without rows should have some, by how seldom its group is absent.
Hypothesis absence(const Evidence& evidence, Index cell);

} // namespace reptile
