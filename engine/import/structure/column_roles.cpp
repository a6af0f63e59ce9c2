#include "engine/import/structure/column_roles.h"

#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/notes.h"
#include "engine/import/structure/value_roles.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

bool holdsYears(const Column& column)
{
    const std::vector<double> values = fewWholeValues(column);
    if (values.empty() || values.front() < 1000 || values.back() > 2200)
        return false;
    const QString name = column.name.toLower();
    if (calendarUnitNamed(column.name) == CalendarUnit::Year || namesDate(column.name) ||
        name.endsWith("year") || name == "time")
        return true;
    if (values.size() < 2 || values.front() < 1900 || values.back() > 2100 || namesAmount(column.name) ||
        namesCode(column.name))
        return false;
    const double step = values[1] - values[0];
    const auto isUneven = [step](double left, double right) { return right - left != step; };
    return step <= 5 && std::ranges::adjacent_find(values, isUneven) == values.end() &&
           column.rowCount() >= 2 * values.size();
}

bool numbersRows(const Column& column)
{
    static const QRegularExpression indexName(R"(^(column_1|Unnamed: 0|index|row|#|no\.?|nr|n°)$)",
                                              QRegularExpression::CaseInsensitiveOption);
    const std::size_t rows = std::min<std::size_t>(column.rowCount(), 1000);
    std::size_t rising = 0;
    for (std::size_t row = 1; row < rows; ++row)
        rising += column.number(row) == column.number(row - 1) + 1;
    return rising * 2 >= rows && indexName.match(column.name).hasMatch();
}

bool holdsYearsOrPeriods(const Column& column)
{
    static const QRegularExpression period(
        R"(^(FY ?)?(19|20)\d\d([ -]?([QTSH][1-4]|W\d\d?)|[-/]\d\d(\d\d)?)$)");
    if (column.type == ColumnType::Number)
        return holdsYears(column);
    if (column.type != ColumnType::Text || column.keys.size() < 2 || column.keys.size() > 10'000)
        return false;
    for (Code code = 1; code < column.keys.size(); ++code) {
        if (!period.match(column.keys.text(code)).hasMatch() &&
            totalLabel(column.keys[code]) == TotalLabel::None)
            return false;
    }
    return period.match(column.keys.text(1)).hasMatch();
}

Role roleByName(const Column& column, Vocabulary vocabulary)
{
    if (column.type == ColumnType::Date || holdsYearsOrPeriods(column))
        return Role::Period;
    const std::optional<CalendarUnit> unit = calendarUnitNamed(column.name, vocabulary);
    const auto isNumberKey = [&](Code code) { return std::ranges::all_of(column.keys[code], isDigit); };
    if (column.type == ColumnType::Text)
        return unit && column.keys.size() > 1 && isNumberKey(1) ? Role::Period : Role::Key;
    if (namesCoordinate(column.name, vocabulary) || numbersRows(column))
        return Role::Other;
    if (unit && !fewWholeValues(column).empty())
        return Role::Period;
    const bool isWhole =
        std::ranges::none_of(column.keyValues, [](double value) { return value > std::floor(value); });
    if (namesCode(column.name, vocabulary) || (namesGroup(column.name, vocabulary) && isWhole))
        return column.isCoded ? Role::Key : Role::Other;
    return Role::Measure;
}

} // namespace

std::vector<double> fewWholeValues(const Column& column)
{
    std::vector<double> values;
    if (column.keyValues.size() > 1000)
        return values;
    std::ranges::copy_if(column.keyValues, std::back_inserter(values),
                         [](double value) { return !std::isnan(value); });
    if (std::ranges::any_of(values, [](double value) { return value != std::floor(value); }))
        return {};
    std::ranges::sort(values);
    return values;
}

std::vector<Role> columnRoles(const Table& table, const ImportOptions& options, const Job& job)
{
    std::vector<Role> roles;
    for (const Column& column : table.columns)
        roles.push_back(hasNote(table, "periods", column.name) ||
                                hasNote(table, "longer-periods", column.name) ||
                                hasNote(table, "mixed-periods", column.name)
                            ? Role::Period
                            : roleByName(column, vocabularyOf(options)));
    if (!options.allows(Guess::Roles))
        return roles;
    reviseRoles(table, roles, job);
    for (std::size_t index = 0; index < roles.size(); ++index) {
        const Column& column = table.columns[index];
        if (column.type == ColumnType::Number &&
            (options.differenced.contains(column.name) || column.name == options.unpivotValue))
            roles[index] = Role::Measure;
    }
    return roles;
}

} // namespace reptile
