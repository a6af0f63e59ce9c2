#include "engine/explain/search/scan_candidates.h"

#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/explain/kinds/rows_duplicated.h"
#include "engine/explain/kinds/slip.h"
#include "engine/explain/priors.h"
#include "engine/explain/why.h"

#include <algorithm>
#include <map>

namespace reptile
{
namespace
{

constexpr std::size_t mostPerView = 200;

/// Without a history or margins, a group's number of rows only tells how the data is laid out.
bool isTelling(const Split& split, const Outlier& outlier)
{
    if (outlier.hypothesis.restsOnMarks())
        return !split.grid().hasBlankKey(outlier.cell);
    const bool isOfRows = outlier.hypothesis.quantity == Quantity::Count &&
                          split.quantity() != Quantity::Count && outlier.hypothesis.kind != ErrorKind::Absent;
    if (isOfRows && (!split.prediction(Quantity::Count).series ||
                     (!split.grid().timeAxis && split.quantity() != Quantity::Sum)))
        return false;
    // Months and years differ in length by this much.
    constexpr double calendarSlack = 0.04;
    const Statistics& seen = split.grid().statistics[outlier.cell];
    if (split.grid().timeAxis && outlier.hypothesis.quantity == Quantity::Count &&
        std::abs(outlier.hypothesis.repaired.rows / seen.rows - 1) < calendarSlack)
        return false;
    // The finer periods of a partial one are judged in their own views.
    return !split.grid().hasBlankKey(outlier.cell) && split.coverage(outlier.cell) == 1;
}

/// Marks that account for a cell's surprise say more than it, and take over its strength.
void preferMarks(const Split& split, std::vector<Outlier>& outliers)
{
    std::multimap<Index, Outlier*> marked;
    for (Outlier& outlier : outliers)
        if (outlier.hypothesis.restsOnMarks())
            marked.emplace(outlier.cell, &outlier);
    for (const Outlier& outlier : outliers) {
        const Hypothesis& own = outlier.hypothesis;
        const auto changeBy = [&](const Hypothesis& repair) {
            return valueOf(repair.repaired, own.quantity) -
                   valueOf(split.grid().statistics[outlier.cell], own.quantity);
        };
        for (auto [mark, end] = marked.equal_range(outlier.cell);
             mark != end && !own.restsOnMarks() && !own.run; ++mark)
            if (Hypothesis& marks = mark->second->hypothesis; changeBy(marks) / changeBy(own) > 0.5)
                marks.chance = std::min(marks.chance, own.chance / 2);
    }
}

GroupKey withoutTime(const Grid& grid, GroupKey group)
{
    if (grid.timeAxis)
        std::erase_if(group, [levels = grid.layout.axis(*grid.timeAxis).levelNames()](
                                 const Coordinate& part) { return levels.contains(part.level); });
    return group;
}

/// The statistic as a total, so that its errors add up across groups.
double totalIn(Stat stat, const Statistics& group, const Statistics& sizedLike)
{
    if (stat == Stat::Count || stat == Stat::Sum)
        return group.value(stat);
    const double total = stat == Stat::Ratio ? group.value(stat) * sizedLike.perSum
                                             : group.value(Stat::Mean) * sizedLike.values;
    return std::isnan(total) ? 0 : total;
}

void measureError(const Statistics& seen, const Statistics& repaired, Stat stat, ScanCandidate& candidate)
{
    const Statistics& sizedLike = seen.values > 0 ? seen : repaired;
    const double observed = totalIn(stat, seen, sizedLike);
    const double expected = totalIn(stat, repaired, sizedLike);
    candidate.size = std::abs(expected);
    candidate.mass = observed - expected;
    candidate.logFactor = observed * expected > 0 ? std::abs(std::log(observed / expected)) : HUGE_VAL;
    // An error of rows or of spread leaves a mean as it is, but must still be told from others.
    if (const Estimate& own = candidate.finding.estimate; candidate.logFactor < 1e-9 || candidate.mass == 0) {
        candidate.mass = (own.observed - own.expected) / std::max(std::abs(own.expected), 1e-9) *
                         std::max(candidate.size, 1e-9);
        candidate.logFactor = stat == Stat::Std ? std::abs(std::log(own.observed / own.expected)) : 0;
    }
}

ScanFinding findingOf(const GroupKey& group, const Metric& metric, const Estimate& estimate,
                      const Diagnosis& diagnosis)
{
    ScanFinding finding;
    finding.estimate = estimate;
    const double observed = std::isnan(estimate.observed) ? 0 : estimate.observed;
    finding.complaint = {group, metric,
                         observed > estimate.expected ? Direction::TooHigh : Direction::TooLow};
    finding.parentComplaint = finding.complaint;
    finding.kind = diagnosis.kind;
    finding.since = diagnosis.since;
    const QString numbers =
        Tr::tr("%1: %2 is %3.").arg(describe(group), describe(metric), describe(estimate));
    finding.other = diagnosis.other;
    // A new name has nothing to be expected of it.
    const bool isNewName =
        diagnosis.kind == ErrorKind::Renamed && diagnosis.sentences.size() == 1 && !diagnosis.since.isEmpty();
    finding.sentence =
        (QStringList(isNewName ? Tr::tr("%1:").arg(describe(group)) : numbers) + diagnosis.sentences)
            .join(u' ');
    return finding;
}

} // namespace

std::vector<Outlier> findOutliers(const Split& split, std::size_t views)
{
    const Evidence evidence(split);

    std::vector<Outlier> outliers = evidence.outliers();
    const double tests = double(split.grid().size()) * double(views);
    for (Outlier& outlier : outliers)
        outlier.hypothesis.chance *= tests;
    std::erase_if(outliers, [&](const Outlier& outlier) {
        return !(outlier.hypothesis.chance < prior::mostChanceFindings) || !isTelling(split, outlier) ||
               (evidence.hasTooLittleData() && !outlier.hypothesis.restsOnMarks());
    });
    preferMarks(split, outliers);
    std::ranges::stable_sort(outliers, {}, [](const Outlier& outlier) { return outlier.hypothesis.chance; });
    // Of the errors that a cell may have by itself, only the least likely to be chance counts.
    std::vector<bool> isTaken(split.grid().size());
    std::vector<Outlier> kept;
    for (Outlier& outlier : outliers) {
        if (kept.size() == mostPerView || (!outlier.hypothesis.run && isTaken[outlier.cell]))
            continue;
        isTaken[outlier.cell] = isTaken[outlier.cell] || !outlier.hypothesis.run;
        kept.push_back(std::move(outlier));
    }
    return kept;
}

ScanCandidate candidateOf(const Split& split, const Outlier& outlier, bool withRecords)
{
    const Grid& grid = split.grid();
    const auto& [cell, hypothesis] = outlier;
    const Quantity quantity =
        grid.isAbsent(cell) && split.quantity() != Quantity::Sum ? Quantity::Count : hypothesis.quantity;
    const Prediction& prediction = split.prediction(quantity);
    const Estimate estimate = quantity == hypothesis.quantity ? estimateOf(prediction, cell, hypothesis)
                                                              : prediction.estimate(cell);

    const Diagnosis diagnosis = diagnose(split, cell, hypothesis, withRecords);
    ScanCandidate candidate{
        findingOf(split.groupKey(cell), metricOf(quantity, split.metric()), estimate, diagnosis),
        hypothesis.chance};
    measureError(grid.statistics[cell], hypothesis.repaired, split.metric().stat, candidate);
    if (const auto& [row, value] = diagnosis.row; !row.empty()) {
        const double expected = value - candidate.mass;
        candidate.finding = findingOf(row, candidate.finding.complaint.metric,
                                      {value, expected, undefined, undefined, estimate.surprise}, diagnosis);
    }
    candidate.finding.parentComplaint.where = split.parentKey(cell);
    candidate.finding.parentComplaint.drill = split.drilled().name;
    candidate.extent = candidate.finding.complaint.where;
    candidate.restsOnMarks = hypothesis.restsOnMarks();
    if (const GroupKey& other = candidate.finding.other; candidate.finding.kind == ErrorKind::Renamed)
        candidate.covered = {withoutTime(grid, other), withoutTime(grid, candidate.extent)};
    else if (!other.empty())
        candidate.covered = {other};
    if (hypothesis.kind == ErrorKind::Renamed && !hypothesis.run)
        measureError(grid.statistics[cell], {}, split.metric().stat, candidate);
    if (hypothesis.run && grid.timeAxis) {
        const LevelTree& periods = grid.layout.axis(*grid.timeAxis);
        candidate.extent = withoutTime(grid, candidate.extent);
        const std::span<const Index> series = split.history(cell);
        const IndexRange run = *hypothesis.run;
        for (const Index place : {std::max(run.begin, 1U) - 1, run.begin, run.end - 1,
                                  std::min(run.end, Index(series.size()) - 1)})
            candidate.edges.push_back(periods.path(grid.leaves[*grid.timeAxis][series[place]]));
        candidate.mass *= run.size();
        candidate.size *= run.size();
    }
    return candidate;
}

ScanCandidate candidateOf(const Study& study, const Metric& metric, const Pocket& pocket, const Job& job)
{
    const Metric shown = pocket.isDoubled ? metricOf(Quantity::Count, metric) : metric;
    Estimate estimate{pocket.observed.value(shown.stat), pocket.repaired.value(shown.stat), undefined,
                      undefined, pocket.surprise};
    const double reach = pocket.isDoubled ? 0 : Tails().range / std::abs(pocket.surprise);
    const auto toward = [&](double share) {
        return estimate.observed * estimate.expected > 0
                   ? estimate.expected * std::pow(estimate.observed / estimate.expected, share)
                   : std::lerp(estimate.expected, estimate.observed, share);
    };
    estimate.low = std::min(toward(reach), toward(-reach));
    estimate.high = std::max(toward(reach), toward(-reach));

    Diagnosis diagnosis{ErrorKind::Unknown,
                        {Tr::tr("Its %1 rows are off together, against other rows with the same keys.")
                             .arg(formatNumber(pocket.observed.rows))}};
    if (pocket.isDoubled)
        diagnosis = diagnoseCopies(study.store, pocket.where, pocket.observed.rows, pocket.repaired.rows, job)
                        .value_or(Diagnosis{ErrorKind::RowsDuplicated,
                                            {Tr::tr("Each of its rows has a twin with the same keys.")}});
    else if (const std::optional<double> digits = slippedDigits(estimate))
        diagnosis = diagnoseSlip(*digits);

    ScanCandidate candidate{findingOf(pocket.where, shown, estimate, diagnosis),
                            pocket.chance * pocket.comparisons};
    // Siblings in the same period are the better comparison.
    const Hierarchy* drilled = nullptr;
    for (const Hierarchy& hierarchy : study.hierarchies)
        if (keyAt(pocket.where, hierarchy.levels.front()) && (!drilled || !hierarchy.isTime))
            drilled = &hierarchy;
    if (Complaint& parent = candidate.finding.parentComplaint; drilled) {
        parent.drill = drilled->name;
        const auto last =
            std::find_if(parent.where.rbegin(), parent.where.rend(),
                         [&](const Coordinate& part) { return drilled->levels.contains(part.level); });
        parent.where.erase(std::prev(last.base()));
    }
    measureError(pocket.observed, pocket.repaired, metric.stat, candidate);
    candidate.extent = pocket.where;
    candidate.isNarrowedDown = true;
    candidate.restsOnMarks = pocket.isDoubled;
    return candidate;
}

} // namespace reptile
