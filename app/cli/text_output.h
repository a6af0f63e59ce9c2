#pragma once

#include "engine/project/session.h"

// Results for people at a terminal. `top` limits groups or findings; 0 for all.
namespace reptile::cli
{

QString toText(const Overview& overview, const std::vector<AuxiliaryMatch>& auxiliaries);
QString toText(const Cube& cube, const Metric& metric, int top);
QString toText(const RecordPage& page);
/// The evidence is shown for the suspicious groups of the best drill, and for those named in `detailed`.
QString toText(const Explanation& explanation, int top, const QStringList& detailed);
QString toText(const ScanResult& scan, int top);
QString toText(const ModelComparison& comparison);

} // namespace reptile::cli
