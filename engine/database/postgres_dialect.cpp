#include "engine/database/dialect.h"

#include "engine/database/result_rows.h"

#include <map>

namespace reptile
{
namespace
{

ValueKind postgresKind(const QByteArray& type)
{
    using enum ValueKind;
    static const std::map<QByteArray, ValueKind> kinds{
        {"text", Text},    {"varchar", Text}, {"bpchar", Text},     {"name", Text},       {"char", Text},
        {"citext", Text},  {"enum", Text},    {"bool", Text},       {"uuid", Text},       {"int2", Integer},
        {"int4", Integer}, {"int8", Integer}, {"numeric", Decimal}, {"money", Decimal},   {"float4", Float},
        {"float8", Float}, {"date", Date},    {"timestamp", Time},  {"timestamptz", Time}};
    const auto found = kinds.find(type);
    return found == kinds.end() ? Other : found->second;
}

class PostgresDialect : public Dialect
{
public:
    QByteArray name(const QString& name) const override
    {
        return '"' + name.toUtf8().replace('"', "\"\"") + '"';
    }

    QByteArray text(const QByteArray& value) const override
    {
        // E'' means the same whatever standard_conforming_strings is. The server refuses an escaped NUL, at
        // which the client library would cut the query short.
        QByteArray escaped =
            QByteArray(value).replace('\\', "\\\\").replace('\'', "''").replace('\0', "\\x00");
        // A SQL_ASCII database holds any bytes, but the query must be UTF-8.
        if (!value.isValidUtf8())
            escaped = decodeCell(escaped.toStdString()).toLatin1();
        return "E'" + escaped + '\'';
    }

    QByteArray render(const Select& select) const override
    {
        // As text, values reach us without a detour through the driver's types.
        return "SELECT (" + select.outputs.join(")::text, (") + ")::text " + select.clauses;
    }

    Select tables(const QString& wanted) const override
    {
        const QByteArray condition =
            wanted.isEmpty()
                ? QByteArray(
                      "n.nspname NOT IN ('pg_catalog', 'information_schema') AND NOT c.relispartition AND "
                      "has_any_column_privilege(c.oid, 'SELECT')")
                : text(wanted.toUtf8()) + "::text IN (c.relname::text, n.nspname || '.' || c.relname)";
        return {{"n.nspname", "c.relname", "pg_table_is_visible(c.oid)::int",
                 "(c.relkind IN ('r', 'm', 'p'))::int", "0"},
                "FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace "
                "WHERE c.relkind IN ('r', 'm', 'p', 'v', 'f') AND " +
                    condition};
    }

    Select columns(const QString& schema, const QString& table) const override
    {
        // A domain can be over another domain.
        const QByteArray baseType =
            "(WITH RECURSIVE chain(oid) AS (SELECT a.atttypid UNION ALL SELECT d.typbasetype FROM chain "
            "JOIN pg_catalog.pg_type d USING (oid) WHERE d.typtype = 'd') "
            "SELECT CASE b.typtype WHEN 'e' THEN 'enum' ELSE b.typname END FROM chain "
            "JOIN pg_catalog.pg_type b USING (oid) WHERE b.typtype <> 'd')";
        return {
            {"a.attname", baseType, "a.place"},
            "FROM (SELECT attrelid, attnum, attname, atttypid, row_number() OVER (ORDER BY attnum) AS place "
            "FROM pg_catalog.pg_attribute WHERE attrelid = " +
                text(name(schema) + '.' + name(table)) +
                "::regclass AND attnum > 0 AND NOT attisdropped) a "
                "WHERE has_column_privilege(a.attrelid, a.attnum, 'SELECT') ORDER BY a.attnum"};
    }

    std::optional<RemoteColumn> column(const QString& columnName, QByteArray type,
                                       TimeOptions times) const override
    {
        // The table's alias keeps ORDER BY from taking a name for that of an output.
        QByteArray sql = "t." + name(columnName);
        if (type == "money")
            sql += "::numeric";
        if (type == "timestamptz" && times.usesUtc)
            sql = '(' + sql + " AT TIME ZONE 'UTC')";
        return RemoteColumn{columnName, postgresKind(type), sql};
    }

    QByteArray table(const QString& schema, const QString& table, const QStringList& aliases) const override
    {
        QByteArrayList names;
        for (const QString& alias : aliases)
            names << name(alias);
        return name(schema) + '.' + name(table) + " AS t" +
               (names.isEmpty() ? QByteArray() : '(' + names.join(", ") + ')');
    }

    QByteArray sample(const QByteArray& table, bool isStored, const QByteArrayList& hashed,
                      std::int64_t oneIn) const override
    {
        if (isStored)
            return table + " TABLESAMPLE BERNOULLI (100.0 / " + QByteArray::number(oneIn) +
                   ") REPEATABLE (1)";
        return table + " WHERE hashtextextended(ROW(" + hashed.join(", ") + ")::text, 1) % " +
               QByteArray::number(oneIn) + " = 0";
    }

    QByteArray asText(const RemoteColumn& column) const override { return column.sql + "::text"; }

    QByteArray period(const RemoteColumn& column, DatePart part, TimeOptions times) const override
    {
        constexpr std::array units{"second", "year", "quarter", "month", "week"};
        const QByteArray start =
            QByteArray("date_trunc('") + units.at(std::size_t(part)) + "', " + column.sql + "::timestamp)";
        if (part != DatePart::Whole)
            return start + "::date";
        return column.kind == ValueKind::Time && times.keepsTimes ? start : column.sql + "::date";
    }

    QString periodKey(const QString& value, DatePart part) const override
    {
        return part != DatePart::Whole && value.endsWith("BC") ? QString() : deriveKey(value, part);
    }

    QByteArray periodLiteral(const QByteArray& value) const override { return text(value); }

    QByteArray isOneOf(const QByteArray& expression, bool, const QByteArrayList& literals) const override
    {
        return '(' + expression + " IS NOT NULL AND " + expression + " IN (" + literals.join(", ") + "))";
    }

    QByteArray asDouble(const RemoteColumn& column) const override
    {
        if (column.kind != ValueKind::Decimal)
            return column.sql + "::float8";
        // A numeric can lie outside the range of a double, at either end, and then its cast fails.
        return "CASE WHEN abs(" + column.sql + ") > 1.7976931348623157e308 THEN 'NaN' WHEN abs(" +
               column.sql + ") < 1e-307 THEN 0 ELSE " + column.sql + "::float8 END";
    }

    QByteArray overValues(const char* function, const RemoteColumn& column) const override
    {
        // The server fails where a double overflows. Numerics are slow, but have room, and text keeps all
        // digits.
        const bool needsRoom =
            column.isHuge && (qstrcmp(function, "sum") == 0 || qstrcmp(function, "var_pop") == 0);
        const QByteArray call = function + ('(' + asDouble(column) + (needsRoom ? "::text::numeric)" : ")"));
        // PostgreSQL puts NaN above infinity, so one comparison leaves out both.
        return column.kind == ValueKind::Integer
                   ? call
                   : call + " FILTER (WHERE abs(" + asDouble(column) + ") < 'Infinity')";
    }

    /// None is needed, and avg would fail on huge values.
    QByteArray centre(const RemoteColumn&) const override { return "0"; }

    std::array<QByteArray, 2> spread(const RemoteColumn& column, const QByteArray&) const override
    {
        // Since version 12, var_pop accumulates deviations from the running mean.
        return {overValues("var_pop", column) + " * " + overValues("count", column), "0"};
    }

    std::optional<GroupCentres> groupCentres(const QByteArray&, const QByteArrayList&, const RemoteColumn&,
                                             const QByteArray&) const override
    {
        return std::nullopt;
    }
};

} // namespace

const Dialect& postgresDialect()
{
    static const PostgresDialect dialect;
    return dialect;
}

} // namespace reptile
