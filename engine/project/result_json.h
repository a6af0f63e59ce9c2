#pragma once

#include "engine/project/report_content.h"

#include <QJsonArray>
#include <QJsonObject>

// Results as docs/command-line.md describes them. Only sentences are localised. `top` limits the groups of a
// drill, or the findings of a scan; 0 for all.
namespace reptile
{

QJsonObject toJson(const Overview& overview);
QJsonObject toJson(const Cube& cube, const Metric& metric, int top = 0);
QJsonObject toJson(const RecordPage& page);
QJsonObject toJson(const Explanation& explanation, int top = 0);
QJsonObject toJson(const ScanResult& scan, int top = 0);
QJsonObject toJson(const ModelComparison& comparison);
QJsonObject toJson(const ReportContent& report);
QJsonArray toJson(const std::vector<AuxiliaryMatch>& matches);
QJsonArray toJson(const std::vector<Note>& notes);

/// The fields "steps" and "culprit" of a trail of explanations.
void addTrail(QJsonObject& json, const std::vector<Explanation>& steps, int top);

} // namespace reptile
