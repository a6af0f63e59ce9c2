#pragma once

#include "engine/import/structure/column_roles.h"

namespace reptile
{

struct RankedMeasures {
    QStringList names;    ///< The likeliest first.
    QStringList averaged; ///< Those that do not add up.
};

RankedMeasures rankMeasures(const Table& table, const std::vector<Role>& roles, const ImportOptions& options);

} // namespace reptile
