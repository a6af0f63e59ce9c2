#include "engine/explain/scan_candidates.h"

#include "engine/base/tr.h"
#include "engine/explain/diagnosis.h"
#include "engine/explain/ranking.h"
#include "engine/explain/why.h"

#include <algorithm>

namespace reptile
{
namespace
{

constexpr double notableChance = 0.01;

struct Outlier {
    Index cell;
    Hypothesis hypothesis;
};

/// Of the two sides of a jump, the shorter is taken for the error. Its cell is the one next to the jump.
void addLastingOutliers(const Evidence& evidence, std::span<const Index> series,
                        std::vector<Outlier>& outliers)
{
    const std::vector<LevelShifts::Run> runs = evidence.runs(series.front());
    for (std::size_t index = 0; index + 1 < runs.size(); index += 2) {
        const LevelShifts::Run& run =
            std::ranges::min(runs[index], runs[index + 1], {},
                             [](const LevelShifts::Run& side) { return side.last - side.first; });
        const Index cell = series[run.followsJump ? run.first : run.last];
        outliers.push_back({cell, evidence.ofRun(cell, run)});
    }
    std::optional<Outlier> strongest;
    for (std::size_t place = 0; place < series.size(); ++place) {
        const std::optional<Hypothesis> outside = evidence.againstAuxiliary(series[place]);
        if (outside && (!strongest || outside->chance < strongest->hypothesis.chance))
            strongest = {series[place], *outside};
        if (outside && outside->run)
            place = outside->run->end - 1;
    }
    if (strongest)
        outliers.push_back(*strongest);
}

std::vector<Outlier> findOutliers(const Split& split, const Evidence& evidence)
{
    std::vector<Outlier> outliers;
    const Grid& grid = split.grid();
    // Without a history, a group's number of rows mostly tells how the data is laid out.
    const bool rowsAreTelling =
        grid.timeAxis || std::ranges::none_of(split.study().hierarchies, &Hierarchy::isTime);
    for (Index cell = 0; cell < grid.size(); ++cell) {
        if (cell % 1024 == 0)
            split.job().checkpoint();
        if (evidence.mayStandOut(cell)) {
            std::vector<Hypothesis> hypotheses = evidence.momentary(cell);
            if (!rowsAreTelling)
                std::erase_if(hypotheses, [&](const Hypothesis& hypothesis) {
                    return hypothesis.quantity == Quantity::Count && &hypothesis != hypotheses.data();
                });
            Hypothesis best = std::ranges::min(hypotheses, {}, &Hypothesis::chance);
            best.chance *= double(evidence.testsPerCell());
            outliers.push_back({cell, best});
        }
        if (grid.timeAxis && split.history(cell).front() == cell)
            addLastingOutliers(evidence, split.history(cell), outliers);
    }
    std::erase_if(outliers,
                  [](const Outlier& outlier) { return !(outlier.hypothesis.chance < notableChance); });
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
    if (hasTooLittleData(split, evidence))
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
