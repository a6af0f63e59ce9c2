#pragma once

#include "engine/explain/search/scan_candidates.h"

namespace reptile
{

/// Scores a scan's errors by how much each is worth a look, and puts the best first.
void rankErrors(const Study& study, std::vector<ScanCandidate>& errors, const Job& job);

} // namespace reptile
