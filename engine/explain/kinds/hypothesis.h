#pragma once

#include "engine/explain/explanation.h"
#include "engine/model/response.h"

namespace reptile
{

/// One way in which a cell may be wrong.
struct Hypothesis {
    Quantity quantity = Quantity::Sum; ///< What is off.
    double centre = undefined;         ///< What that should be, on the scale of its prediction.
    Statistics repaired = {};
    /// The log of how much likelier the cell is under this error than when sound, times this error's share of
    /// all.
    double logOdds = -HUGE_VAL;
    double chance = 1; ///< That a sound cell looks as odd. It is left at 1 for ordinary cells.
    ErrorKind kind = ErrorKind::Unknown;
    /// An error that began long before is less likely to be what this period's complaint is about.
    double novelty = 1;
    std::optional<IndexRange> run = {}; ///< The places in the cell's history over which the error lasts.
};

struct Outlier {
    Index cell;
    Hypothesis hypothesis;
};

} // namespace reptile
