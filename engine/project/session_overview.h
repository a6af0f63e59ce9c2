#pragma once

#include "engine/cube/cube_store.h"
#include "engine/project/session.h"

namespace reptile
{

/// Checks an analysis against its data and settles its defaults. Throws Error for a choice that the data
/// lacks.
Overview overviewOf(const Analysis& analysis, const CubeStore& store, const Job& job);

/// Throws Error, with the nearest keys, if the group names a key that no row has.
void requireKnownKeys(const CubeStore& store, const GroupKey& group, const Job& job);

} // namespace reptile
