#pragma once

#include "engine/explain/priors.h"

#include <algorithm>

namespace reptile
{

/// Whether a part is where its group's error lies, by its share of the deviation and its share of the group's
/// size. An error of the whole group gives each part a share by its size, so the part must be nearer to
/// having all.
inline bool holdsDeviation(double deviationShare, double sizeShare)
{
    return deviationShare > std::clamp((1 + sizeShare) / 2, prior::holdingShare, prior::nearlyAllShare);
}

} // namespace reptile
