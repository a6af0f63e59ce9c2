#pragma once

#include "engine/base/error.h"
#include "engine/table/schema.h"

#include <optional>

namespace reptile
{

enum class DatePart { Whole, Year, Quarter, Month, Week };

/// What a level's name stands for.
struct LevelParts {
    std::size_t column = 0; ///< An index into Schema::columns.
    DatePart part = DatePart::Whole;
};

/// Splits "date.month" into its column and its part. A real column of that name wins. Names are exact.
std::optional<LevelParts> splitLevel(const Schema& schema, const QString& level);
/// The reverse: "date.month".
QString levelName(const QString& column, DatePart part);

/// The key at a derived level of a date column's key: 2021, 2021-Q1, 2021-01 or the ISO week 2021-W02.
/// It is blank when the key is not a date.
QString deriveKey(const QString& dateKey, DatePart part);

/// The type of a column, Date for a derived level, and nothing for an unknown name.
std::optional<ColumnType> levelType(const Schema& schema, const QString& level);

/// The error for a name that is neither a column nor a derived level. It suggests the nearest names.
Error unknownColumn(const Schema& schema, const QString& name);

} // namespace reptile
