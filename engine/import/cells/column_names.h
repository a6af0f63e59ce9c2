#pragma once

#include <QString>

#include <optional>

namespace reptile
{

// What a column's name suggests, in English, French, Spanish and German. Names only break ties that the
// values leave.

/// store_id, FIPS, ZipCode
bool namesCode(const QString& name);
/// district, team: a group, even when its values are numbers.
bool namesGroup(const QString& name);
bool namesDate(const QString& name);
bool namesCoordinate(const QString& name);
/// amount, price, votes
bool namesAmount(const QString& name);

enum class CalendarUnit { Year, Quarter, Month, Week, Day, Hour };
std::optional<CalendarUnit> calendarUnitNamed(const QString& name);

/// Grows from continent through state and district to village; nothing for a name that is no kind of place.
std::optional<int> placeRank(const QString& name);

/// The year, quarter or date in the name of a wide file's column (1960, X1960, "1960 [YR1960]", 1/22/20), or
/// else an empty string.
QString periodNamed(const QString& name);

} // namespace reptile
