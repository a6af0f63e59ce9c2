#pragma once

#include "engine/import/cells/role_words.h"

#include <QStringList>

#include <optional>

namespace reptile
{

// What a column's name suggests. Names only break ties that the values leave.

/// "StoreID" and "store_id" are both "store" and "id". There is always one word at least.
QStringList nameWords(const QString& name);
/// Whether one of the name's words, or all of them written together, is listed for the hint.
bool hasWordFor(const QString& name, Hint hint);
/// Whether the name says nothing else.
bool isNameFor(const QString& name, Hint hint);

/// store_id, FIPS, ZipCode
bool namesCode(const QString& name, Vocabulary vocabulary = Vocabulary::First);
/// district, team: a group, even when its values are numbers.
bool namesGroup(const QString& name, Vocabulary vocabulary = Vocabulary::First);
bool namesDate(const QString& name, Vocabulary vocabulary = Vocabulary::First);
bool namesCoordinate(const QString& name, Vocabulary vocabulary = Vocabulary::First);
/// amount, price, votes
bool namesAmount(const QString& name, Vocabulary vocabulary = Vocabulary::First);

enum class CalendarUnit { Year, Quarter, Month, Week, Day, Hour };
std::optional<CalendarUnit> calendarUnitNamed(const QString& name, Vocabulary vocabulary = Vocabulary::First);

/// Grows from continent through state and district to village; nothing for a name that is no kind of place.
std::optional<int> placeRank(const QString& name, Vocabulary vocabulary = Vocabulary::First);

/// The year, quarter or date in the name of a wide file's column (1960, X1960, "1960 [YR1960]", 1/22/20), or
/// else an empty string.
QString periodNamed(const QString& name);

} // namespace reptile
