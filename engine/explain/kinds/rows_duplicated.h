#pragma once

#include "engine/explain/kinds/kind.h"

namespace reptile
{

/// Says how many of a group's rows are exact copies, if these are about as many as its `excess` rows.
std::optional<Diagnosis> diagnoseCopies(const CubeStore& store, const GroupKey& group, double rows,
                                        double excess, const Job& job);

} // namespace reptile
