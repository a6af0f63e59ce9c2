#pragma once

#include "engine/import/import_options.h"

#include <string>
#include <string_view>

namespace reptile
{

struct ParsedDate {
    int year = 0;
    int month = 0;
    int day = 0;     ///< 0 for a whole month.
    int seconds = 0; ///< Since midnight.
    int offsetMinutes = 0;
    bool dependsOnOrder = false; ///< Day and month were told apart by the DateOrder alone.
    bool isDotted = false;       ///< As in 31.01.2024.
    bool hasShortYear = false;
};

/// Two digits stand for a year from this one on, unless their column shows otherwise.
inline constexpr int firstShortYear = 1950;

inline int yearOfTwoDigits(int digits, int firstYear = firstShortYear)
{
    return firstYear + (digits + 100 - firstYear % 100) % 100;
}

/// From 1 to 12 for a folded name in English, French, Spanish, German, Portuguese, Italian or Dutch, and else
/// 0. Any start of three letters or more that fits only one month is its abbreviation.
int monthNamed(const std::string& word);

/// Reads a trimmed cell such as 2024-01-31, 31/1/24, 31 janv. 2024, January 31st, 2024, 2024-01 or Jan 2024,
/// with or without a time and an offset. Automatic counts as day first.
std::optional<ParsedDate> parseDate(std::string_view cell, DateOrder order);

/// Reads 20240131, 202401, a spreadsheet's serial number or Unix time, if that gives a date near our time.
std::optional<ParsedDate> dateFromNumber(double number);
/// The moment that many days after the start of 1899-12-30, as spreadsheets count.
ParsedDate dateFromSerial(double days);

/// The same moment without an offset.
ParsedDate inUtc(const ParsedDate& date);

/// 2024-01, 2024-01-31 or 2024-01-31 13:05:00.
std::string dateKey(const ParsedDate& date, bool withTime);

} // namespace reptile
