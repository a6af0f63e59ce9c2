#pragma once

#include "engine/base/job.h"
#include "engine/import/structure/column_roles.h"

namespace reptile
{

/// Year, month and day for each column of dates, as far as they differ, and one hierarchy for separate
/// columns of year, quarter, month and day. A column that another one determines gives none.
std::vector<Hierarchy> timeHierarchies(const Table& table, const std::vector<Role>& roles,
                                       std::span<const Row> sample, Vocabulary vocabulary, const Job& job);

} // namespace reptile
