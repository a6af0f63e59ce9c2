#include "engine/derive/derived_table.h"

#include "engine/base/number_format.h"
#include "engine/base/parallel.h"

#include <cmath>
#include <numeric>

namespace reptile
{
namespace
{

constexpr std::size_t computedBlockRows = 4096;

std::vector<double> valuesInRows(const Formula& formula, const Table& table, std::size_t begin,
                                 std::size_t end)
{
    std::vector<double> values(end - begin, formula.number);
    if (formula.kind == Formula::Kind::Column) {
        const double* numbers = table.column(formula.name)->numbers(begin, values.size(), values.data());
        return {numbers, numbers + values.size()};
    }
    if (formula.operands.empty())
        return values;
    const std::vector<double> left = valuesInRows(formula.operands.front(), table, begin, end);
    if (formula.operands.size() > 1)
        values = valuesInRows(formula.operands.back(), table, begin, end);
    std::ranges::transform(left, values, values.begin(), [&](double first, double second) {
        const double value = arithmetic(formula.kind, first, second);
        return std::isfinite(value) ? value : undefined;
    });
    return values;
}

Column computedColumn(const Derivation::Computed& computed, const Table& table, const Job& job)
{
    Column column{{computed.name, ColumnType::Number}, {}, {}, {}, false, Buffer<double>(table.rowCount())};
    parallelBlocks(table.rowCount(), computedBlockRows, [&](std::size_t begin, std::size_t end) {
        job.checkpoint();
        // Adding zero makes one key of 0 and -0.
        std::ranges::transform(
            valuesInRows(computed.formula, table, begin, end), column.cells.data() + begin,
            [](double value) { return std::isfinite(value) ? value + 0.0 : boxCode(blankCode); });
    });
    return column;
}

void mergeKeys(Column& column, const KeyMerge& merge)
{
    const auto codeOf = [&](const QString& key) {
        const std::string text = key.toStdString();
        Code code = 0;
        while (code < column.keys.size() && column.keys[code] != text)
            ++code;
        return code;
    };
    if (!column.isCoded) {
        std::ranges::replace(column.cells, merge.key.toDouble(), merge.into.toDouble());
        return;
    }
    std::vector<Code> translation(column.keys.size());
    std::iota(translation.begin(), translation.end(), 0);
    translation.at(codeOf(merge.key)) = codeOf(merge.into);
    // The codes are wide enough for every key that the column has.
    column.codes.translate(translation);
}

template <typename Value>
bool compares(const Value& value, Comparison comparison, const Value& bound)
{
    return comparison == Comparison::Below     ? value < bound
           : comparison == Comparison::AtMost  ? value <= bound
           : comparison == Comparison::AtLeast ? value >= bound
                                               : value > bound;
}

/// For each key of a date column. A month counts as its first day.
std::vector<bool> daysInRange(const Column& column, const Derivation::Range& range, const Job& job)
{
    std::vector<bool> passes;
    for (Code code = 0; code < column.keys.size(); ++code) {
        job.checkpoint();
        const QString key = column.keys.text(code);
        const QDate day = QDate::fromString(key.size() == 7 ? key + "-01" : key.left(10), Qt::ISODate);
        passes.push_back(day.isValid() && compares(day, range.comparison, range.day));
    }
    return passes;
}

void keepRanges(Table& table, const std::vector<Derivation::Range>& ranges, const Job& job)
{
    std::vector<Row> rows(table.rowCount());
    std::iota(rows.begin(), rows.end(), 0);
    for (const Derivation::Range& range : ranges) {
        job.checkpoint();
        const Column& column = *table.column(range.column);
        if (range.day.isValid()) {
            const std::vector<bool> passes = daysInRange(column, range, job);
            std::erase_if(rows, [&](Row row) { return !passes[column.codes[row]]; });
        } else {
            std::erase_if(
                rows, [&](Row row) { return !compares(column.number(row), range.comparison, range.number); });
        }
    }
    table.select(rows);
}

} // namespace

Table derivedTable(Table table, const Derivation& derivation, const Job& job)
{
    for (const KeyMerge& merge : derivation.merges)
        mergeKeys(*std::ranges::find(table.columns, merge.column, &Column::name), merge);
    for (const Derivation::Computed& computed : derivation.columns)
        table.columns.push_back(computedColumn(computed, table, job));
    if (!derivation.ranges.empty())
        keepRanges(table, derivation.ranges, job);
    table.schema = derivation.schema;
    return table;
}

} // namespace reptile
