#include "engine/explain/kinds/diagnosis.h"

#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/priors.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

Diagnosis recognised(const Symptom& symptom)
{
    for (const Kind& kind : allKinds())
        if (kind.recognise)
            if (std::optional<Diagnosis> diagnosis = kind.recognise(symptom))
                return std::move(*diagnosis);
    return {};
}

} // namespace

bool Symptom::wouldFit(double value) const
{
    const double surprise = (prediction.scale.forward(value) - hypothesis.centre) /
                            (std::isnan(hypothesis.spread) ? prediction.spreads[cell] : hypothesis.spread);
    return std::abs(surprise) < std::min(1.5 * prediction.tails.range, std::abs(estimate.surprise) / 2);
}

std::vector<Index> Symptom::earlierCells() const
{
    if (!split.grid().timeAxis)
        return {};
    const std::span<const Index> series = split.history(cell);
    return {std::make_reverse_iterator(std::ranges::lower_bound(series, cell)), series.rend()};
}

std::optional<double> Symptom::excessRows() const
{
    if (!isOfValues())
        return estimate.observed - estimate.expected;
    if (!withRecords || hypothesis.quantity != Quantity::Sum || statistics.rows <= 1)
        return std::nullopt;
    const Estimate rows = split.prediction(Quantity::Count).estimate(cell);
    const double excess = rows.observed - rows.expected;
    // A change in the rows must account for most of the change in the sum.
    constexpr double leastShare = 0.6;
    const double share = excess * statistics.value(Stat::Mean) / (estimate.observed - estimate.expected);
    return std::abs(rows.surprise) > prior::notableSurprise && share > leastShare ? std::optional(excess)
                                                                                  : std::nullopt;
}

Diagnosis diagnose(const Split& split, Index cell, const Hypothesis& hypothesis, bool withRecords)
{
    const Prediction& prediction = split.prediction(hypothesis.quantity);
    Diagnosis diagnosis = recognised({split, cell, hypothesis, split.grid().statistics[cell], prediction,
                                      estimateOf(prediction, cell, hypothesis), withRecords});
    if (!hypothesis.core.empty() && hypothesis.core.size() > split.groupKey(cell).size())
        diagnosis.sentences << Tr::tr("The error lies in %1.").arg(describe(hypothesis.core));
    if (!hypothesis.run)
        return diagnosis;
    const std::span<const Index> series = split.history(cell);
    diagnosis.since = periodOf(split, series[hypothesis.run->begin]);
    diagnosis.sentences << (hypothesis.run->end == series.size()
                                ? Tr::tr("It has been off since %1.").arg(diagnosis.since)
                                : Tr::tr("It is off from %1 to %2.")
                                      .arg(diagnosis.since,
                                           periodOf(split, series[hypothesis.run->end - 1])));
    return diagnosis;
}

QString periodOf(const Split& split, Index cell)
{
    const std::size_t axis = split.historyAxis().value_or(0);
    const LevelTree& tree = split.grid().layout.axis(axis);
    const Index leaf = split.grid().leaves[axis][cell];
    const bool keysAreUnique = tree.keys(tree.depth() - 1).size() == qsizetype(tree.leafCount());
    return keysAreUnique ? displayKey(tree.leafKey(leaf)) : describe(tree.path(leaf));
}

} // namespace reptile
