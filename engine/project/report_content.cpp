#include "engine/project/report_content.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/project/analysis_file.h"
#include "engine/project/repeat_command.h"
#include "engine/project/results.h"

#include <QDir>

namespace reptile
{

ReportFormat reportFormatOf(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "pdf")
        return ReportFormat::Pdf;
    if (suffix == "html" || suffix == "htm")
        return ReportFormat::Html;
    if (suffix == "csv")
        return ReportFormat::Csv;
    if (suffix == "json")
        return ReportFormat::Json;
    throw Error(
        Tr::tr(
            "The name “%1” does not say which kind of report to write. End it with .pdf, .html, .csv or .json.")
            .arg(QDir::toNativeSeparators(path)));
}

ReportContent gatherReport(Session& session, const Analysis& analysis, const Job& job)
{
    std::vector<Explanation> steps = explainTrail(session, analysis, analysis.trail, job);
    std::optional<ScanResult> scan;
    if (steps.empty())
        scan = session.scan(analysis, job);
    return gatherReport(session, analysis, std::move(steps), std::move(scan), job);
}

ReportContent gatherReport(Session& session, const Analysis& analysis, std::vector<Explanation> steps,
                           std::optional<ScanResult> scan, const Job& job)
{
    constexpr qint64 recordsShown = 15;
    ReportContent content;
    content.analysis = withContentHashes(analysis, job);
    content.overview = session.open(analysis, job);
    content.auxiliaries = session.matchAuxiliaries(analysis, job);
    content.steps = std::move(steps);
    content.scan = std::move(scan);

    std::optional<Complaint> complaint;
    if (!content.steps.empty()) {
        const Explanation& last = concludingStep(content.steps);
        complaint = last.complaint;
        if (const Finding* culprit = blamedGroup(last)) {
            content.recordsOf = culprit->where;
            content.records = session.records(analysis, culprit->where, 0, recordsShown, job);
        }
    }
    content.command = repeatCommand(analysis, content.overview, complaint);
    return content;
}

std::vector<Explanation> explainTrail(Session& session, const Analysis& analysis,
                                      const std::vector<Complaint>& trail, const Job& job)
{
    std::vector<Explanation> steps;
    for (const Complaint& complaint : trail) {
        const bool endsAtRecords = !steps.empty() && &complaint == &trail.back() &&
                                   !canDrill(session.open(analysis, job), complaint);
        const bool skipsLevels =
            &complaint != &trail.back() && (&complaint + 1)->where.size() > complaint.where.size() + 1;
        if (!endsAtRecords)
            steps.push_back(session.explain(analysis, complaint, {.looksFurther = skipsLevels}, job));
    }
    return steps;
}

bool canDrill(const Overview& overview, const Complaint& complaint)
{
    return std::ranges::any_of(overview.hierarchies, [&](const Hierarchy& hierarchy) {
        return (complaint.drill.isEmpty() || complaint.drill == hierarchy.name) &&
               !hierarchy.levels.isEmpty() &&
               std::ranges::count(complaint.where, hierarchy.levels.back(), &Coordinate::level) == 0;
    });
}

} // namespace reptile
