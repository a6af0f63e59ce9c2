#pragma once

#include "engine/project/session.h"

namespace reptile
{

/// The analysis with these computed columns. A new one becomes its measure, and the ranges, filters,
/// complaints and what-ifs that need a removed one go with it. `schema` is that of the analysis as it is.
Analysis withColumns(Analysis analysis, const std::vector<ComputedColumn>& columns, Schema schema);

/// Without the computed columns, ranges and merges that a source of this schema does not allow.
Analysis withDerivationsFor(Analysis analysis, const Schema& schema);

/// The merge that joins two groups which differ in one key and in their period. The later name stays.
std::optional<KeyMerge> mergeOfRenamed(const GroupKey& one, const GroupKey& other,
                                       const std::vector<Hierarchy>& hierarchies);

} // namespace reptile
