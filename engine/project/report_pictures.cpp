#include "engine/project/report_pictures.h"

#include "engine/explain/group_map.h"
#include "engine/project/group_paths.h"
#include "engine/project/path.h"
#include "engine/project/results.h"

namespace reptile
{
namespace
{

/// The first complaint's number, with the culprit or the joint suspects of the concluding step repaired.
double valueAfterRepair(const ReportContent& content, Session& session, const Job& job)
{
    const Explanation& last = concludingStep(content.steps);
    const Drill& drill = last.drills.front();
    const bool isSet = drill.set.size() > 1;
    if (&last == &content.steps.front())
        return isSet ? drill.afterSetRepair : drill.groups.front().afterRepair;
    Analysis repaired = content.analysis;
    for (const Finding& finding : drill.groups)
        if (isSet ? drill.set.contains(finding.key) : &finding == &drill.groups.front())
            repaired.repairs.push_back({finding.where, last.complaint.metric, finding.repaired});
    const Complaint& first = content.steps.front().complaint;
    repaired.metric = first.metric;
    return totalOf(*session.view(repaired, first.where, {}, job)).value(first.metric.stat);
}

} // namespace

QStringList reportSectionNames()
{
    return {"path", "map", "steps", "evidence", "records", "notes", "method"};
}

QStringList briefSectionNames()
{
    return {"path", "evidence", "notes"};
}

bool hasPictures(const QString& path)
{
    return reportFormatOf(path) == ReportFormat::Pdf || reportFormatOf(path) == ReportFormat::Html;
}

void addPictures(ReportContent& content, Session& session, const Job& job)
{
    Analysis traced = content.analysis;
    traced.trail.clear();
    PathRequest request;
    if (!content.steps.empty()) {
        const Explanation& last = concludingStep(content.steps);
        for (const Explanation* step = content.steps.data(); step <= &last; ++step)
            traced.trail.push_back(step->complaint);
        const Finding* culprit = blamedGroup(last);
        request = {culprit ? culprit->where : last.complaint.where, {}, culprit == nullptr};
        if (culprit)
            content.afterRepair = valueAfterRepair(content, session, job);
    } else if (content.scan && !content.scan->findings.empty()) {
        traced.trail = {content.scan->findings.front().parentComplaint};
        request.group = content.scan->findings.front().complaint.where;
    }
    if (!traced.trail.empty()) {
        traced.metric = traced.trail.back().metric;
        request.group = inReadingOrder(request.group, content.overview.hierarchies);
        content.path = std::make_shared<const Path>(tracePath(session, traced, request, job));
    }
    if (GroupMap map = session.map(traced, request.group, job); map.join->shapes)
        content.map = std::make_shared<const GroupMap>(std::move(map));
}

} // namespace reptile
