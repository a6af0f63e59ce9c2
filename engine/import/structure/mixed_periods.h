#pragma once

#include "engine/import/structure/column_roles.h"

namespace reptile
{

/// Where one column has years, quarters and months, removes the rows whose series has shorter periods in that
/// year too, and warns of those that remain.
void removeLongerPeriods(Table& table, const ImportOptions& options, const Job& job);

} // namespace reptile
