#pragma once

#include "engine/explain/explanation.h"
#include "engine/explain/study.h"

// The questions that a study answers. Session describes them.
namespace reptile
{

/// The end of a trail, as opposed to a failure.
class NothingToDrill : public Error
{
public:
    using Error::Error;
};

Explanation explain(const Study& study, const Complaint& complaint, const ExplainOptions& options,
                    const Job& job);
/// How far below the complained group its drills go.
enum class Reach {
    NextLevel,
    FewGroups, ///< See ExplainOptions::looksFurther.
    AllLevels  ///< As deep as a group has enough rows to be judged, and the wait stays short.
};

Explanation explain(const Study& study, const Complaint& complaint, const ExplainOptions& options,
                    Reach reach, const Job& job);
std::vector<Explanation> follow(const Study& study, const Complaint& complaint, const ExplainOptions& options,
                                const Job& job);
/// `scans` is how many metrics are scanned together; they share the allowance for false alarms.
ScanResult scan(const Study& study, const Metric& metric, const Job& job, std::size_t scans = 1);
ScanResult scanMeasures(const Study& study, const std::vector<Metric>& metrics, const Job& job);
QString scanSummary(const ScanResult& result);
Landscape landscape(const Study& study, const Metric& metric, const GroupKey& where, const QString& hierarchy,
                    const QString& periodLevel, const Job& job);
ModelComparison compareModels(const Study& study, const Complaint& complaint, const QString& hierarchy,
                              const Job& job);
FeaturePreview previewFeature(const Study& study, const Metric& metric, const QString& formula,
                              const GroupKey& where, const Job& job);

/// Throws Error when no group can differ from another in this metric, or it lacks a column.
void requireUsableMetric(const Study& study, const Metric& metric, const Job& job);

} // namespace reptile
