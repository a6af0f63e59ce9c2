#pragma once

#include "engine/import/cells/respelling.h"

namespace reptile
{

/// A trimmed cell such as 13JAN2024:08:00:00 or "13/03/2024 10:00 a. m." in a form that parseDate() reads, or
/// else as it is.
std::string mendedDate(std::string_view cell);

std::optional<Respelling> respellRareDates(const WrittenColumn& written);
/// 20240131, 202401, 013124, 11.2023 and 1.3.24, any one of which could be a number or a version.
std::optional<Respelling> respellDigitDates(const WrittenColumn& written);
/// Jan 24, 24-Jan and 01/24, where the column shows that the number is a year.
std::optional<Respelling> respellMonthsOfShortYears(const WrittenColumn& written);
/// 30-Jan
std::optional<Respelling> respellDaysWithoutYear(const WrittenColumn& written);

} // namespace reptile
