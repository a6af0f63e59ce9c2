#include "engine/import/cells/date_sense.h"

#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/date_parser.h"

#include <QDate>

#include <algorithm>

namespace reptile
{
namespace
{

/// Fewer dates fall in step by chance.
constexpr std::size_t fewestEvenDates = 4;
constexpr std::size_t fewestSortedDates = 8;
constexpr std::size_t mostExaminedDates = 20'000;

using Days = std::vector<QDate>;

/// The different days in the order of the rows. Empty if a cell is a date only in another order.
Days daysOf(const Column& column, DateOrder order, const Job& job)
{
    Days days;
    std::set<QDate> seen;
    for (Code code = 1; code < column.keys.size() && days.size() < mostExaminedDates; ++code) {
        job.checkpoint();
        const std::string_view cell = trimmed(column.keys[code]);
        const std::optional<ParsedDate> date = parseDate(cell, order);
        if (!date && (parseDate(cell, DateOrder::DayFirst) || parseDate(cell, DateOrder::MonthFirst)))
            return {};
        if (date && seen.emplace(date->year, date->month, std::max(date->day, 1)).second)
            days.emplace_back(date->year, date->month, std::max(date->day, 1));
    }
    return days;
}

/// Read in the wrong order, a series comes in bursts: twelve days, and then nothing for a year.
bool isEven(Days days)
{
    constexpr qint64 mostUsualGaps = 4; // A long weekend, or a few missing periods.
    std::ranges::sort(days);
    std::vector<qint64> gaps;
    for (std::size_t index = 1; index < days.size(); ++index)
        gaps.push_back(days[index - 1].daysTo(days[index]));
    std::ranges::sort(gaps);
    return days.size() >= fewestEvenDates && gaps.back() <= mostUsualGaps * gaps[(gaps.size() - 1) / 2];
}

bool startsMonths(const Days& days)
{
    return days.size() > 1 && std::ranges::all_of(days, [](QDate day) { return day.day() == 1; });
}

/// All twelve months, or all four quarters.
bool startsPeriodsOfAYear(const Days& days)
{
    const bool areQuarters =
        days.size() == 4 && std::ranges::all_of(days, [](QDate day) { return day.month() % 3 == 1; });
    return (days.size() == 12 || areQuarters) && startsMonths(days);
}

bool isInOrder(const Days& days)
{
    return days.size() >= fewestSortedDates &&
           (std::ranges::is_sorted(days) || std::ranges::is_sorted(days, std::greater()));
}

qint64 spanOf(const Days& days)
{
    return std::ranges::min(days).daysTo(std::ranges::max(days));
}

} // namespace

std::optional<DateOrder> orderThatMakesSense(const Column& column, const Job& job)
{
    const Days dayFirst = daysOf(column, DateOrder::DayFirst, job);
    const Days monthFirst = daysOf(column, DateOrder::MonthFirst, job);
    const auto prefer = [&](const auto& test) { return int(test(dayFirst)) - int(test(monthFirst)); };
    const bool namesMonths = hasWordFor(column.name, Hint::Month) || hasWordFor(column.name, Hint::Quarter);
    for (const int preference : {prefer(isEven), prefer(startsPeriodsOfAYear),
                                 namesMonths ? prefer(startsMonths) : 0, prefer(isInOrder)}) {
        if (preference != 0)
            return preference > 0 ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    return std::nullopt;
}

bool hasOneDate(const Column& column, const Job& job)
{
    return daysOf(column, DateOrder::DayFirst, job).size() == 1;
}

bool hasYearFirst(const Column& column, const Job& job)
{
    constexpr qint64 leastShrinking = 5;
    const std::string_view cell = column.keys.size() > 1 ? trimmed(column.keys[1]) : "";
    const std::optional<ParsedDate> first = parseDate(cell, DateOrder::YearFirst);
    if (!first || !first->hasShortYear || first->isDotted || cell.size() < 8 || !isDigit(cell[1]) ||
        !isDigit(cell[3]))
        return false;
    const Days yearFirst = daysOf(column, DateOrder::YearFirst, job);
    if (yearFirst.size() < 2)
        return false;
    // A yearly figure is often dated to the first, the middle or the end of a month.
    const auto isYearly = [](const Days& days) {
        return std::ranges::all_of(days, [&](QDate day) {
            return day.month() == days.front().month() &&
                   (day.day() == 1 || day.day() == 15 || day.day() == day.daysInMonth());
        });
    };
    return std::ranges::all_of(std::array{DateOrder::DayFirst, DateOrder::MonthFirst}, [&](DateOrder order) {
        const Days days = daysOf(column, order, job);
        return days.empty() || (!isYearly(days) && spanOf(days) >= leastShrinking * spanOf(yearFirst));
    });
}

int firstYearOfDigits(const Column& column, DateOrder order, const Job& job)
{
    constexpr int century = 100;
    constexpr int mostYearsApart = 10;
    std::set<int> years;
    for (Code code = 1; code < column.keys.size(); ++code) {
        job.checkpoint();
        const std::optional<ParsedDate> date = parseDate(trimmed(column.keys[code]), order);
        if (date && !date->hasShortYear && years.empty())
            return firstShortYear;
        if (date && date->hasShortYear)
            years.insert(date->year);
    }
    if (years.size() < 2)
        return firstShortYear;
    // The century begins after the longest stretch without a date, and the dates lie in the past.
    int longest = *years.begin() + century - *years.rbegin();
    if (longest > mostYearsApart)
        return firstShortYear;
    int first = firstShortYear;
    for (auto year = std::next(years.begin()); year != years.end(); ++year) {
        if (const int gap = *year - *std::prev(year); gap > longest) {
            longest = gap;
            first = *year - century;
        }
    }
    constexpr int earliestStart = 1900;
    return first < earliestStart ? firstShortYear : first;
}

} // namespace reptile
