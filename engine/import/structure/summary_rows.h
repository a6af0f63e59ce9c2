#pragma once

#include "engine/import/structure/column_roles.h"

namespace reptile
{

/// Such a total is not the sum of the rows above it until the mean among them is gone.
bool hasTotalBelowSummary(const Table& table, const std::vector<Role>& roles);

/// Removes the last rows if they hold the sum of the others without a label, or their mean, maximum or the
/// like with one. So it does with a row of means below each group.
void removeSummaryRows(Table& table, const std::vector<Role>& roles, const Column& measure);

} // namespace reptile
