#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/explain/explainer.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Whether two measures' findings are about the same rows, or one is only a coarser view of the other.
bool areOneError(const ScanFinding& first, const ScanFinding& second)
{
    const GroupKey& one = first.complaint.where;
    const GroupKey& other = second.complaint.where;
    return (contains(one, other) && other.size() <= one.size() + 1 &&
            (one.size() == other.size() || one.size() > 1)) ||
           (contains(other, one) && one.size() == other.size() + 1 && other.size() > 1);
}

struct MeasuredFinding {
    ScanFinding finding;
    QString measure;
    QStringList alsoIn = {};
};

/// An error that shows in several measures is told by the one in which it is plainest.
std::vector<ScanFinding> mergeMeasures(std::vector<MeasuredFinding> all)
{
    std::ranges::stable_sort(all, std::greater(),
                             [](const MeasuredFinding& one) { return one.finding.score; });
    std::vector<MeasuredFinding> errors;
    for (MeasuredFinding& one : all) {
        const auto known = std::ranges::find_if(errors, [&](const MeasuredFinding& error) {
            return error.measure != one.measure && areOneError(error.finding, one.finding);
        });
        if (known == errors.end())
            errors.push_back(std::move(one));
        else if (!known->alsoIn.contains(one.measure))
            known->alsoIn << one.measure;
    }
    std::vector<ScanFinding> findings;
    for (auto& [finding, measure, alsoIn] : errors) {
        if (!alsoIn.isEmpty())
            finding.sentence += u' ' + Tr::tr("It also shows in %1.").arg(quotedList(alsoIn));
        finding.otherMeasures = alsoIn;
        findings.push_back(std::move(finding));
    }
    return findings;
}

} // namespace

ScanResult scanMeasures(const Study& study, const std::vector<Metric>& metrics, const Job& job)
{
    ScanResult result;
    std::vector<MeasuredFinding> all;
    std::optional<Error> firstObstacle;
    for (const Metric& metric : metrics) {
        try {
            requireUsableMetric(study, metric, job);
        } catch (const Error& obstacle) {
            firstObstacle = firstObstacle.value_or(obstacle);
            result.notes.push_back(
                {QStringLiteral("measure-skipped"), obstacle.message(), {}, {metric.measure}});
            continue;
        }
        ScanResult own = scan(study, metric, job, metrics.size());
        result.comparisons += own.comparisons;
        for (ScanFinding& finding : own.findings)
            all.push_back({std::move(finding), metric.measure});
        for (Note& note : own.notes)
            if (std::ranges::count(result.notes, note.message, &Note::message) == 0)
                result.notes.push_back(std::move(note));
    }
    if (firstObstacle && result.comparisons == 0)
        throw Error(firstObstacle->message());
    result.findings = mergeMeasures(std::move(all));
    result.summary = scanSummary(result);
    return result;
}

} // namespace reptile
