#include "engine/database/table_survey.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/import/bytes/dictionary.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/structure/hierarchy_detection.h"

#include <algorithm>
#include <cmath>

// The server counts the combinations of keys in a sample. A small Table with those keys then goes through the
// detection that files get.

namespace reptile
{
namespace
{

constexpr std::int64_t mostSurveyedRows = 1 << 16;
constexpr std::size_t mostProfiledColumns = 200;
constexpr std::size_t mostSurveyedKeys = 50;
/// The square of a sum of a trillion such values still fits in a double.
constexpr double largestOrdinaryValue = 1e140;

struct NumberRange {
    double min = -std::numeric_limits<double>::infinity();
    double max = std::numeric_limits<double>::infinity();
};

/// Counts the rows, and finds the centre and the range of each numeric column.
std::vector<NumberRange> profileNumbers(RemoteTable& table, const Job& job)
{
    const Dialect& dialect = table.connection.dialect();
    Select select{{"count(*)", "0"}, "FROM " + table.sql};
    std::vector<std::size_t> profiled;
    for (std::size_t index = 0; index < table.columns.size() && profiled.size() < mostProfiledColumns;
         ++index) {
        if (!table.columns[index].isNumeric())
            continue;
        profiled.push_back(index);
        const RemoteColumn& column = table.columns[index];
        select.outputs << dialect.overValues("min", column) << dialect.overValues("max", column)
                       << dialect.centre(column);
    }
    const ResultRows rows = table.connection.run(select, job);
    std::vector<NumberRange> ranges(table.columns.size());
    if (rows.size() == 0)
        return ranges;
    table.schema.rows = std::int64_t(rows.number(0, 0));
    std::size_t field = 2;
    for (const std::size_t index : profiled) {
        ranges[index] = {rows.number(0, field), rows.number(0, field + 1)};
        const double mean = rows.number(0, field + 2);
        table.columns[index].centre = std::isfinite(mean) ? std::round(mean) : 0;
        table.columns[index].isHuge = std::max(-ranges[index].min, ranges[index].max) > largestOrdinaryValue;
        field += 3;
    }
    return ranges;
}

/// Whether detection needs the column's values. For a number, its name and range rule out most.
bool mayBeKey(const RemoteColumn& column, NumberRange range)
{
    if (!column.isNumeric())
        return column.kind != ValueKind::Other;
    const bool mayBeYears = range.min >= 1000 && range.max <= 2200 && range.min == std::floor(range.min);
    return mayBeYears || namesCode(column.name) || namesGroup(column.name) || calendarUnitNamed(column.name);
}

/// The values of `keys`, and how often each combination of them occurs.
ResultRows countCombinations(const RemoteTable& table, const std::vector<RemoteLevel>& keys, const Job& job)
{
    const Dialect& dialect = table.connection.dialect();
    QByteArrayList values;
    for (const RemoteLevel& key : keys)
        values << (key.column->kind == ValueKind::Text ? "substring(" + key.sql + ", 1, 200)" : key.sql);
    // A few measures tell apart the rows that have the same keys.
    QByteArrayList hashed = values;
    for (const RemoteColumn& column : table.columns) {
        if (column.isNumeric() && hashed.size() < values.size() + 4)
            hashed << dialect.asDouble(column);
    }
    const auto count = [&](const QByteArray& from) {
        return table.connection.run(
            {values + QByteArrayList{"count(*)"}, "FROM " + from + " GROUP BY " + values.join(", ") +
                                                      " LIMIT " + QByteArray::number(2 * mostSurveyedRows)},
            job);
    };
    const std::int64_t oneIn = (table.schema.rows - 1) / mostSurveyedRows + 1;
    if (oneIn == 1)
        return count(table.sql);
    // Where a hash chooses the rows, equal rows are chosen together. A table of few different rows then gives
    // a poor sample, and is counted again with a share of them that still keeps the answer small.
    ResultRows sampled = count(dialect.sample(table.sql, table.isStored, hashed, oneIn));
    const auto found = std::int64_t(sampled.size());
    if (found * 16 > mostSurveyedRows)
        return sampled;
    const std::int64_t denser = oneIn * (found + 1) / mostSurveyedRows + 1;
    return count(denser == 1 ? table.sql : dialect.sample(table.sql, table.isStored, hashed, denser));
}

/// For each row of the stand-in table, the combination that it repeats.
std::vector<Row> repeatCombinations(const ResultRows& combinations, std::size_t countField)
{
    double total = 0;
    for (std::size_t row = 0; row < combinations.size(); ++row)
        total += combinations.number(row, countField);
    const double scale = std::min(1.0, double(mostSurveyedRows) / total);
    std::vector<Row> rows;
    for (std::size_t row = 0; row < combinations.size(); ++row)
        rows.insert(rows.end(), std::size_t(std::ceil(combinations.number(row, countField) * scale)),
                    Row(row));
    return rows;
}

Column columnOfKeys(const ColumnInfo& info, const QStringList& keys, const std::vector<Row>& rows)
{
    Dictionary dictionary;
    std::vector<Code> codes;
    for (const QString& key : keys)
        codes.push_back(dictionary.encode(key.toStdString()));
    Column column{info, std::move(dictionary).takeKeys(), {}, {}, true, {}};
    column.codes.append(rows, codes);
    for (Code code = 0; code < column.keys.size() && info.type == ColumnType::Number; ++code)
        column.keyValues.push_back(code == blankCode ? undefined : column.keys.text(code).toDouble());
    return column;
}

Table standIn(const RemoteTable& table, const std::vector<NumberRange>& ranges, const Job& job)
{
    std::vector<RemoteLevel> keys;
    for (std::size_t index = 0; index < table.columns.size() && keys.size() < mostSurveyedKeys; ++index) {
        if (mayBeKey(table.columns[index], ranges[index]))
            keys.push_back(table.level(table.columns[index]));
    }
    const ResultRows combinations = keys.empty() ? ResultRows(1) : countCombinations(table, keys, job);
    const std::vector<Row> rows = repeatCombinations(combinations, keys.size());

    Table result;
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        const ColumnInfo& info = table.schema.columns[index];
        const auto key = std::ranges::find(keys, &table.columns[index], &RemoteLevel::column);
        if (key != keys.end()) {
            QStringList texts;
            for (std::size_t row = 0; row < combinations.size(); ++row)
                texts << key->keyOf(combinations.bytes(row, std::size_t(key - keys.begin())));
            result.columns.push_back(columnOfKeys(info, texts, rows));
        } else if (info.type == ColumnType::Number) {
            // Of a measure, detection only asks whether it varies.
            const QStringList texts{"0", ranges[index].min < ranges[index].max ? "0.5" : "0"};
            result.columns.push_back(columnOfKeys(info, texts, std::vector<Row>(rows.size())));
        }
        job.checkpoint();
    }
    result.schema.rows = std::int64_t(rows.size());
    result.schema.columns.assign(result.columns.begin(), result.columns.end());
    return result;
}

/// The notes of detection, without the counts and lines that only a file has.
std::vector<Note> surveyNotes(const RemoteTable& table, const Table& keys)
{
    std::vector<Note> notes = table.schema.notes;
    for (Note note : keys.schema.notes) {
        if (note.kind == "hierarchy-breaks")
            note.message = Tr::tr("A few rows put a “%1” under an unusual “%2”. They were kept as they are.")
                               .arg(note.columns.value(1), note.columns.value(0));
        note.lines.clear();
        notes.push_back(note);
    }
    for (const Hierarchy& hierarchy : keys.schema.hierarchies) {
        for (const QString& level : hierarchy.levels) {
            const Column* column = keys.column(level);
            if (column && column->codes.histogram(column->keys.size())[blankCode] > 0)
                notes.push_back(
                    {"blank-keys",
                     Tr::tr("In some rows “%1” is NULL or empty. They were kept, as the group “(blank)”.")
                         .arg(level),
                     {},
                     {level}});
        }
    }
    for (const RemoteColumn& column : table.columns) {
        if (column.kind == ValueKind::Time && !table.times.keepsTimes)
            notes.push_back({"times",
                             Tr::tr("“%1” is grouped by day. The time of day can be kept (--keep-times).")
                                 .arg(column.name),
                             {},
                             {column.name}});
    }
    return notes;
}

} // namespace

void surveyTable(RemoteTable& table, const Job& job)
{
    job.report(Tr::tr("Counting the rows"));
    const std::vector<NumberRange> ranges = profileNumbers(table, job);
    if (table.schema.rows == 0)
        throw Error(Tr::tr("The table has no rows. Choose another one."));
    job.report(Tr::tr("Finding hierarchies"));
    Table keys = standIn(table, ranges, job);
    detectStructure(keys, job);
    table.schema.hierarchies = keys.schema.hierarchies;
    table.schema.measures = keys.schema.measures;
    table.schema.notes = surveyNotes(table, keys);
}

} // namespace reptile
