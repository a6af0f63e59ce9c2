#include "engine/import/cells/period_spellings.h"

#include "engine/base/tr.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/date_parser.h"
#include "engine/import/cells/period_parser.h"
#include "engine/table/keys.h"

#include <QRegularExpression>

#include <algorithm>

namespace reptile
{
namespace
{

using Grain = Period::Grain;
using Periods = std::map<Code, Period>;

/// Such keys are clear and sort by time as they are, so they keep the owner's spelling.
bool isPlainPeriod(const QString& cell)
{
    static const QRegularExpression plain(
        R"(^((FY ?)?\d{4}|FY ?\d\d)([ -]?[QTSHW]\d\d?|[-/]\d\d(\d\d)?)?$|^[QT]\d$)");
    return plain.match(cell).hasMatch();
}

bool sortsAsWritten(const Column& column, const Periods& periods)
{
    std::map<Period, QString> written;
    for (const auto& [code, period] : periods) {
        const QString cell = column.keys.text(code).trimmed();
        // Typing would take the quarter 2024-T2 for February.
        if (!isPlainPeriod(cell) || parseDate(cell.toStdString(), DateOrder::DayFirst) ||
            foldKey(written.emplace(period, cell).first->second) != foldKey(cell))
            return false;
    }
    return std::ranges::is_sorted(written, keyLess, &std::pair<const Period, QString>::second);
}

/// Without years, "May" could be a person, "T1" a treatment and "Q2" a question.
bool areConvincingParts(const Column& column, const Periods& periods)
{
    if (calendarUnitNamed(column.name, Vocabulary::Whole) || namesDate(column.name, Vocabulary::Whole))
        return true;
    const auto& [code, first] = *periods.begin();
    return first.grain == Grain::Quarter
               ? periods.size() == 4 && column.keys.text(code).startsWith(u'Q', Qt::CaseInsensitive)
               : periods.size() >= 3;
}

/// 2010-11 among 2012-13 and 2013-14 is a school year too.
bool areSeasons(const Periods& periods)
{
    return std::ranges::all_of(periods, [](const auto& entry) {
        const Period& period = entry.second;
        return !period.isFiscal && (period.spansYears ||
                                    (period.grain == Grain::Month && period.part == (period.year + 1) % 100));
    });
}

Note periodsNote(const WrittenColumn& written, const Respelling& respelling)
{
    return written.noteOn(
        respelling, "periods",
        Tr::tr(
            "“%1” holds periods, which were put in order of time: %2 is now %3. They can be left as they are written (--no-guess periods)."));
}

} // namespace

std::optional<Respelling> respellPeriods(const WrittenColumn& written)
{
    const Column& column = written.column;
    Periods periods;
    std::set<Grain> grains;
    std::size_t yearless = 0;
    const bool arePeriods = written.acceptsMost([&](Code code, std::string_view cell) {
        const std::optional<Period> period = parsePeriod(cell);
        if (!period)
            return namesWholeYear(toQString(cell));
        grains.insert(period->grain);
        yearless += period->year == 0;
        return periods.emplace(code, *period).second;
    });
    if (!arePeriods || periods.empty() ||
        (areSeasons(periods) && !column.keys.text(periods.begin()->first).contains(u'–')) ||
        (yearless > 0 &&
         (yearless < periods.size() || grains.size() > 1 || !areConvincingParts(column, periods))))
        return std::nullopt;
    const auto& [firstCode, first] = *periods.begin();
    // Typing reads these as dates and numbers.
    if (grains.size() == 1 && yearless == 0 && !first.isFiscal && !first.spansYears &&
        (first.grain == Grain::Month || first.grain == Grain::Year))
        return std::nullopt;

    Respelling respelling;
    if (grains.size() == 1 && sortsAsWritten(column, periods)) {
        if (yearless == 0 && column.keys.text(firstCode).contains(QString::number(first.year)))
            return std::nullopt;
        respelling.notes = {
            {"periods",
             Tr::tr(
                 "“%1” holds periods, such as %2. It can be an ordinary level instead (--no-guess periods).")
                 .arg(column.name, quotedList({column.keys.text(firstCode)})),
             {},
             {column.name}}};
        return respelling;
    }
    for (const auto& [code, period] : periods) {
        if (std::string key = periodKey(period); key != column.keys[code])
            respelling.cells[code] = std::move(key);
    }
    if (respelling.cells.empty())
        return std::nullopt;
    respelling.notes = {periodsNote(written, respelling)};
    return respelling;
}

std::optional<Respelling> respellYearWeeks(const WrittenColumn& written)
{
    static const QRegularExpression digits(R"(^(19[5-9]\d|20[0-5]\d)[-/.]?(0[1-9]|[1-4]\d|5[0-3])$)");
    const QString& name = written.column.name;
    const bool isNamedSo = hasWordFor(name, Hint::Week);
    if (!isNamedSo && (namesAmount(name, Vocabulary::Whole) || namesCode(name, Vocabulary::Whole)))
        return std::nullopt;
    Respelling respelling;
    std::set<int> weeks;
    std::set<int> years;
    const bool areWeeks = written.acceptsMost([&](Code code, std::string_view cell) {
        const QRegularExpressionMatch match = digits.match(toQString(cell));
        if (!match.hasMatch() || (!isNamedSo && cell.size() > 6))
            return false;
        const Period week{Grain::Week, match.captured(1).toInt(), match.captured(2).toInt()};
        weeks.insert(week.part);
        years.insert(week.year);
        return respelling.cells.emplace(code, periodKey(week)).second;
    });
    // Unnamed, they must go beyond any month, and not be the days of yymmdd or a serial number.
    if (!areWeeks ||
        (!isNamedSo && (weeks.size() < 20 || *weeks.rbegin() < 32 ||
                        respelling.cells.size() + 1 < written.column.keys.size() || years.size() < 2)))
        return std::nullopt;
    respelling.notes = {periodsNote(written, respelling)};
    return respelling;
}

bool namesWholeYear(const QString& key)
{
    static const QRegularExpression annual("^an+u[ae]l", QRegularExpression::CaseInsensitiveOption);
    return isNameFor(key, Hint::Year) || annual.match(key).hasMatch();
}

QString anyPeriodNamed(const QString& name)
{
    const QString known = periodNamed(name);
    return known.isEmpty() && parsePeriod(name.toStdString()) ? name : known;
}

} // namespace reptile
