#include "engine/import/cells/column_survey.h"

#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/date_parser.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/settled_import.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

class Surveyor
{
public:
    Surveyor(const Column& column, const ImportOptions& options) : m_column(column), m_options(options)
    {
        if (const auto chosen = options.columnTypes.find(column.name); chosen != options.columnTypes.end())
            m_chosen = chosen->second;
        m_mayHaveNumericDates = m_chosen == ColumnType::Date || (!m_chosen && namesDate(column.name));
    }

    ColumnSurvey run(const Job& job)
    {
        m_survey.counts = m_column.codes.histogram(m_column.keys.size());
        const std::size_t filled = m_column.rowCount() - m_survey.counts[blankCode];
        for (Code code = 1; code < m_column.keys.size() && m_chosen != ColumnType::Text; ++code) {
            job.checkpoint();
            const std::string_view cell = trimmed(m_column.keys[code]);
            if (m_survey.counts[code] == 0 || isChosenMissing(cell, m_options) || addNumber(cell, code) ||
                addDate(cell, code))
                continue;
            if (isMissingMark(cell) || (m_options.allows(Guess::SheetCells) && isSheetError(cell)) ||
                totalLabel(cell) != TotalLabel::None)
                continue;
            m_survey.others += m_survey.counts[code];
            ++m_otherKeys;
            if (!m_chosen && m_survey.others * 2 > filled)
                return std::move(m_survey);
        }
        m_survey.hasNumericDates = m_survey.numbers > 0 && m_numericDates * 10 >= m_survey.numbers * 9;
        if (m_survey.hasNumericDates)
            m_survey.dates += std::exchange(m_survey.numbers, 0);
        m_survey.type = m_chosen ? *m_chosen : keptType().value_or(likeliestType());
        return std::move(m_survey);
    }

private:
    bool addNumber(std::string_view cell, Code code)
    {
        const std::optional<ParsedNumber> point = parseNumber(cell, '.');
        const std::optional<ParsedNumber> comma =
            cell.find_first_of(".,") == std::string_view::npos && point ? point : parseNumber(cell, ',');
        if (!point && !comma)
            return false;
        const std::size_t rows = m_survey.counts[code];
        const ParsedNumber& number = point ? *point : *comma;
        if (!point || !comma || point->value != comma->value)
            m_survey.decimalMark.add(point.has_value(), comma.has_value(), code, rows);
        m_survey.numbers += rows;
        if (!number.unit.empty()) {
            m_survey.units[number.unit] += rows;
            m_hasUnitOfMeasure |= !number.isCurrency;
        }
        if (number.isBare) {
            m_bare += rows;
            m_padded += number.hasLeadingZero ? rows : 0;
            m_fewestDigits = std::min(m_fewestDigits, number.digits);
            m_mostDigits = std::max(m_mostDigits, number.digits);
        }
        m_hasFractions |=
            number.value != std::floor(number.value) || cell.find_first_of("eE+ ") != std::string_view::npos;
        if (m_mayHaveNumericDates && dateFromNumber(number.value))
            m_numericDates += rows;
        return true;
    }

    bool addDate(std::string_view cell, Code code)
    {
        const bool isYearFirst = m_options.dateOrder == DateOrder::YearFirst;
        const std::optional<ParsedDate> dayFirst =
            parseDate(cell, isYearFirst ? DateOrder::YearFirst : DateOrder::DayFirst);
        const bool isSettled = dayFirst && !dayFirst->dependsOnOrder;
        const std::optional<ParsedDate> monthFirst =
            isSettled ? dayFirst : parseDate(cell, DateOrder::MonthFirst);
        if (!dayFirst && !monthFirst) {
            m_seasons += isSeason(cell) ? m_survey.counts[code] : 0;
            return false;
        }
        const ParsedDate& date = dayFirst ? *dayFirst : *monthFirst;
        if (!isSettled && date.day != date.month)
            m_survey.dateOrder.add(dayFirst.has_value(), monthFirst.has_value(), code, m_survey.counts[code]);
        m_survey.dates += m_survey.counts[code];
        m_survey.hasDottedDates |= date.isDotted;
        m_survey.hasTimes |= date.seconds != 0;
        m_seasons += isSeason(cell) ? m_survey.counts[code] : 0;
        return true;
    }

    /// 2010-11 can be a school year.
    static bool isSeason(std::string_view cell)
    {
        double first = 0;
        return cell.size() == 7 && isDigit(cell[5]) && isDigit(cell[6]) &&
               parsePlainNumber(cell.substr(0, 4), 0, first) &&
               (int(first) + 1) % 100 == (cell[5] - '0') * 10 + (cell[6] - '0');
    }

    bool looksLikeCodes() const
    {
        constexpr int exactDigits = 15;
        const bool isOfOneLength = m_fewestDigits == m_mostDigits;
        if (namesCode(m_column.name))
            return m_padded > 0 || m_survey.others > 0 || m_hasFractions || m_mostDigits > exactDigits;
        if (m_bare < m_survey.numbers)
            return false;
        if (m_padded == 0)
            return m_fewestDigits > exactDigits && !namesAmount(m_column.name);
        return !namesAmount(m_column.name) && (isOfOneLength || m_padded > 1 || namesGroup(m_column.name));
    }

    /// The type that a saved analysis has, as long as most cells fit it. Codes stay text without a leading
    /// zero.
    std::optional<ColumnType> keptType() const
    {
        const std::optional<ColumnType> type = settledType(m_options, m_column.name);
        const std::size_t fitting = type == ColumnType::Date ? m_survey.dates : m_survey.numbers;
        return type == ColumnType::Text || fitting * 2 > m_survey.numbers + m_survey.dates + m_survey.others
                   ? type
                   : std::nullopt;
    }

    ColumnType likeliestType()
    {
        const std::size_t values = std::max(m_survey.numbers, m_survey.dates);
        const std::size_t misfits = m_survey.others + std::min(m_survey.numbers, m_survey.dates);
        const bool hasFewMisfits = values >= 4 * misfits || (values > misfits && m_otherKeys <= 3) ||
                                   (values == 1 && misfits == 1 && namesAmount(m_column.name));
        if (values == 0)
            return ColumnType::Text;
        if (m_survey.dates > m_survey.numbers) {
            const bool isSeasons = m_seasons >= m_survey.dates + m_survey.others && m_column.keys.size() > 2;
            return hasFewMisfits && !isSeasons ? ColumnType::Date : ColumnType::Text;
        }
        // Sizes such as "500 g" and "1 kg" name a kind of thing.
        const bool hasMixedUnits = m_hasUnitOfMeasure && m_survey.units.size() > 1;
        if (looksLikeCodes() || (m_survey.others > 0 && namesGroup(m_column.name)))
            return ColumnType::Text;
        m_survey.isMostlyNumbers = values > misfits && (hasMixedUnits || !hasFewMisfits);
        return hasFewMisfits && !hasMixedUnits ? ColumnType::Number : ColumnType::Text;
    }

    const Column& m_column;
    const ImportOptions& m_options;
    std::optional<ColumnType> m_chosen;
    bool m_mayHaveNumericDates = false;
    ColumnSurvey m_survey;
    std::size_t m_otherKeys = 0;
    std::size_t m_numericDates = 0;
    std::size_t m_seasons = 0;
    std::size_t m_bare = 0;
    std::size_t m_padded = 0;
    int m_fewestDigits = std::numeric_limits<int>::max();
    int m_mostDigits = 0;
    bool m_hasFractions = false;
    bool m_hasUnitOfMeasure = false;
};

} // namespace

void ReadingCounts::add(bool allowsFirst, bool allowsSecond, Code code, std::size_t rows)
{
    const std::size_t kind = !allowsSecond ? 0 : !allowsFirst ? 1 : 2;
    (kind == 0 ? first : kind == 1 ? second : ambiguous) += rows;
    if (examples.at(kind) == blankCode)
        examples.at(kind) = code;
}

ColumnSurvey surveyColumn(const Column& column, const ImportOptions& options, const Job& job)
{
    return Surveyor(column, options).run(job);
}

bool isChosenMissing(std::string_view cell, const ImportOptions& options)
{
    return !options.missingMarks.isEmpty() && options.missingMarks.contains(toQString(cell));
}

} // namespace reptile
