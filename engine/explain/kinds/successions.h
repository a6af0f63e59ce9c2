#pragma once

#include "engine/model/prediction.h"

namespace reptile
{

/// Keys that start in the period after another has stopped, at a like level.
struct Successions {
    struct Pair {
        Index last;    ///< The last cell of the old key.
        Index first;   ///< The first of the new one.
        double chance; ///< That a group which closes has such a successor.
    };

    /// There are none unless the grid has a time axis besides the drilled one.
    explicit Successions(const Prediction& prediction);

    std::size_t bytes() const { return pairs.size() * sizeof(Pair); }

    std::vector<Pair> pairs;
    double endings = 0; ///< How many keys stop.
};

} // namespace reptile
