#pragma once

#include "engine/explain/evidence.h"

namespace reptile
{

/// The likely kind of an error, named only where the data shows its marks.
struct Diagnosis {
    ErrorKind kind = ErrorKind::Unknown;
    QStringList sentences = {};
    QString since = {};
    GroupKey other = {}; ///< The second group of a swap or a renaming.
    /// The one row of the cell that holds the error. Its group is empty unless keys name that row alone.
    struct {
        GroupKey group = {};
        double value = undefined;
    } row = {};
};

/// A cell that is taken to be wrong, as the kinds examine it.
struct Symptom {
    /// Within the range, or far nearer to the expectation than the observed value is.
    bool wouldFit(double value) const;
    /// The cells before this one in time, the nearest first.
    std::vector<Index> earlierCells() const;
    /// How many rows it has too many, if that is what is wrong with it. Negative when it has too few.
    std::optional<double> excessRows() const;
    bool isOfValues() const { return hypothesis.quantity != Quantity::Count; }

    const Split& split;
    Index cell;
    const Hypothesis& hypothesis;
    const Statistics& statistics;
    const Prediction& prediction; ///< Of the hypothesis's quantity, like `estimate`.
    Estimate estimate;
    bool withRecords; ///< The records may be read, which costs a pass over the source.
};

Diagnosis diagnose(const Split& split, Index cell, const Hypothesis& hypothesis, bool withRecords);

/// A cell's place on the history axis, in words.
QString periodOf(const Split& split, Index cell);

} // namespace reptile
