#pragma once

#include "engine/import/structure/column_roles.h"

namespace reptile
{

/// A compact pivot table has groups and their members in one column, and only the sums tell them apart. This
/// removes the groups' rows and gives each level of them a column. Returns whether it did.
bool unfoldOutline(Table& table, const std::vector<Role>& roles, const Column& measure);

} // namespace reptile
