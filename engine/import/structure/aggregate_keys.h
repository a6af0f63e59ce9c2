#pragma once

#include "engine/import/structure/column_roles.h"

namespace reptile
{

/// Finds keys that stand for groups of other keys: World and income groups among countries, DE1 beside DE11
/// and DE12. Their rows are removed where the sums prove it or the user asks, and otherwise named in a note.
void removeAggregateKeys(Table& table, const std::vector<Role>& roles, const QStringList& measures,
                         const ImportOptions& options, const Job& job);

} // namespace reptile
