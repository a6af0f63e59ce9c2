#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/database/database_errors.h"
#include "engine/explain/explainer.h"
#include "engine/explain/given_values.h"
#include "engine/explain/position.h"
#include "engine/explain/priors.h"
#include "engine/explain/search/scan_candidates.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Time stays in the view, to give each group a history. Otherwise the hierarchy with more groups is drilled.
std::vector<Hierarchy> scanAxes(const Study& study, const Depths& depths, const Job& job)
{
    std::size_t drilled = 0;
    std::pair<bool, Index> best;
    for (std::size_t index = 0; index < depths.size(); ++index) {
        const Hierarchy& hierarchy = study.hierarchies[index];
        if (depths[index] == 0)
            continue;
        const std::pair merit(
            !hierarchy.isTime,
            study.store.tree(hierarchy.levels.first(qsizetype(depths[index])), job)->leafCount());
        if (merit > best) {
            best = merit;
            drilled = index;
        }
    }
    return axesAt(study.hierarchies, depths, drilled);
}

/// The depths at which a hierarchy has more groups than at the depth above.
std::vector<std::size_t> tellingDepths(const Study& study, const Hierarchy& hierarchy, const Job& job)
{
    const TreePointer tree = study.store.tree(hierarchy.levels, job);
    std::vector<std::size_t> depths;
    for (std::size_t level = 0; level < tree->depth(); ++level)
        if (tree->nodeCount(level) > (level == 0 ? 1 : tree->nodeCount(level - 1)))
            depths.push_back(level + 1);
    return depths;
}

/// Every level, every pair of levels of two hierarchies, and the finest levels of two hierarchies over time.
std::vector<Depths> viewsToScan(const Study& study, const Job& job)
{
    const std::size_t count = study.hierarchies.size();
    std::vector<std::vector<std::size_t>> telling;
    for (const Hierarchy& hierarchy : study.hierarchies)
        telling.push_back(tellingDepths(study, hierarchy, job));
    const auto time = std::size_t(std::ranges::find(study.hierarchies, true, &Hierarchy::isTime) -
                                  study.hierarchies.begin());

    std::vector<Depths> views;
    for (std::size_t first = 0; first < count; ++first) {
        for (const std::size_t depth : telling[first]) {
            Depths single(count, 0);
            single[first] = depth;
            views.push_back(single);
            for (std::size_t second = first + 1; second < count; ++second) {
                for (const std::size_t secondDepth : telling[second])
                    views.emplace_back(single)[second] = secondDepth;
                const bool overTime =
                    time < count && time != first && time != second && !telling[time].empty();
                if (overTime && depth == telling[first].back() && !telling[second].empty()) {
                    views.push_back(views.back());
                    views.back()[time] = telling[time].back();
                }
            }
        }
    }
    return views;
}

/// Benjamini and Hochberg's bound on the chances that count as findings.
double chanceThreshold(std::vector<double> chances, double comparisons)
{
    std::ranges::sort(chances);
    for (std::size_t count = chances.size(); count > 0; --count)
        if (chances[count - 1] <= prior::falseDiscoveryRate * double(count) / comparisons)
            return chances[count - 1];
    return -1;
}

bool mayShareRows(const GroupKey& first, const GroupKey& second)
{
    return std::ranges::all_of(first, [&](const Coordinate& part) {
        return keyAt(second, part.level).value_or(part.key) == part.key;
    });
}

/// A blank key makes a group no easier to find.
std::ptrdiff_t namedKeys(const GroupKey& group)
{
    return std::ranges::count_if(group, [](const Coordinate& part) { return !part.key.isEmpty(); });
}

/// One error shows in every view that holds its rows. Going from the strongest evidence down, a candidate is
/// dropped when the errors found so far account for it, and replaces a coarser one that it accounts for.
std::vector<ScanCandidate> distinctErrors(std::vector<ScanCandidate> candidates, const Job& job)
{
    std::vector<ScanCandidate> errors;
    for (ScanCandidate& candidate : candidates) {
        job.checkpoint();
        double explained = 0;
        ScanCandidate* coarser = nullptr;
        for (ScanCandidate& error : errors) {
            // The periods beside a jump look wrong in the other direction.
            const bool agrees = error.mass * candidate.mass > 0 || error.isLasting || candidate.isLasting;
            const bool isSameSeries = (error.isLasting || candidate.isLasting) &&
                                      contains(error.extent, candidate.finding.complaint.where);
            if (!agrees || (!isSameSeries && !mayShareRows(error.extent, candidate.extent)))
                continue;
            explained += std::abs(error.mass);
            const bool isFiner = error.isLasting == candidate.isLasting &&
                                 namedKeys(candidate.extent) > namedKeys(error.extent) &&
                                 contains(error.extent, candidate.extent);
            const bool isWholeRun = candidate.isLasting && !error.isLasting &&
                                    contains(candidate.extent, error.extent) &&
                                    candidate.finding.complaint.where.size() == error.extent.size();
            // Two views of one jump may blame opposite sides of it.
            const double share =
                candidate.isLasting ? std::abs(candidate.mass / error.mass) : candidate.mass / error.mass;
            if ((isFiner && share > prior::holdingShare) ||
                (isWholeRun && std::abs(candidate.mass) > std::abs(error.mass)))
                coarser = &error;
        }
        if (coarser) {
            candidate.chance = coarser->chance;
            *coarser = std::move(candidate);
        } else if (explained < std::abs(candidate.mass) / 2) {
            errors.push_back(std::move(candidate));
        }
    }
    return errors;
}

/// Evidence, on a scale that soon levels off, times the fourth root of the error's size relative to the
/// largest.
void scoreErrors(std::vector<ScanCandidate>& errors)
{
    double largest = 0;
    for (const ScanCandidate& error : errors)
        largest = std::max(largest, std::abs(error.mass));
    for (ScanCandidate& error : errors)
        error.finding.score =
            -std::log10(std::max(error.chance, 1e-30)) * std::pow(std::abs(error.mass) / largest, 0.25);
    std::ranges::stable_sort(errors, std::greater(),
                             [](const ScanCandidate& error) { return error.finding.score; });
}

} // namespace

ScanResult scan(const Study& study, const Metric& metric, const Job& job)
{
    requireUsableMetric(study, metric, job);
    const std::vector<Depths> views = viewsToScan(study, job);
    if (views.empty())
        throw Error(Tr::tr(
            "There is only one group, so there is nothing to compare it with. Add a hierarchy, or remove a filter."));

    ScanResult result;
    std::vector<ScanCandidate> candidates;
    std::vector<double> chances;
    QStringList skipped;
    for (std::size_t index = 0; index < views.size(); ++index) {
        job.report(Tr::tr("Scanning"), double(index) / double(views.size()));
        const std::vector<Hierarchy> axes = scanAxes(study, views[index], job);
        constexpr double mostScannedCells = 3e6;
        if (mostCells(study.store, axes, job) > mostScannedCells) {
            QStringList levels;
            for (const Hierarchy& axis : axes)
                levels << axis.levels.back();
            skipped << levels.join(QStringLiteral(" × "));
            continue;
        }
        try {
            const Split split(study, axes, metric, {}, job);
            std::ranges::move(scanSplit(split, chances), std::back_inserter(candidates));
            result.comparisons += split.grid().size();
        } catch (const DrillUnavailable& unavailable) {
            result.notes.push_back({QStringLiteral("drill-skipped"), unavailable.message()});
        } catch (const TooManyGroups& refusal) {
            result.notes.push_back({QStringLiteral("views-skipped"), refusal.message()});
        }
    }
    if (!skipped.isEmpty())
        result.notes.push_back(
            {QStringLiteral("views-skipped"),
             Tr::tr(
                 "These views have too many groups and were not scanned: %1. Filter the data to include them.")
                 .arg(quotedList(skipped))});

    const double threshold = chanceThreshold(std::move(chances), double(result.comparisons));
    std::erase_if(candidates, [&](const ScanCandidate& candidate) { return candidate.chance > threshold; });
    std::ranges::stable_sort(candidates, {}, &ScanCandidate::chance);
    // A replacement can come to overlap an error that was found before it, hence the second round.
    std::vector<ScanCandidate> errors = distinctErrors(distinctErrors(std::move(candidates), job), job);
    scoreErrors(errors);
    for (ScanCandidate& error : errors)
        result.findings.push_back(std::move(error.finding));
    const QString compared = formatNumber(double(result.comparisons));
    result.summary =
        errors.empty()
            ? Tr::tr("None of the %1 groups compared stands out by more than chance.").arg(compared)
            : Tr::tr("%n of the %1 groups compared stand(s) out by more than chance.", nullptr,
                     int(errors.size()))
                  .arg(compared);
    return result;
}

} // namespace reptile
