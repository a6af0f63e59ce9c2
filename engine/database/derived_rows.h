#pragma once

#include "engine/database/remote_table.h"
#include "engine/derive/derivation.h"

namespace reptile
{

/// Rewrites the table's columns and its condition, so that the server derives the rows in each query.
void deriveRows(RemoteTable& table, const Derivation& derivation);

} // namespace reptile
