#pragma once

#include "engine/model/prediction.h"

// A multi-level model takes what most children of a cluster do for normal. These functions look past that, to
// what the other periods or the auxiliary data expect. `side` is 1 for too high and -1 for too low.
namespace reptile
{

struct Anchor {
    std::vector<double> centres; ///< Of the children, on the prediction's scale.
    /// A model that the wrong majority has trained overrates the noise, which is at most this.
    double mostSpread = HUGE_VAL;
};

/// When most children have moved to `side` while a clear minority stays where other periods or an auxiliary
/// column put it, the minority is right.
std::optional<Anchor> findAnchor(const Prediction& prediction, IndexRange children, int side);

/// How many children lie on `side` of what other clusters expect, if that is most of them and the cluster as
/// a whole stands out; otherwise 0.
Index childrenOffTogether(const Prediction& prediction, IndexRange children, int side);

} // namespace reptile
