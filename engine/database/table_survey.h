#pragma once

#include "engine/database/remote_table.h"

namespace reptile
{

/// Fills in the rows, hierarchies, measures and notes of the table's schema, and the centres of its columns.
/// It takes two or three queries, whose answers have a bounded size.
void surveyTable(RemoteTable& table, const Job& job);

} // namespace reptile
