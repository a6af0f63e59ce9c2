#include "engine/import/cells/date_spellings.h"

#include "engine/base/tr.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/date_parser.h"

#include <QRegularExpression>

#include <algorithm>

namespace reptile
{
namespace
{

struct Rewrite {
    QRegularExpression pattern;
    QString plain;
};

const std::vector<Rewrite>& rareSpellings()
{
    const auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const std::vector<Rewrite> rewrites{
        {QRegularExpression(R"([\x{a0}\x{202f}])"), " "},
        {QRegularExpression(R"(^(\d\d?[-/]?\pL{3}[-/]?\d\d(?:\d\d)?):)"),
         R"(\1 )"},                                                         // SAS, and web servers' logs
        {QRegularExpression(R"(^(\d{4}):(\d\d):(\d\d) )"), R"(\1-\2-\3 )"}, // cameras
        {QRegularExpression(R"(^(.{6,11})[ -](\d\d?)\.(\d\d)\.(\d\d)\b)"), R"(\1 \2:\3:\4)"}, // Oracle, Db2
        {QRegularExpression(R"( (?:à )?(\d\d?) ?h ?(\d\d)$)"), R"( \1:\2)"},
        {QRegularExpression(R"(([ap])\. ?m\.?$)", anyCase), R"(\1m)"},
        {QRegularExpression(R"((:\d\d) (Uhr|hrs?\.?|h)$)", anyCase), R"(\1)"},
        {QRegularExpression(R"((:\d\d),\d+)"), R"(\1)"},
    };
    return rewrites;
}

struct DigitSpelling {
    Rewrite rewrite;
    /// With so many different values, all valid, the column needs no name of a date; 0 if it always does.
    std::size_t convincingValues;
};

const std::vector<DigitSpelling>& digitSpellings()
{
    static const std::vector<DigitSpelling> spellings{
        {{QRegularExpression(R"(^((?:19|20)\d\d)(\d\d)(\d\d)(?:\.0)?$)"), R"(\1-\2-\3)"}, 2},
        {{QRegularExpression(R"(^((?:19|20)\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$)"), R"(\1-\2-\3 \4:\5:\6)"},
         2},
        {{QRegularExpression(R"(^(19[5-9]\d|20[0-5]\d)(\d\d)$)"), R"(\1-\2)"}, 3},
        {{QRegularExpression(R"(^(\d\d?)\.((?:19|20)\d\d)$)"), R"(\2-\1)"}, 3},
        {{QRegularExpression(R"(^((?:19|20)\d\d)[._ ](\d\d)$)"), R"(\1-\2)"}, 6},
        {{QRegularExpression(R"(^(\d\d?)(19[5-9]\d|20[0-5]\d)$)"), R"(\2-\1)"}, 0},
        {{QRegularExpression(R"(^(\d\d?)\.(\d\d?)\.(\d\d)$)"), R"(\1/\2/\3)"}, 20},
        {{QRegularExpression(R"(^(\d\d?)(\d\d)((?:19|20)\d\d)$)"), R"(\1/\2/\3)"}, 0},
        {{QRegularExpression(R"(^(\d\d)(\d\d)(\d\d)$)"), R"(\1/\2/\3)"}, 0},
    };
    return spellings;
}

std::optional<ParsedDate> dateInAnyOrder(std::string_view cell)
{
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst}) {
        if (const std::optional<ParsedDate> date = parseDate(cell, order))
            return date;
    }
    return std::nullopt;
}

/// A form that keeps what the spelling says of the order: dates with dots have the day first.
std::string plainDate(std::string_view cell, const Rewrite& rewrite)
{
    QString text = toQString(cell);
    if (!rewrite.pattern.match(text).hasMatch())
        return {};
    const bool isDotted = text.count(u'.') == 2;
    std::string plain = text.replace(rewrite.pattern, rewrite.plain).toStdString();
    const std::optional<ParsedDate> date =
        isDotted ? parseDate(plain, DateOrder::DayFirst) : dateInAnyOrder(plain);
    if (!date)
        return {};
    if (isDotted)
        return QString::asprintf("%02d.%02d.%02d", date->day, date->month, date->year % 100).toStdString();
    return date->hasShortYear || date->dependsOnOrder ? plain : dateKey(*date, date->seconds != 0);
}

Respelling withDateNote(const WrittenColumn& written, Respelling respelling)
{
    respelling.notes = {written.noteOn(
        respelling, "date-spelling",
        Tr::tr(
            "“%1” was read as dates, such as %2 as %3. It can be left as it is written (--no-guess periods)."))};
    return respelling;
}

} // namespace

std::string mendedDate(std::string_view cell)
{
    constexpr std::size_t shortest = 10;
    constexpr std::size_t longest = 64;
    if (cell.size() < shortest || cell.size() > longest)
        return std::string(cell);
    QString text = toQString(cell);
    for (const auto& [pattern, plain] : rareSpellings())
        text.replace(pattern, plain);
    const std::string mended = text.toStdString();
    return dateInAnyOrder(mended) ? mended : std::string(cell);
}

std::optional<Respelling> respellRareDates(const WrittenColumn& written)
{
    Respelling respelling;
    const bool areDates = written.acceptsMost([&](Code code, std::string_view cell) {
        if (dateInAnyOrder(cell))
            return true;
        const std::string mended = mendedDate(cell);
        return mended != cell && respelling.cells.emplace(code, mended).second;
    });
    return areDates && !respelling.cells.empty() ? std::optional(withDateNote(written, std::move(respelling)))
                                                 : std::nullopt;
}

std::optional<Respelling> respellDigitDates(const WrittenColumn& written)
{
    const QString& name = written.column.name;
    const bool isNamedSo = namesDate(name, Vocabulary::Whole) || hasWordFor(name, Hint::DateLast) ||
                           hasWordFor(name, Hint::Month);
    if (!isNamedSo && (namesAmount(name, Vocabulary::Whole) || namesCode(name, Vocabulary::Whole) ||
                       namesGroup(name, Vocabulary::Whole)))
        return std::nullopt;
    for (const DigitSpelling& spelling : digitSpellings()) {
        Respelling respelling;
        bool hasMisfits = false;
        bool isReadAnyway = true;
        const bool areDates =
            (isNamedSo || spelling.convincingValues > 0) &&
            written.acceptsMost([&](Code code, std::string_view cell) {
                const std::string plain = plainDate(cell, spelling.rewrite);
                hasMisfits |= plain.empty() && isDigit(cell.front());
                if (plain.empty())
                    return false;
                const std::optional<ParsedDate> ofNumber =
                    namesDate(name) ? dateFromNumber(toQString(cell).toDouble()) : std::nullopt;
                isReadAnyway &= plain == cell || (ofNumber && dateKey(*ofNumber, false) == plain);
                return respelling.cells.emplace(code, plain).second;
            });
        // Serial numbers such as 202401, 202402 do not recur, as the months of a table do.
        const bool isConvincing =
            !hasMisfits && respelling.cells.size() >= spelling.convincingValues &&
            (respelling.cells.size() * 2 <= written.column.rowCount() || respelling.cells.size() > 12);
        if (areDates && (isNamedSo || isConvincing))
            return isReadAnyway ? std::nullopt : std::optional(withDateNote(written, std::move(respelling)));
    }
    return std::nullopt;
}

std::optional<Respelling> respellMonthsOfShortYears(const WrittenColumn& written)
{
    static const QRegularExpression monthFirst(
        R"(^(?<month>\pL{3,9}|\d\d)\.?[ '’/-]{0,2}(?<year>(?<!\d)\d\d)$)");
    static const QRegularExpression yearFirst(R"(^(?<year>\d\d)[ /-](?<month>\pL{3,9})$)");
    constexpr std::size_t fewestMonths = 3;
    constexpr std::size_t mostYears = 25; // The days of several months come to more.
    const bool isNamedSo =
        namesDate(written.column.name, Vocabulary::Whole) || hasWordFor(written.column.name, Hint::Month);
    Respelling respelling;
    std::set<int> months;
    std::set<int> years;
    bool startsWithNumber = false;
    const bool areMonths = written.acceptsMost([&](Code code, std::string_view cell) {
        const QString text = toQString(cell);
        const QRegularExpressionMatch match = (text.back().isDigit() ? monthFirst : yearFirst).match(text);
        const QString name = match.captured("month");
        const int month = name.size() != 2 ? monthNamed(name.toLower().toStdString())
                          : isNamedSo      ? name.toInt()
                                           : 0;
        if (month < 1 || month > 12 || dateInAnyOrder(cell))
            return false;
        const int year = yearOfTwoDigits(match.captured("year").toInt());
        months.insert(month);
        years.insert(year);
        startsWithNumber |= isDigit(cell.front());
        return respelling.cells.emplace(code, QString::asprintf("%d-%02d", year, month).toStdString()).second;
    });
    // Years follow one another, and each has several months. 15-Jan and 15-Feb alone are more likely days.
    if (!areMonths || months.size() < fewestMonths || years.size() > mostYears ||
        *years.rbegin() - *years.begin() >= std::ssize(years) || respelling.cells.size() < 2 * years.size() ||
        (years.size() == 1 && startsWithNumber && !hasWordFor(written.column.name, Hint::Month)))
        return std::nullopt;
    return withDateNote(written, std::move(respelling));
}

std::optional<Respelling> respellDaysWithoutYear(const WrittenColumn& written)
{
    Respelling respelling;
    const bool areDays = written.acceptsMost([&](Code code, std::string_view cell) {
        const bool hasName = std::ranges::any_of(
            cell, [](char byte) { return lowerAscii(byte) >= 'a' && lowerAscii(byte) <= 'z'; });
        const auto date = hasName && !dateInAnyOrder(cell)
                              ? parseDate(std::string(cell) + " 2000", DateOrder::DayFirst)
                              : std::nullopt;
        return date && date->day > 0 &&
               respelling.cells.emplace(code, dateKey(*date, false).substr(5)).second;
    });
    if (!areDays)
        return std::nullopt;
    respelling.notes = {written.noteOn(
        respelling, "periods",
        Tr::tr(
            "The dates in “%1” have no year, so they are ordered from January to December: %2 is %3. If they span a new year, add the year to the file."))};
    return respelling;
}

} // namespace reptile
