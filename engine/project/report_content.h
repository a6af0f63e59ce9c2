#pragma once

#include "engine/project/session.h"

namespace reptile
{

struct Path;

enum class ReportFormat { Pdf, Html, Csv, Json };

/// By the suffix of the path. Throws Error for a suffix that is none of the four.
ReportFormat reportFormatOf(const QString& path);

/// Everything that a report shows, so that laying it out needs no session.
struct ReportContent {
    Analysis analysis; ///< With content hashes.
    Overview overview;
    std::vector<Explanation> steps; ///< The trail; the last one that has a culprit is the conclusion.
    std::optional<ScanResult> scan;
    std::vector<AuxiliaryMatch> auxiliaries;
    GroupKey recordsOf;
    RecordPage records; ///< The first few of `recordsOf`, which is the culprit.
    QString command;    ///< Repeats the analysis; empty when only a saved file can hold it.
    int top = 10;       ///< Groups per drill, or findings of the scan, in tables; 0 for all.

    // Only for reports with pictures.
    std::shared_ptr<const Path> path = {};
    std::shared_ptr<const GroupMap> map = {};
    double afterRepair = undefined; ///< The first complaint's value with the deepest culprit repaired.
};

/// Explains each complaint of the analysis's trail, or scans when there is none. Run it on a worker thread.
ReportContent gatherReport(Session& session, const Analysis& analysis, const Job& job = {});
/// The same around results that are already there.
ReportContent gatherReport(Session& session, const Analysis& analysis, std::vector<Explanation> steps,
                           std::optional<ScanResult> scan, const Job& job = {});

/// One explanation for each complaint, but none for a last one that has reached the records.
std::vector<Explanation> explainTrail(Session& session, const Analysis& analysis,
                                      const std::vector<Complaint>& trail, const Job& job = {});
/// Whether a hierarchy that the complaint allows has a level left below its group.
bool canDrill(const Overview& overview, const Complaint& complaint);

} // namespace reptile
