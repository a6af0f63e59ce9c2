#include "engine/database/remote_table.h"

#include "engine/base/tr.h"
#include "engine/database/merged_rows.h"
#include "engine/table/column.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

enum TableField { SchemaField, NameField, NeedsNoSchemaField, IsStoredField, SkipsShardsField };
enum ColumnField { ColumnNameField, TypeField, PositionField };

QString qualifiedName(const ResultRows& tables, std::size_t row)
{
    return tables.text(row, SchemaField) + u'.' + tables.text(row, NameField);
}

/// A table that needs no schema wins, also when its name has a dot.
std::optional<std::size_t> rowOfTable(const ResultRows& tables, const QString& name)
{
    std::optional<std::size_t> found;
    for (std::size_t row = 0; row < tables.size(); ++row) {
        if (tables.number(row, NeedsNoSchemaField) != 0 && tables.text(row, NameField) == name)
            return row;
        if (qualifiedName(tables, row) == name)
            found = row;
    }
    return found;
}

Error unknownTable(const Connection& connection, const QString& name, const Job& job)
{
    QStringList names = tableNames(connection, job);
    if (names.isEmpty())
        return Error(
            Tr::tr("There is no table “%1”, nor any other that %2 may read. Check the name of the database.")
                .arg(name, connection.address().account()));
    std::ranges::stable_partition(
        names, [&](const QString& known) { return known.contains(name, Qt::CaseInsensitive); });
    return Error(Tr::tr("There is no table “%1”. Choose one of %2.").arg(name, quotedList(names, 10)));
}

/// A query cannot spell a name that is not UTF-8, so the columns up to the last such one are renamed by
/// position.
QStringList columnAliases(const ResultRows& columns)
{
    QStringList aliases;
    for (std::size_t row = 0; row < columns.size(); ++row) {
        if (QByteArrayView(columns.bytes(row, ColumnNameField)).isValidUtf8())
            continue;
        while (double(aliases.size()) < columns.number(row, PositionField))
            aliases << "reptile_column_" + QString::number(aliases.size() + 1);
    }
    return aliases;
}

/// Trims the text itself, since a double would merge long numbers.
QString decimalKey(QString text)
{
    if (text.contains(u'.')) {
        while (text.endsWith(u'0'))
            text.chop(1);
        if (text.endsWith(u'.'))
            text.chop(1);
    }
    return text;
}

} // namespace

QString RemoteLevel::keyOf(std::string_view value) const
{
    QString text = decodeCell(value);
    if (text.isEmpty() || (column->isNumeric() && text.endsWith("nan", Qt::CaseInsensitive)))
        return {};
    if (column->isDate())
        return dialect->periodKey(text, part);
    if (column->kind == ValueKind::Decimal)
        return decimalKey(text);
    if (column->kind != ValueKind::Float)
        return text;
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? toQString(numberKey(number)) : text;
}

QByteArray RemoteLevel::isOneOf(const QByteArrayList& values, bool orNull) const
{
    QByteArrayList literals;
    for (const QByteArray& value : values) {
        if (column->isDate())
            literals << dialect->periodLiteral(value);
        else if (column->kind != ValueKind::Integer)
            literals << dialect->text(value);
        else if (value.startsWith('-'))
            literals << QByteArray::number(value.toLongLong());
        else
            literals << QByteArray::number(value.toULongLong());
    }
    QByteArrayList tests;
    if (!literals.isEmpty())
        tests << dialect->isOneOf(sql, column->isNullable, literals);
    if (orNull && column->isNullable)
        tests << sql + " IS NULL";
    return tests.isEmpty() ? QByteArray("(0 = 1)") : '(' + tests.join(" OR ") + ')';
}

RemoteTable::RemoteTable(const DatabaseAddress& address, const QString& name, TimeOptions timeOptions,
                         const Job& job)
    : connection(address), times(timeOptions)
{
    const Dialect& dialect = connection.dialect();
    const ResultRows tables = connection.run(dialect.tables(name), job);
    const std::optional<std::size_t> row = rowOfTable(tables, name);
    if (!row)
        throw unknownTable(connection, name, job);
    if (tables.number(*row, SkipsShardsField) != 0)
        throw Error(
            Tr::tr(
                "The table “%1” is set to skip shards that do not answer (skip_unavailable_shards), so its counts could be partial. Use a Distributed table without that setting.")
                .arg(name));
    const QString schemaName = tables.text(*row, SchemaField);
    const QString tableName = tables.text(*row, NameField);
    isStored = tables.number(*row, IsStoredField) != 0;

    const ResultRows described = connection.run(dialect.columns(schemaName, tableName), job);
    const QStringList aliases = columnAliases(described);
    sql = dialect.table(schemaName, tableName, aliases);
    for (std::size_t index = 0; index < described.size(); ++index) {
        const QString columnName = described.text(index, ColumnNameField);
        const QString inQueries =
            aliases.value(qsizetype(described.number(index, PositionField)) - 1, columnName);
        std::optional<RemoteColumn> column =
            dialect.column(inQueries, described.text(index, TypeField).toUtf8(), times);
        if (!column)
            continue;
        column->name = columnName;
        const ColumnType other = column->isDate() ? ColumnType::Date : ColumnType::Text;
        schema.columns.push_back({column->name, column->isNumeric() ? ColumnType::Number : other});
        columns.push_back(*column);
    }
    if (columns.empty())
        throw Error(Tr::tr("The table “%1” has no column that %2 may read.").arg(name, address.account()));
    if (address.kind == ServerKind::ClickHouse)
        readMergedRows(*this, schemaName, tableName, job);
}

RemoteLevel RemoteTable::level(const RemoteColumn& column, DatePart part) const
{
    const Dialect& dialect = connection.dialect();
    RemoteLevel result{levelName(column.name, part), &dialect, &column, part, column.sql};
    if (column.isDate())
        result.sql = dialect.period(column, part, times);
    else if (column.kind != ValueKind::Integer)
        result.sql = dialect.asText(column);
    return result;
}

RemoteLevel RemoteTable::level(const QString& name) const
{
    const std::optional<LevelParts> parts = splitLevel(schema, name);
    if (!parts)
        throw unknownColumn(schema, name);
    return level(columns[parts->column], parts->part);
}

QStringList tableNames(const Connection& connection, const Job& job)
{
    Select select = connection.dialect().tables({});
    select.clauses += " ORDER BY " + select.outputs[NeedsNoSchemaField] + " DESC, " +
                      select.outputs[SchemaField] + ", " + select.outputs[NameField] + " LIMIT 5000";
    const ResultRows tables = connection.run(select, job);
    QStringList names;
    for (std::size_t row = 0; row < tables.size(); ++row)
        names << (tables.number(row, NeedsNoSchemaField) != 0 ? tables.text(row, NameField)
                                                              : qualifiedName(tables, row));
    return names;
}

} // namespace reptile
