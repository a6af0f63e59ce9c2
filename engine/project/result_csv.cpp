#include "engine/project/result_csv.h"

#include "engine/project/csv_writer.h"
#include "engine/project/names.h"
#include "engine/project/results.h"

namespace reptile
{
namespace
{

const QStringList groupColumns{"where",    "stat", "measure", "per",     "observed",
                               "expected", "low",  "high",    "surprise"};
const QStringList judgementColumns{"score", "kind", "since", "sentence", "review", "review_note"};

void writeGroup(CsvWriter& csv, const GroupKey& where, const Metric& metric, const Estimate& estimate)
{
    QStringList coordinates;
    for (const Coordinate& coordinate : where)
        coordinates << coordinate.level + '=' + coordinate.key;
    csv.text(coordinates.join("; ")).text(nameOf(metric.stat)).text(metric.measure).text(metric.per);
    csv.number(estimate.observed).number(estimate.expected).number(estimate.low).number(estimate.high);
    csv.number(estimate.surprise);
}

void endWithReview(CsvWriter& csv, const GroupKey& where, const Metric& metric,
                   const std::vector<Review>& reviews)
{
    const auto review = std::ranges::find_if(reviews, [&](const Review& candidate) {
        return candidate.metric.measure == metric.measure &&
               std::ranges::is_permutation(candidate.where, where);
    });
    csv.line(review == reviews.end() ? QStringList(2) : QStringList{nameOf(review->status), review->note});
}

} // namespace

QByteArray findingsCsv(const std::vector<Explanation>& explanations, int top,
                       const std::vector<Review>& reviews)
{
    CsvWriter csv;
    csv.line(QStringList{"step", "hierarchy", "attribute", "rank", "key"} + groupColumns +
             QStringList{"count", "after_repair", "suspicious", "in_set"} + judgementColumns);
    int step = 0;
    for (const Explanation& explanation : explanations) {
        ++step;
        for (const Drill& drill : explanation.drills) {
            int rank = 0;
            for (const Finding& finding : firstOf(drill.groups, top)) {
                csv.number(step).text(drill.hierarchy).text(drill.attribute).number(++rank).text(finding.key);
                writeGroup(csv, finding.where, explanation.complaint.metric, finding.estimate);
                csv.number(finding.statistics.rows).number(finding.afterRepair).flag(finding.suspicious);
                csv.flag(drill.set.contains(finding.key)).number(finding.score);
                csv.text(finding.why ? errorKindName(finding.why->kind) : QString());
                csv.text(finding.why ? finding.why->since : QString()).text(finding.sentence);
                endWithReview(csv, finding.where, explanation.complaint.metric, reviews);
            }
        }
    }
    return csv.bytes();
}

QByteArray findingsCsv(const ScanResult& scan, int top, const std::vector<Review>& reviews)
{
    CsvWriter csv;
    csv.line(QStringList{"rank"} + groupColumns + QStringList{"too"} + judgementColumns);
    int rank = 0;
    for (const ScanFinding& finding : firstOf(scan.findings, top)) {
        const Complaint& complaint = finding.complaint;
        csv.number(++rank);
        writeGroup(csv, complaint.where, complaint.metric, finding.estimate);
        csv.text(nameOf(complaint.direction)).number(finding.score).text(errorKindName(finding.kind));
        csv.text(finding.since).text(finding.sentence);
        endWithReview(csv, complaint.where, complaint.metric, reviews);
    }
    return csv.bytes();
}

QByteArray recordsCsv(const RecordPage& page, char separator, bool withHeader)
{
    CsvWriter csv(separator);
    if (withHeader) {
        csv.text("source_file").text("source_line");
        for (const ColumnInfo& column : page.columns)
            csv.text(column.name);
        csv.endLine();
    }
    for (const Record& record : page.records) {
        csv.text(record.file).number(record.line > 0 ? double(record.line) : undefined);
        csv.line(record.fields);
    }
    return csv.bytes();
}

} // namespace reptile
