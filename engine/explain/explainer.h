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
std::vector<Explanation> follow(const Study& study, const Complaint& complaint, const ExplainOptions& options,
                                const Job& job);
ScanResult scan(const Study& study, const Metric& metric, const Job& job);
Landscape landscape(const Study& study, const Metric& metric, const GroupKey& where, const QString& hierarchy,
                    const Job& job);
ModelComparison compareModels(const Study& study, const Complaint& complaint, const QString& hierarchy,
                              const Job& job);
FeaturePreview previewFeature(const Study& study, const Metric& metric, const QString& formula,
                              const GroupKey& where, const Job& job);

/// Throws Error when no group can differ from another in this metric, or it lacks a column.
void requireUsableMetric(const Study& study, const Metric& metric, const Job& job);

} // namespace reptile
