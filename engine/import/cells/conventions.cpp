#include "engine/import/cells/conventions.h"

#include "engine/base/tr.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/date_sense.h"
#include "engine/import/importer.h"
#include "engine/import/notes.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Whether the columns that leave no doubt agree on the second reading; nothing if they are silent or
/// disagree.
std::optional<bool> sharedReading(const std::vector<ColumnSurvey>& surveys, ColumnType type,
                                  ReadingCounts ColumnSurvey::*member)
{
    ReadingCounts all;
    for (const ColumnSurvey& survey : surveys) {
        all.first += survey.type == type ? (survey.*member).first : 0;
        all.second += survey.type == type ? (survey.*member).second : 0;
    }
    return all.first + all.second == 0 || all.isConflicting() ? std::nullopt
                                                              : std::optional(all.second > all.first);
}

RowSample rowsWithKey(const Column& column, Code code)
{
    std::vector<bool> isFlagged(column.keys.size());
    isFlagged[code] = true;
    return rowsWithKeys(column, isFlagged);
}

/// “1,5” (line 7)
QString exampleCell(const Table& table, const Column& column, Code code)
{
    return Tr::tr("“%1” (line %2)")
        .arg(column.keys.text(code).trimmed(),
             QString::number(table.origins.line(rowsWithKey(column, code).first.front())));
}

char settleDecimalMark(Table& table, const Column& column, const ColumnSurvey& survey,
                       const ImportOptions& options, const ImportGuesses& guesses)
{
    const ReadingCounts& evidence = survey.decimalMark;
    if (const std::optional<char> mark = certainDecimalMark(survey, options)) {
        if (evidence.first > 0 && evidence.second > 0) {
            addRowNote(
                table, "decimal-mark",
                Tr::tr("“%1” has both decimal points and decimal commas. Each number was read with its own.")
                    .arg(column.name),
                rowsWithKey(column, evidence.examples.at(*mark == '.' ? 1 : 0)), {column.name});
        }
        return *mark;
    }
    if (evidence.ambiguous == 0)
        return guesses.decimalMark == DecimalMark::Comma ? ',' : '.';
    if (!evidence.isConflicting() && guesses.decimalMark != DecimalMark::Automatic)
        return guesses.decimalMark == DecimalMark::Comma ? ',' : '.';

    if (!evidence.isConflicting() && options.settled &&
        options.settled->decimalMark != DecimalMark::Automatic)
        return options.settled->decimalMark == DecimalMark::Comma ? ',' : '.';

    // Where the comma is the decimal mark, it does not separate fields.
    const bool hasComma = column.keys[evidence.examples[2]].find(',') != std::string_view::npos;
    const QString example = exampleCell(table, column, evidence.examples[2]);
    if (evidence.isConflicting() || guesses.delimiter == ';' || (guesses.delimiter != ',' && hasComma)) {
        throw ImportQuestion(
            ImportQuestion::Topic::DecimalMark,
            Tr::tr(
                "In the column “%1”, %2 could have either decimals or thousands. Choose the decimal mark (--decimal point or --decimal comma).")
                .arg(column.name, example));
    }
    if (hasComma || guesses.delimiter != ',') {
        table.schema.notes.push_back(
            {"decimal-mark",
             Tr::tr(
                 "In the column “%1”, %2 was read with the point as decimal mark and the comma between thousands. If that is wrong, choose the decimal comma (--decimal comma).")
                 .arg(column.name, example),
             {},
             {column.name}});
    }
    return '.';
}

/// Nothing if the cells, the user and the other columns leave it open.
std::optional<DateOrder> certainDateOrder(Table& table, const Column& column, const ColumnSurvey& survey,
                                          const ImportOptions& options,
                                          std::optional<bool> othersAreMonthFirst)
{
    const ReadingCounts& evidence = survey.dateOrder;
    const bool isMixed = evidence.first > 0 && evidence.second > 0;
    if (options.dateOrder == DateOrder::YearFirst)
        return options.dateOrder;
    if (!isMixed && evidence.first + evidence.second > 0)
        return evidence.first > 0 ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (options.dateOrder != DateOrder::Automatic)
        return options.dateOrder;
    if (evidence.isConflicting()) {
        throw ImportQuestion(
            ImportQuestion::Topic::DateOrder,
            Tr::tr(
                "The column “%1” mixes dates with the day first, such as %2, and with the month first, such as %3. Correct the file, or choose one order (--date-order day-first or --date-order month-first).")
                .arg(column.name, exampleCell(table, column, evidence.examples[0]),
                     exampleCell(table, column, evidence.examples[1])));
    }
    if (isMixed)
        return evidence.first > evidence.second ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (options.settled && options.settled->dateOrder != DateOrder::Automatic &&
        options.settled->dateOrder != DateOrder::YearFirst && !othersAreMonthFirst)
        return options.settled->dateOrder;
    if (evidence.ambiguous == 0 || (survey.hasDottedDates && !othersAreMonthFirst))
        return DateOrder::DayFirst; // No country that writes dates with dots puts the month first.
    if (othersAreMonthFirst)
        return *othersAreMonthFirst ? DateOrder::MonthFirst : DateOrder::DayFirst;
    return std::nullopt;
}

/// `reason` has the column's name for %1, a cell for %2, its date for %3, and the other order for %4.
DateOrder notedOrder(Table& table, const Column& column, Code example, DateOrder order, const QString& reason)
{
    const char* other = dateOrderNames.at(
        std::size_t(order == DateOrder::DayFirst ? DateOrder::MonthFirst : DateOrder::DayFirst));
    const std::string_view cell = trimmed(column.keys[example]);
    const QString date = toQString(dateKey(parseDate(cell, order).value_or(ParsedDate()), false));
    table.schema.notes.push_back(
        {"date-order", reason.arg(column.name, toQString(cell), date, other), {}, {column.name}, {other}});
    return order;
}

bool isYearFirst(const Column& column, const ColumnSurvey& survey, const ImportOptions& options,
                 const Job& job)
{
    if (options.dateOrder != DateOrder::Automatic || !options.allows(Guess::DateOrder) ||
        survey.hasNumericDates)
        return false;
    if (!options.settled || options.settled->dateOrder == DateOrder::Automatic)
        return hasYearFirst(column, job);
    const std::optional<ParsedDate> first = parseDate(trimmed(column.keys[1]), DateOrder::YearFirst);
    return options.settled->dateOrder == DateOrder::YearFirst && first && first->hasShortYear;
}

DateOrder settleDateOrder(Table& table, const Column& column, const ColumnSurvey& survey,
                          const ImportOptions& options, std::optional<bool> othersAreMonthFirst,
                          ImportGuesses& guesses, const Job& job)
{
    const ReadingCounts& evidence = survey.dateOrder;
    const QString bySense = Tr::tr(
        "In “%1”, “%2” was read as %3, because the dates form a series only in that order. The other order can be chosen (--date-order %4).");
    if (column.keys.size() > 1 && isYearFirst(column, survey, options, job))
        return guesses.dateOrder = notedOrder(table, column, 1, DateOrder::YearFirst, bySense);
    if (const std::optional<DateOrder> order =
            certainDateOrder(table, column, survey, options, othersAreMonthFirst)) {
        if (evidence.first + evidence.second + evidence.ambiguous > 0)
            guesses.dateOrder = *order;
        return *order;
    }
    if (options.allows(Guess::DateOrder)) {
        if (const std::optional<DateOrder> order = orderThatMakesSense(column, job))
            return guesses.dateOrder = notedOrder(table, column, evidence.examples[2], *order, bySense);
        if (hasNote(table, "date-order", {}) && guesses.dateOrder != DateOrder::Automatic)
            return guesses.dateOrder;
        // It is no evidence for other files, so it is not among the guesses that are saved.
        if (hasOneDate(column, job)) {
            return notedOrder(
                table, column, evidence.examples[2],
                guesses.delimiter == ';' ? DateOrder::DayFirst : DateOrder::MonthFirst,
                Tr::tr(
                    "“%1” has only the date “%2”, which was read as %3. The other order would change no group, but can be chosen (--date-order %4)."));
        }
    }
    throw ImportQuestion(
        ImportQuestion::Topic::DateOrder,
        Tr::tr(
            "In the column “%1”, the date %2 could have the day or the month first, and no other date settles it. Choose the order (--date-order day-first or --date-order month-first).")
            .arg(column.name, exampleCell(table, column, evidence.examples[2])));
}

int settleCentury(Table& table, const Column& column, DateOrder order, const Job& job)
{
    const int first = firstYearOfDigits(column, order, job);
    if (first != firstShortYear) {
        table.schema.notes.push_back(
            {"century",
             Tr::tr(
                 "The years in “%1” have two digits, and were read as those from %2 on. They can be read as those from %3 on instead (--no-guess centuries).")
                 .arg(column.name, QString::number(first), QString::number(firstShortYear)),
             {},
             {column.name}});
    }
    return first;
}

} // namespace

std::optional<char> certainDecimalMark(const ColumnSurvey& survey, const ImportOptions& options)
{
    const ReadingCounts& evidence = survey.decimalMark;
    const bool isOneSided = (evidence.first > 0) != (evidence.second > 0);
    if (options.decimalMark != DecimalMark::Automatic && (!isOneSided || evidence.ambiguous > 0))
        return options.decimalMark == DecimalMark::Comma ? ',' : '.';
    if (evidence.first + evidence.second == 0 || (evidence.isConflicting() && evidence.ambiguous > 0))
        return std::nullopt;
    return evidence.second > evidence.first ? ',' : '.';
}

std::vector<Convention> settleConventions(Table& table, const std::vector<ColumnSurvey>& surveys,
                                          const ImportOptions& options, ImportGuesses& guesses,
                                          const Job& job)
{
    if (const std::optional<bool> isComma =
            sharedReading(surveys, ColumnType::Number, &ColumnSurvey::decimalMark))
        guesses.decimalMark = *isComma ? DecimalMark::Comma : DecimalMark::Point;
    const std::optional<bool> isMonthFirst =
        sharedReading(surveys, ColumnType::Date, &ColumnSurvey::dateOrder);
    std::vector<Convention> conventions(surveys.size());
    for (std::size_t index = 0; index < surveys.size(); ++index) {
        const ColumnSurvey& survey = surveys[index];
        if (survey.type == ColumnType::Number) {
            conventions[index].decimalMark =
                settleDecimalMark(table, table.columns[index], survey, options, guesses);
        } else if (survey.type == ColumnType::Date) {
            conventions[index].dateOrder =
                settleDateOrder(table, table.columns[index], survey, options, isMonthFirst, guesses, job);
            if (options.allows(Guess::Centuries) && !survey.hasNumericDates)
                conventions[index].firstYear =
                    settleCentury(table, table.columns[index], conventions[index].dateOrder, job);
        }
    }
    // Saving again must not forget what this file gave no occasion to decide.
    if (options.settled && guesses.decimalMark == DecimalMark::Automatic)
        guesses.decimalMark = options.settled->decimalMark;
    if (options.settled && guesses.dateOrder == DateOrder::Automatic)
        guesses.dateOrder = options.settled->dateOrder;
    return conventions;
}

} // namespace reptile
