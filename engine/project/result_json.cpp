#include "engine/project/result_json.h"

#include "engine/project/json_helpers.h"
#include "engine/project/names.h"
#include "engine/project/results.h"

namespace reptile
{
namespace
{

QJsonObject whereJson(const GroupKey& group)
{
    QJsonObject json;
    for (const Coordinate& coordinate : group)
        json.insert(coordinate.level, coordinate.key);
    return json;
}

QJsonObject withMetric(const Metric& metric, QJsonObject json)
{
    json.insert("stat", nameOf(metric.stat));
    json.insert("measure", textOrNull(metric.measure));
    json.insert("per", textOrNull(metric.per));
    return json;
}

QJsonObject withEstimate(const Estimate& estimate, QJsonObject json)
{
    json.insert("observed", numberOrNull(estimate.observed));
    json.insert("expected", numberOrNull(estimate.expected));
    json.insert("low", numberOrNull(estimate.low));
    json.insert("high", numberOrNull(estimate.high));
    json.insert("surprise", numberOrNull(estimate.surprise));
    return json;
}

QJsonObject statisticsJson(const Statistics& statistics, const Metric& metric)
{
    const auto ofMeasure = [&](double value) {
        return metric.measure.isEmpty() ? QJsonValue() : numberOrNull(value);
    };
    QJsonObject json{{"count", statistics.rows},
                     {"values", ofMeasure(statistics.values)},
                     {"sum", ofMeasure(statistics.value(Stat::Sum))},
                     {"mean", ofMeasure(statistics.value(Stat::Mean))},
                     {"std", ofMeasure(statistics.value(Stat::Std))},
                     {"min", ofMeasure(statistics.min)},
                     {"max", ofMeasure(statistics.max)}};
    if (!metric.per.isEmpty())
        json.insert("ratio", numberOrNull(statistics.value(Stat::Ratio)));
    return json;
}

QJsonObject complaintJson(const Complaint& complaint)
{
    const bool hasTarget = complaint.direction == Direction::ShouldBe;
    return withMetric(complaint.metric,
                      {{"where", whereJson(complaint.where)},
                       {"too", hasTarget ? QJsonValue() : QJsonValue(nameOf(complaint.direction))},
                       {"should_be", hasTarget ? numberOrNull(complaint.target) : QJsonValue()},
                       {"drill", textOrNull(complaint.drill)}});
}

QJsonValue whereOrNull(const GroupKey& group)
{
    return group.empty() ? QJsonValue() : whereJson(group);
}

QJsonObject partJson(const Part& part)
{
    return {{"name", part.name}, {"label", part.label}, {"amount", numberOrNull(part.amount)}};
}

QJsonObject whyJson(const Why& why)
{
    const auto pointJson = [](const HistoryPoint& point) {
        return withEstimate(point.estimate, {{"period", point.period}, {"peers", numberOrNull(point.peers)}});
    };
    const auto columnJson = [](const ColumnShift& column) {
        return QJsonObject{{"name", column.name},
                           {"observed", numberOrNull(column.observed)},
                           {"expected", numberOrNull(column.expected)}};
    };
    const QJsonObject json{{"expected_parts", jsonArray(why.expectedParts, partJson)},
                           {"deviation_parts", jsonArray(why.deviationParts, partJson)},
                           {"columns", jsonArray(why.columns, columnJson)},
                           {"kind", errorKindName(why.kind)},
                           {"other", whereOrNull(why.other)},
                           {"since", textOrNull(why.since)},
                           {"history_level", textOrNull(why.historyLevel)},
                           {"history", jsonArray(why.history, pointJson)},
                           {"current_point", why.currentPoint < 0 ? QJsonValue() : why.currentPoint},
                           {"sentences", QJsonArray::fromStringList(why.sentences)}};
    return withMetric(why.metric, withEstimate(why.estimate, json));
}

QJsonObject findingJson(const Finding& finding, const Metric& metric)
{
    const Why* why = finding.why.get();
    return withEstimate(finding.estimate, {{"key", finding.key},
                                           {"where", whereJson(finding.where)},
                                           {"count", finding.statistics.rows},
                                           {"statistics", statisticsJson(finding.statistics, metric)},
                                           {"repaired", statisticsJson(finding.repaired, metric)},
                                           {"after_repair", numberOrNull(finding.afterRepair)},
                                           {"score", numberOrNull(finding.score)},
                                           {"suspicious", finding.suspicious},
                                           {"core", whereOrNull(finding.core)},
                                           {"sentence", finding.sentence},
                                           {"next", complaintJson(finding.next)},
                                           {"kind", why ? errorKindName(why->kind) : QJsonValue()},
                                           {"since", why ? textOrNull(why->since) : QJsonValue()},
                                           {"why", why ? whyJson(*why) : QJsonValue()}});
}

QJsonObject modelJson(const ModelSummary& model)
{
    const auto featureJson = [](const FeatureUse& feature) {
        return QJsonObject{
            {"name", feature.name}, {"label", feature.label},   {"origin", nameOf(feature.origin)},
            {"used", feature.used}, {"random", feature.random}, {"reason", textOrNull(feature.reason)}};
    };
    return {{"stat", nameOf(model.stat)},
            {"kind", nameOf(model.kind)},
            {"features", jsonArray(model.features, featureJson)},
            {"groups", model.groups},
            {"clusters", model.clusters},
            {"power", model.power},
            {"log_likelihood", numberOrNull(model.logLikelihood)},
            {"aic", numberOrNull(model.aic)},
            {"converged", model.converged},
            {"seconds", model.seconds}};
}

QJsonObject drillJson(const Drill& drill, const Metric& metric, int top)
{
    const auto groupJson = [&](const Finding& finding) { return findingJson(finding, metric); };
    return {{"hierarchy", drill.hierarchy},
            {"attribute", drill.attribute},
            {"is_time", drill.isTime},
            {"groups", jsonArray(firstOf(drill.groups, top), groupJson)},
            {"total_groups", qint64(drill.groups.size())},
            {"verdict", verdictName(drill.verdict)},
            {"summary", drill.summary},
            {"set", QJsonArray::fromStringList(drill.set)},
            {"after_set_repair", numberOrNull(drill.afterSetRepair)},
            {"gap_closed", numberOrNull(drill.gapClosed)},
            {"models", jsonArray(drill.models, modelJson)}};
}

QJsonObject scanFindingJson(const ScanFinding& finding)
{
    return withMetric(
        finding.complaint.metric,
        withEstimate(finding.estimate, {{"where", whereJson(finding.complaint.where)},
                                        {"too", nameOf(finding.complaint.direction)},
                                        {"score", numberOrNull(finding.score)},
                                        {"kind", errorKindName(finding.kind)},
                                        {"since", textOrNull(finding.since)},
                                        {"other", whereOrNull(finding.other)},
                                        {"other_measures", QJsonArray::fromStringList(finding.otherMeasures)},
                                        {"sentence", finding.sentence},
                                        {"parent_complaint", complaintJson(finding.parentComplaint)}}));
}

} // namespace

QJsonArray toJson(const std::vector<Note>& notes)
{
    return jsonArray(notes, [](const Note& note) {
        return QJsonObject{{"kind", note.kind},
                           {"message", note.message},
                           {"lines", jsonArray(note.lines, [](std::int64_t line) { return qint64(line); })},
                           {"columns", QJsonArray::fromStringList(note.columns)}};
    });
}

QJsonArray toJson(const std::vector<AuxiliaryMatch>& matches)
{
    return jsonArray(matches, [](const AuxiliaryMatch& match) {
        QJsonObject keys;
        for (const AuxiliaryKey& key : match.keys)
            keys.insert(key.level, key.column);
        return QJsonObject{{"file", match.file},
                           {"problem", textOrNull(match.problem)},
                           {"keys", keys},
                           {"measures", QJsonArray::fromStringList(match.measures)},
                           {"groups", match.groups},
                           {"matched_groups", match.matchedGroups},
                           {"unmatched_keys", QJsonArray::fromStringList(match.unmatchedKeys)},
                           {"repeated_keys", match.repeatedKeys},
                           {"lists_neighbours", match.listsNeighbours}};
    });
}

QJsonObject toJson(const Overview& overview)
{
    const auto columnJson = [](const ColumnInfo& column) {
        return QJsonObject{{"name", column.name}, {"type", nameOf(column.type)}};
    };
    const auto levelsJson = [](const Hierarchy& hierarchy) {
        return QJsonObject{{"name", hierarchy.name},
                           {"levels", QJsonArray::fromStringList(hierarchy.levels)},
                           {"is_time", hierarchy.isTime}};
    };
    const Metric suggested = suggestedMetric(overview.schema);
    return {{"rows", qint64(overview.schema.rows)},
            {"columns", jsonArray(overview.schema.columns, columnJson)},
            {"hierarchies", jsonArray(overview.hierarchies, levelsJson)},
            {"measures", QJsonArray::fromStringList(overview.schema.measures)},
            {"suggested",
             QJsonObject{{"measure", textOrNull(suggested.measure)}, {"stat", nameOf(suggested.stat)}}},
            {"total", withMetric(overview.metric, statisticsJson(overview.total, overview.metric))},
            {"warnings", toJson(overview.schema.notes)}};
}

QJsonObject toJson(const Cube& cube, const Metric& metric, int top)
{
    QJsonArray groups;
    for (const Statistics& statistics : firstOf(cube.groups, top)) {
        QJsonObject key;
        for (std::size_t level = 0; level < cube.levels.size(); ++level)
            key.insert(cube.levels[level].name, cube.key(level, std::size_t(groups.size())));
        QJsonObject group = statisticsJson(statistics, metric);
        group.insert("key", key);
        groups.append(group);
    }
    return withMetric(metric, {{"groups", groups}, {"total_groups", qint64(cube.groups.size())}});
}

QJsonObject toJson(const RecordPage& page)
{
    const auto recordJson = [](const Record& record) {
        return QJsonObject{{"file", textOrNull(record.file)},
                           {"line", record.line > 0 ? QJsonValue(qint64(record.line)) : QJsonValue()},
                           {"fields", QJsonArray::fromStringList(record.fields)}};
    };
    return {{"columns", jsonArray(page.columns, [](const ColumnInfo& column) { return column.name; })},
            {"records", jsonArray(page.records, recordJson)},
            {"offset", qint64(page.offset)},
            {"total_records", qint64(page.total)}};
}

QJsonObject toJson(const Explanation& explanation, int top)
{
    QJsonObject complaint = complaintJson(explanation.complaint);
    complaint.insert("value", numberOrNull(explanation.value));
    complaint.insert("sentence", describe(explanation.complaint));
    const auto convert = [&](const Drill& drill) {
        return drillJson(drill, explanation.complaint.metric, top);
    };
    return {{"complaint", complaint},
            {"method", nameOf(explanation.method)},
            {"drills", jsonArray(explanation.drills, convert)},
            {"conclusion", explanation.conclusion},
            {"notes", toJson(explanation.notes)}};
}

QJsonObject toJson(const ScanResult& scan, int top)
{
    return {{"findings", jsonArray(firstOf(scan.findings, top), scanFindingJson)},
            {"total_findings", qint64(scan.findings.size())},
            {"comparisons", scan.comparisons},
            {"summary", scan.summary},
            {"notes", toJson(scan.notes)}};
}

QJsonObject toJson(const ModelComparison& comparison)
{
    const auto candidateJson = [](const ModelComparison::Candidate& candidate) {
        return QJsonObject{
            {"kind", nameOf(candidate.kind)},     {"with_added_data", candidate.withAddedData},
            {"label", candidate.label},           {"log_likelihood", numberOrNull(candidate.logLikelihood)},
            {"aic", numberOrNull(candidate.aic)}, {"converged", candidate.converged}};
    };
    return {{"attribute", comparison.attribute},
            {"stat", nameOf(comparison.stat)},
            {"candidates", jsonArray(comparison.candidates, candidateJson)},
            {"sentence", comparison.sentence}};
}

void addTrail(QJsonObject& json, const std::vector<Explanation>& steps, int top)
{
    json.insert("steps", jsonArray(steps, [&](const Explanation& step) { return toJson(step, top); }));
    const Explanation& last = concludingStep(steps);
    const Finding* culprit = blamedGroup(last);
    json.insert("culprit", culprit ? findingJson(*culprit, last.complaint.metric) : QJsonValue());
}

QJsonObject toJson(const ReportContent& report)
{
    QJsonObject json = report.scan ? toJson(*report.scan, report.top) : QJsonObject();
    if (!report.steps.empty()) {
        const QJsonObject current = toJson(report.steps.back(), report.top);
        for (const QString& field : current.keys())
            json.insert(field, current[field]);
        addTrail(json, report.steps, report.top);
    }
    const auto reviewJson = [](const Review& review) {
        return withMetric(
            review.metric,
            {{"where", whereJson(review.where)}, {"status", nameOf(review.status)}, {"note", review.note}});
    };
    const auto repairJson = [](const Repair& repair) {
        return withMetric(repair.metric, {{"where", whereJson(repair.where)},
                                          {"repaired", statisticsJson(repair.statistics, repair.metric)}});
    };
    json.insert("reviews", jsonArray(report.analysis.reviews, reviewJson));
    json.insert("repairs", jsonArray(report.analysis.repairs, repairJson));
    json.insert("analyst_notes", report.analysis.notes);
    json.insert("auxiliaries", toJson(report.auxiliaries));
    json.insert("warnings", toJson(report.overview.schema.notes));
    json.insert("command", textOrNull(report.command));
    return json;
}

} // namespace reptile
