#pragma once

#include "engine/explain/study.h"

namespace reptile
{

/// The axes of the views that a scan fits models to. Where the rows are drawn, those that are too sparse for
/// a model are left to the search for pockets.
std::vector<std::vector<Hierarchy>> viewsToScan(const Study& study, bool rowsAreDrawn, const Job& job);

} // namespace reptile
