#pragma once

#include "engine/import/structure/column_roles.h"

namespace reptile
{

/// Corrects the roles that the names suggest by what the values show, so that it works in any language.
void reviseRoles(const Table& table, std::vector<Role>& roles, const Job& job);

} // namespace reptile
