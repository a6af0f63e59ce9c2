#pragma once

#include "engine/explain/explanation.h"
#include "engine/model/prediction.h"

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
    double spread = undefined;          ///< Around `centre`, where the evidence is not the prediction's own.
    GroupKey core = {};                 ///< See Finding::core.
    std::optional<Index> partner = {};  ///< The other cell of a swap or a renaming.
    bool isExact = false;               ///< The repair needs no model, so it has no range.

    /// Whether its evidence is a mark of bookkeeping, which no real change would leave.
    bool restsOnMarks() const
    {
        using enum ErrorKind;
        return kind == RowsDuplicated || kind == Renamed || kind == Swapped || kind == Impossible ||
               kind == Inconsistent;
    }
};

/// The cell's value beside what the hypothesis expects. `prediction` is that of its quantity.
inline Estimate estimateOf(const Prediction& prediction, Index cell, const Hypothesis& hypothesis)
{
    Estimate estimate =
        prediction.estimate(cell, hypothesis.centre,
                            std::isnan(hypothesis.spread) ? prediction.spreads[cell] : hypothesis.spread);
    if (hypothesis.isExact)
        estimate.low = estimate.high = estimate.expected = valueOf(hypothesis.repaired, hypothesis.quantity);
    return estimate;
}

struct Outlier {
    Index cell;
    Hypothesis hypothesis;
};

} // namespace reptile
