#include "engine/derive/derivation.h"

#include "engine/base/tr.h"
#include "engine/table/levels.h"

#include <QRegularExpression>

#include <cmath>

namespace reptile
{
namespace
{

/// The first and the last day of a year, a quarter, a month, an ISO week or a day. Invalid for other text.
std::pair<QDate, QDate> daysOfPeriod(const QString& text)
{
    static const QRegularExpression period(R"(\A(\d{4})(?:-Q([1-4])|-W(\d\d)|-(\d\d)(?:-(\d\d))?)?\z)",
                                           QRegularExpression::CaseInsensitiveOption);
    enum Part { Year = 1, Quarter, Week, Month, Day };
    const QRegularExpressionMatch match = period.match(text);
    const auto has = [&](Part part) { return match.capturedLength(part) > 0; };
    const auto number = [&](Part part) { return match.captured(part).toInt(); };
    if (has(Week)) {
        const QDate inFirstWeek(number(Year), 1, 4);
        const QDate monday = inFirstWeek.addDays(7 * (number(Week) - 1) + 1 - inFirstWeek.dayOfWeek());
        return monday.weekNumber() == number(Week) ? std::pair(monday, monday.addDays(6))
                                                   : std::pair(QDate(), QDate());
    }
    const int month = has(Month) ? number(Month) : has(Quarter) ? 3 * number(Quarter) - 2 : 1;
    const QDate first(number(Year), month, has(Day) ? number(Day) : 1);
    return {first, has(Day) ? first : first.addMonths(has(Month) ? 1 : has(Quarter) ? 3 : 12).addDays(-1)};
}

Formula parseColumnFormula(const QString& text, const std::vector<ColumnInfo>& columns)
{
    FormulaScope scope{.columns = {}, .isLevel = {}, .isOfOneRow = true};
    for (const ColumnInfo& column : columns) {
        if (column.type == ColumnType::Number)
            scope.columns << column.name;
    }
    return parseFormula(text, scope);
}

} // namespace

void Derivation::addColumn(const ComputedColumn& column)
{
    const Formula formula = parseColumnFormula(column.formula, schema.columns);
    if (column.name.trimmed().isEmpty())
        throw Error(Tr::tr("A computed column needs a name."));
    if (levelType(schema, column.name))
        throw Error(Tr::tr("There is already a column “%1”. Choose another name for the new column.")
                        .arg(column.name));
    columns.push_back({column.name, formula});
    schema.columns.push_back({column.name, ColumnType::Number});
    schema.measures << column.name;
    if (formula.kind == Formula::Kind::Divide && formula.operands.back().kind != Formula::Kind::Number)
        schema.averaged << column.name;
}

void Derivation::addRange(const RangeFilter& range)
{
    std::optional<LevelParts> parts = splitLevel(schema, range.column);
    if (!parts) // "price > 5"
        parts = splitLevel(schema, range.column.trimmed());
    if (!parts)
        throw unknownColumn(schema, range.column);
    const ColumnInfo& column = schema.columns[parts->column];
    const QString bound = range.bound.trimmed();
    if (column.type == ColumnType::Text)
        throw Error(
            Tr::tr(
                "“%1” holds neither numbers nor dates, so it has no range. Filter it by its values instead.")
                .arg(column.name));
    if (column.type == ColumnType::Date) {
        const auto [first, last] = daysOfPeriod(bound);
        if (!first.isValid())
            throw Error(
                Tr::tr(
                    "“%1” holds dates, and “%2” is none. Write it like 2024-03-31, 2024-03, 2024-Q1 or 2024.")
                    .arg(column.name, bound));
        const bool takesEnd = range.comparison == Comparison::AtMost || range.comparison == Comparison::Above;
        ranges.push_back({column.name, range.comparison, 0, takesEnd ? last : first});
        return;
    }
    bool isNumber = false;
    const double number = bound.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(number))
        throw Error(
            Tr::tr(
                "“%1” holds numbers, and “%2” is none. Write it like 1234.5, with nothing between thousands.")
                .arg(column.name, bound));
    ranges.push_back({column.name, range.comparison, number});
}

bool canMergeKeys(const Schema& schema, const QString& column)
{
    return levelType(schema, column).value_or(ColumnType::Date) != ColumnType::Date &&
           !schema.measures.contains(column);
}

QString describeRange(const RangeFilter& range)
{
    constexpr std::array signs{" < ", " ≤ ", " ≥ ", " > "};
    return range.column + signs.at(std::size_t(range.comparison)) + range.bound;
}

QString describeMerge(const KeyMerge& merge)
{
    return merge.column + ": " + merge.key + " → " + merge.into;
}

} // namespace reptile
