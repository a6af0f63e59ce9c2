#include "engine/explain/search/distinct_errors.h"

#include "engine/cube/cube_tools.h"
#include "engine/explain/search/containment.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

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

/// Whether a group lies in time wholly on one side of a period.
bool liesBeyond(const GroupKey& group, const GroupKey& period, bool after)
{
    for (const Coordinate& part : period)
        if (const std::optional<QString> key = keyAt(group, part.level); key != part.key)
            return key && keyLess(part.key, *key) == after;
    return false;
}

/// Inside a run the periods look normal to each other, so it shows only at its edges, and in coarser periods.
bool showsIn(const ScanCandidate& lasting, const ScanCandidate& other)
{
    const GroupKey& group = other.finding.complaint.where;
    if (other.isLasting() || !keyAt(group, lasting.edges.front().back().level))
        return !liesBeyond(other.isLasting() ? other.edges.back() : group, lasting.edges.front(), false) &&
               !liesBeyond(other.isLasting() ? other.edges.front() : group, lasting.edges.back(), true);
    return std::ranges::any_of(lasting.edges, [&](const GroupKey& edge) { return contains(edge, group); });
}

bool mayBeRelated(const ScanCandidate& first, const ScanCandidate& second)
{
    if (!mayShareRows(first.extent, second.extent))
        return false;
    // The periods beside a jump look wrong in the other direction.
    return first.isLasting()    ? showsIn(first, second)
           : second.isLasting() ? showsIn(second, first)
                                : first.mass * second.mass > 0;
}

bool covers(const ScanCandidate& error, const ScanCandidate& candidate)
{
    const ErrorKind kind = candidate.finding.kind;
    // Each view repairs an impossible value in its own way, so the sizes do not tell.
    if (kind == ErrorKind::Impossible && error.finding.kind == kind)
        return mayShareRows(error.extent, candidate.extent);
    const GroupKey& group = candidate.extent;
    return std::ranges::any_of(error.covered, [&](const GroupKey& covered) {
        if (error.finding.kind != ErrorKind::Renamed)
            return contains(covered, group) ||
                   (contains(group, covered) && std::abs(candidate.mass) < 2 * std::abs(error.mass));
        if (kind == ErrorKind::Renamed && contains(candidate.covered.front(), covered))
            return true;
        // Either name is absent on one side of the change, and short of rows in the periods that hold it.
        const bool holdsChange = std::ranges::all_of(group, [&](const Coordinate& part) {
            return std::ranges::count(covered, part) +
                       std::ranges::count(error.finding.complaint.where, part) >
                   0;
        });
        return contains(covered, group) && (holdsChange || kind == ErrorKind::Absent ||
                                            kind == ErrorKind::Renamed || candidate.isLasting());
    });
}

/// Whether the candidate says better than the error where that lies.
bool replaces(const ScanCandidate& candidate, const ScanCandidate& error)
{
    if (error.isNarrowedDown || (error.restsOnMarks && !candidate.restsOnMarks))
        return false;
    if (candidate.isLasting() && !error.isLasting())
        return contains(candidate.extent, error.extent) &&
               candidate.finding.complaint.where.size() == error.extent.size() &&
               std::abs(candidate.mass) > std::abs(error.mass) && error.logFactor < 2 * candidate.logFactor;
    if (candidate.isLasting() != error.isLasting() ||
        namedKeys(candidate.extent) <= namedKeys(error.extent) || !contains(error.extent, candidate.extent))
        return false;
    // Two views of one jump may blame opposite sides of it.
    const double share = candidate.mass / error.mass;
    return holdsDeviation(candidate.isLasting() ? std::abs(share) : share, candidate.size / error.size);
}

std::vector<ScanCandidate> weedOut(std::vector<ScanCandidate> candidates, const Job& job)
{
    std::vector<ScanCandidate> errors;
    for (ScanCandidate& candidate : candidates) {
        job.checkpoint();
        double explained = 0;
        ScanCandidate* coarser = nullptr;
        for (ScanCandidate& error : errors) {
            if (error.finding.complaint.where == candidate.finding.complaint.where ||
                covers(error, candidate))
                explained = HUGE_VAL;
            if (!mayBeRelated(error, candidate))
                continue;
            // No group is put further off by an error than that is itself.
            explained += candidate.logFactor <= 2 * error.logFactor || error.size <= candidate.size
                             ? std::abs(error.mass)
                             : 0;
            if (replaces(candidate, error))
                coarser = &error;
        }
        if (coarser) {
            candidate.chanceFindings = std::min(candidate.chanceFindings, coarser->chanceFindings);
            *coarser = std::move(candidate);
        } else if (explained < std::abs(candidate.mass) / 2) {
            errors.push_back(std::move(candidate));
        }
    }
    return errors;
}

} // namespace

std::vector<ScanCandidate> distinctErrors(std::vector<ScanCandidate> candidates, const Job& job)
{
    std::ranges::stable_sort(candidates, {}, [](const ScanCandidate& candidate) {
        return std::pair(!((candidate.isNarrowedDown || candidate.restsOnMarks) &&
                           candidate.chanceFindings < prior::falseDiscoveryRate),
                         candidate.chanceFindings);
    });
    // A replacement can come to overlap an error that was found before it, hence the second round.
    return weedOut(weedOut(std::move(candidates), job), job);
}

} // namespace reptile
