#pragma once

#include "engine/database/remote_table.h"

namespace reptile
{

/// ClickHouse replaces, cancels or combines the rows of some engines only when it merges their parts, so
/// until then they count twice. Makes the table's queries use FINAL where that applies, and notes a view that
/// cannot.
void readMergedRows(RemoteTable& table, const QString& schema, const QString& name, const Job& job);

} // namespace reptile
