#pragma once

#include "engine/model/prediction.h"

namespace reptile
{

/// Abrupt changes in which one label loses most of its amount and another gains it, while their sum holds.
struct Moves {
    struct Move {
        Index from; ///< A cell of the losing label's series.
        Index to;   ///< One of the gaining label's.

        Index period;  ///< The first after the move.
        double before; ///< What the losing label had in a period until then.
        double noise;  ///< The standard deviation of that.
        double chance; ///< That a sound label loses as plainly.
    };

    /// There are none unless the quantity adds up, and the grid has time and another axis.
    explicit Moves(const Prediction& prediction);

    std::size_t bytes() const { return all.size() * sizeof(Move); }

    std::vector<Move> all;
};

} // namespace reptile
