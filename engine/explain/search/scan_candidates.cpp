#include "engine/explain/search/scan_candidates.h"

#include "engine/base/tr.h"
#include "engine/explain/kinds/diagnosis.h"
#include "engine/explain/priors.h"
#include "engine/explain/why.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Of the errors that a cell may have by itself, the least likely to be chance. Lasting ones come on top.
std::vector<Outlier> findOutliers(const Split& split, const Evidence& evidence)
{
    std::vector<Outlier> outliers = evidence.outliers();
    // Without a history, a group's number of rows mostly tells how the data is laid out.
    if (!split.grid().timeAxis && std::ranges::any_of(split.study().hierarchies, &Hierarchy::isTime) &&
        evidence.quantities().front() != Quantity::Count && split.approach().ranksByEvidence())
        std::erase_if(outliers,
                      [](const Outlier& outlier) { return outlier.hypothesis.quantity == Quantity::Count; });
    std::ranges::stable_sort(outliers, {}, [](const Outlier& outlier) {
        return std::tuple(outlier.hypothesis.run.has_value(), outlier.cell, outlier.hypothesis.chance);
    });
    const auto repeats = std::ranges::unique(outliers, [](const Outlier& first, const Outlier& second) {
        return first.cell == second.cell && !first.hypothesis.run && !second.hypothesis.run;
    });
    outliers.erase(repeats.begin(), repeats.end());
    for (Outlier& outlier : outliers)
        outlier.hypothesis.chance *= outlier.hypothesis.run ? 1 : double(evidence.quantities().size());
    std::erase_if(outliers,
                  [](const Outlier& outlier) { return !(outlier.hypothesis.chance < prior::notableChance); });
    return outliers;
}

double massOf(const Statistics& seen, const Statistics& repaired, Stat stat, double deviation)
{
    if (stat == Stat::Count || stat == Stat::Sum)
        return deviation;
    return stat == Stat::Ratio ? seen.sum - repaired.value(stat) * seen.perSum
                               : deviation * std::max(seen.values, repaired.values);
}

ScanCandidate candidateOf(const Split& split, const Outlier& outlier)
{
    const Grid& grid = split.grid();
    const Hypothesis& hypothesis = outlier.hypothesis;
    const Statistics& seen = grid.statistics[outlier.cell];
    const bool isEmpty = hypothesis.kind == ErrorKind::Absent;
    const Quantity quantity = grid.isAbsent(outlier.cell) && split.quantity() != Quantity::Sum
                                  ? Quantity::Count
                                  : hypothesis.quantity;
    const Prediction& prediction = split.prediction(quantity);
    const Diagnosis diagnosis = diagnose(split, outlier.cell, hypothesis, false);

    ScanFinding finding;
    finding.estimate = prediction.estimate(
        outlier.cell, quantity == hypothesis.quantity ? hypothesis.centre : prediction.centres[outlier.cell]);
    const double deviation =
        isEmpty ? -finding.estimate.expected : finding.estimate.observed - finding.estimate.expected;
    finding.complaint = {split.groupKey(outlier.cell), metricOf(quantity, split.metric()),
                         deviation > 0 ? Direction::TooHigh : Direction::TooLow};
    finding.parentComplaint = finding.complaint;
    finding.parentComplaint.where = split.parentKey(outlier.cell);
    finding.parentComplaint.drill = split.drilled().name;
    finding.kind = diagnosis.kind;
    finding.since = diagnosis.since;
    const QString numbers = Tr::tr("%1: %2 is %3.")
                                .arg(describe(finding.complaint.where), describe(finding.complaint.metric),
                                     describe(finding.estimate));
    finding.sentence = (QStringList(numbers) + diagnosis.sentences).join(u' ');

    // Errors are compared in the scanned statistic, whichever one revealed them.
    const Stat stat = split.metric().stat == Stat::Std ? Stat::Mean : split.metric().stat;
    double mass = massOf(seen, hypothesis.repaired, stat, seen.value(stat) - hypothesis.repaired.value(stat));
    if (!std::isfinite(mass) || mass == 0 || stat == Stat::Mean)
        mass = quantity == Quantity::Count ? deviation * hypothesis.repaired.value(Stat::Mean)
                                           : massOf(seen, hypothesis.repaired, stat, deviation);
    GroupKey extent = finding.complaint.where;
    if (hypothesis.run && grid.timeAxis) {
        const QStringList periodLevels = grid.layout.axis(*grid.timeAxis).levelNames();
        std::erase_if(extent, [&](const Coordinate& part) { return periodLevels.contains(part.level); });
        mass *= hypothesis.run->size();
    }
    return {std::move(finding), hypothesis.chance, std::isfinite(mass) ? mass : deviation, std::move(extent),
            hypothesis.run.has_value()};
}

} // namespace

std::vector<ScanCandidate> scanSplit(const Split& split, std::vector<double>& chances)
{
    const Evidence evidence(split);
    if (evidence.hasTooLittleData())
        return {};
    std::vector<Outlier> outliers = findOutliers(split, evidence);
    std::ranges::stable_sort(outliers, {}, [](const Outlier& outlier) { return outlier.hypothesis.chance; });
    constexpr std::size_t mostPerSplit = 500;
    std::vector<ScanCandidate> candidates;
    for (const Outlier& outlier : outliers) {
        chances.push_back(outlier.hypothesis.chance);
        if (candidates.size() < mostPerSplit)
            candidates.push_back(candidateOf(split, outlier));
    }
    return candidates;
}

} // namespace reptile
