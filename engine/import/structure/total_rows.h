#pragma once

#include "engine/import/structure/column_roles.h"

namespace reptile
{

/// Finds the rows that are sums of other rows and, unless they are to be kept, removes them with a note.
void removeTotalRows(Table& table, const std::vector<Role>& roles, const QStringList& measures,
                     const ImportOptions& options, const Job& job);

} // namespace reptile
