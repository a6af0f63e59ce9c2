#pragma once

#include "engine/explain/search/scan_candidates.h"

namespace reptile
{

/// One error shows in every view that holds its rows. Going from the strongest evidence down, a candidate is
/// dropped when the errors found so far account for it, and replaces a coarser one that it accounts for.
std::vector<ScanCandidate> distinctErrors(std::vector<ScanCandidate> candidates, const Job& job);

} // namespace reptile
