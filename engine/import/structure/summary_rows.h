#pragma once

#include "engine/import/structure/column_roles.h"

namespace reptile
{

/// Removes the last rows if they hold the sum of the others without a label, or their mean, maximum or the
/// like with one. So it does with a row of means below each group.
void removeSummaryRows(Table& table, const std::vector<Role>& roles, const Column& measure);

} // namespace reptile
