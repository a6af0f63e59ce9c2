#pragma once

#include "engine/table/table.h"

namespace reptile
{

/// Gives a coded column of text these keys instead of its own, one for each code, and merges equal ones.
void replaceKeys(Column& column, const std::vector<std::string>& keys);

/// Forgets the keys that only removed rows had.
void dropUnusedKeys(Table& table);

/// A coded column of text, with an index into `keys` for each row.
Column textColumn(const QString& name, const KeyPool& keys, std::span<const Code> codes);

/// `wanted`, or with a number after it if the table has such a column.
QString freeColumnName(const Table& table, const QString& wanted);

} // namespace reptile
