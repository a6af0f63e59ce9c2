#include "engine/import/structure/running_totals.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/table/grouping.h"
#include "engine/table/keys.h"
#include "engine/table/levels.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace reptile
{
namespace
{

struct SeriesKeys {
    std::vector<const Column*> series;
    std::vector<const Column*> time;
};

SeriesKeys seriesKeys(const Table& table)
{
    SeriesKeys keys;
    for (const Hierarchy& hierarchy : table.schema.hierarchies) {
        auto& columns = hierarchy.isTime && keys.time.empty() ? keys.time : keys.series;
        for (const QString& level : hierarchy.levels) {
            if (const Column* column = table.column(level);
                column && (&columns == &keys.time || !hierarchy.isTime))
                columns.push_back(column);
        }
    }
    // Two places of one name in one region are told apart only by their codes.
    for (const Note& note : table.schema.notes) {
        if (note.kind == "code-column")
            keys.series.push_back(table.column(note.columns.first()));
    }
    return keys;
}

std::vector<Code> ranksInTime(const Column& column, const Job& job)
{
    std::vector<Code> order(column.keys.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, [&](Code left, Code right) {
        job.checkpoint();
        return column.type == ColumnType::Date ? column.keys[left] < column.keys[right]
                                               : keyLess(column.keys.text(left), column.keys.text(right));
    });
    std::vector<Code> ranks(order.size());
    for (Code rank = 0; rank < order.size(); ++rank)
        ranks[order[rank]] = rank;
    return ranks;
}

/// Rows by series and then by time.
struct OrderedSeries {
    std::vector<Row> rows;
    std::vector<bool> continues;   ///< The row is in the same series as the one before.
    std::vector<Row> repeatedRows; ///< Not in `rows`, because their series has their period already.
};

OrderedSeries orderSeries(const SeriesKeys& keys, const RowSet& rows, const Job& job)
{
    std::vector<GroupingKey> grouped;
    for (const Column* column : keys.series)
        grouped.push_back(groupingKey(*column));
    std::vector<std::vector<Code>> ranks;
    for (const Column* column : keys.time)
        grouped.push_back(
            {&column->codes, Code(column->keys.size()), ranks.emplace_back(ranksInTime(*column, job))});
    const Grouping grouping = groupRows(grouped, rows, job);

    constexpr Row unset = std::numeric_limits<Row>::max();
    OrderedSeries ordered{
        std::vector<Row>(grouping.groupCount, unset), std::vector<bool>(grouping.groupCount), {}};
    for (std::size_t index = 0; index < rows.size(); ++index) {
        Row& row = ordered.rows[grouping.groupOfRow[index]];
        if (row == unset)
            row = rows[index];
        else
            ordered.repeatedRows.push_back(rows[index]);
    }
    for (Code group = 1; group < grouping.groupCount; ++group) {
        job.checkpoint();
        ordered.continues[group] = std::ranges::all_of(
            std::span(grouping.keyOfGroup).first(keys.series.size()),
            [group](const std::vector<Code>& key) { return key[group] == key[group - 1]; });
    }
    return ordered;
}

/// Whole series, but not many more than 100,000 rows of them.
RowSet someSeries(const Table& table, const SeriesKeys& keys)
{
    const std::size_t share = table.rowCount() / 100'000;
    if (share < 2 || keys.series.empty())
        return RowSet(std::min<std::size_t>(table.rowCount(), 200'000));
    const Column* finest =
        std::ranges::max(keys.series, {}, [](const Column* column) { return column->keys.size(); });
    const std::size_t lastCode = finest->keys.size() / share + 1;
    Buffer<Row> rows;
    finest->codes.visit([&](const auto& codes) {
        for (Row row = 0; row < codes.size() && rows.size() < 200'000; ++row) {
            if (codes[row] <= lastCode)
                rows.push_back(row);
        }
    });
    return RowSet(std::move(rows));
}

bool keepsRising(const Column& measure, const OrderedSeries& ordered)
{
    std::size_t steps = 0;
    std::size_t rises = 0;
    std::size_t falls = 0;
    for (std::size_t index = 1; index < ordered.rows.size(); ++index) {
        const double change = measure.number(ordered.rows[index]) - measure.number(ordered.rows[index - 1]);
        if (ordered.continues[index] && !std::isnan(change)) {
            ++steps;
            rises += change > 0;
            falls += change < 0;
        }
    }
    const auto seriesCount = std::size_t(std::ranges::count(ordered.continues, false));
    return rises >= 8 && steps >= 3 * seriesCount && rises * 10 >= steps && falls * 20 <= rises;
}

constexpr qsizetype mostComparedMeasures = 16;

/// A running total starts with one period's amount, which is a small part of where it ends.
bool startsFromLittle(const Column& measure, const OrderedSeries& ordered)
{
    double starts = 0;
    double growth = 0;
    double previous = std::nan("");
    for (std::size_t index = 0; index < ordered.rows.size(); ++index) {
        const double value = measure.number(ordered.rows[index]);
        previous = ordered.continues[index] ? previous : std::nan("");
        if (std::isnan(value))
            continue;
        starts += std::isnan(previous) ? value : 0;
        growth += std::isnan(previous) ? 0 : value - previous;
        previous = value;
    }
    return starts * 3 <= growth;
}

bool accumulates(const Column& total, const Column& part, const OrderedSeries& ordered)
{
    std::size_t changes = 0;
    std::size_t matches = 0;
    for (std::size_t index = 1; index < ordered.rows.size(); ++index) {
        const double change = total.number(ordered.rows[index]) - total.number(ordered.rows[index - 1]);
        if (ordered.continues[index] && change > 0) {
            ++changes;
            matches += std::abs(change - part.number(ordered.rows[index])) <= 1e-3 * change;
        }
    }
    return matches * 2 > changes;
}

void difference(Column& column, const OrderedSeries& ordered, const Job& job)
{
    Buffer<double> changes(column.rowCount());
    double previous = std::nan("");
    for (std::size_t index = 0; index < ordered.rows.size(); ++index) {
        job.checkpoint();
        const Row row = ordered.rows[index];
        const double value = column.number(row);
        if (!ordered.continues[index])
            previous = std::nan("");
        if (std::isnan(value))
            changes[row] = boxCode(column.textCode(row));
        else
            changes[row] = std::isnan(previous) ? boxCode(blankCode) : value - previous;
        previous = std::isnan(value) ? previous : value;
    }
    column = {{column.name, column.type}, std::move(column.keys), {}, {}, false, std::move(changes)};
}

} // namespace

RunningTotals findRunningTotals(const Table& table, const Job& job)
{
    const SeriesKeys keys = seriesKeys(table);
    if (keys.time.empty() || keys.time.back()->keys.size() > 100'000)
        return {};
    const OrderedSeries ordered = orderSeries(keys, someSeries(table, keys), job);
    RunningTotals found;
    for (const QString& name : table.schema.measures) {
        job.checkpoint();
        if (ordered.repeatedRows.size() * 100 <= ordered.rows.size() &&
            keepsRising(*table.column(name), ordered))
            found.rising << name;
    }
    for (const QString& name : found.rising.mid(0, mostComparedMeasures)) {
        const auto isItsChange = [&](const QString& other) {
            return accumulates(*table.column(name), *table.column(other), ordered);
        };
        job.checkpoint();
        if (!startsFromLittle(*table.column(name), ordered) &&
            std::ranges::none_of(table.schema.measures.mid(0, mostComparedMeasures), isItsChange))
            found.stocks << name;
    }
    return found;
}

void differenceColumns(Table& table, const QStringList& names, const Job& job)
{
    const SeriesKeys keys = seriesKeys(table);
    for (const QString& name : names) {
        if (!table.column(name))
            throw unknownColumn(table.schema, name);
        if (!table.schema.measures.contains(name))
            throw Error(Tr::tr("“%1” cannot be differenced, because it is not a measure. Choose one of %2.")
                            .arg(name, quotedList(table.schema.measures, 10)));
    }
    if (keys.time.empty())
        throw Error(
            Tr::tr(
                "“%1” cannot be differenced, because no column holds dates or years. If the periods are columns, unpivot them too.")
                .arg(names.first()));
    const OrderedSeries ordered = orderSeries(keys, RowSet(table.rowCount()), job);
    if (!ordered.repeatedRows.empty()) {
        throw Error(
            Tr::tr(
                "“%1” cannot be differenced, because line %2 has the same keys and period as an earlier line. Remove one of the two.")
                .arg(names.first(), QString::number(table.origins.line(ordered.repeatedRows.front()))));
    }
    for (Column& column : table.columns) {
        if (names.contains(column.name))
            difference(column, ordered, job);
    }
    table.schema.notes.push_back(
        {"differenced",
         Tr::tr(
             "Running totals were replaced with their change since the previous period: %1. The first period of each series is blank.")
             .arg(quotedList(names)),
         {},
         names});
}

} // namespace reptile
