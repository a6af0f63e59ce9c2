#include "engine/database/derived_rows.h"

#include "engine/base/tr.h"

#include <QLocale>

// Expressions, not a subquery, so that a Distributed table still aggregates on its shards.

namespace reptile
{
namespace
{

using Kind = Formula::Kind;

/// A query repeats the expression about twenty times, and ClickHouse takes 256 kB.
constexpr qsizetype longestExpression = 8000;

/// A double that is NULL or NaN where a file has a blank, and never an error of the server's domain checks.
class FormulaSql
{
public:
    explicit FormulaSql(const RemoteTable& table)
        : m_table(table), m_isPostgres(table.connection.address().kind == ServerKind::PostgreSql)
    {
    }

    QByteArray number(double value) const
    {
        const QByteArray digits = QByteArray::number(value, 'e', QLocale::FloatingPointShortest);
        return m_isPostgres ? '(' + digits + ")::float8" : "toFloat64(" + digits + ')';
    }

    QByteArray of(const Formula& formula) const
    {
        if (formula.kind == Kind::Number)
            return number(formula.number);
        if (formula.kind == Kind::Column)
            return '(' + m_table.connection.dialect().asDouble(*m_table.level(formula.name).column) + ')';
        const QByteArray sql = combined(formula.kind, of(formula.operands.front()),
                                        formula.operands.size() > 1 ? of(formula.operands.back()) : "");
        if (sql.size() > longestExpression)
            throw Error(
                Tr::tr("A formula is too long for a database. Compute the column in a view on the server."));
        return sql;
    }

private:
    QByteArray nonZero(const QByteArray& value) const
    {
        return m_isPostgres ? "nullif(" + value + ", 0)" : "ifNull(nullIf(" + value + ", 0), nan)";
    }

    /// ClickHouse gives NaN by itself where PostgreSQL fails.
    QByteArray onlyIf(const QByteArray& condition, const QByteArray& value) const
    {
        return m_isPostgres ? "(CASE WHEN " + condition + " THEN " + value + " END)" : value;
    }

    QByteArray power(const QByteArray& base, const QByteArray& exponent) const
    {
        const QByteArray sql = "power(" + base + ", " + exponent + ')';
        if (!m_isPostgres) // NaN to the power of 0 would be 1.
            return '(' + sql + " + 0 * (" + base + " + " + exponent + "))";
        return onlyIf("(" + base + " >= 0 OR " + exponent + " = floor(" + exponent + ")) AND (" + base +
                          " <> 0 OR " + exponent + " >= 0)",
                      sql);
    }

    QByteArray combined(Kind kind, const QByteArray& left, const QByteArray& right) const
    {
        switch (kind) {
        case Kind::Add:
            return '(' + left + " + " + right + ')';
        case Kind::Subtract:
            return '(' + left + " - " + right + ')';
        case Kind::Multiply:
            return '(' + left + " * " + right + ')';
        case Kind::Divide:
            return '(' + left + " / " + nonZero(right) + ')';
        case Kind::Power:
            return power(left, right);
        case Kind::Log:
            return onlyIf(left + " >= 0", "ln(" + nonZero(left) + ')');
        case Kind::Sqrt:
            return onlyIf(left + " >= 0", "sqrt(" + left + ')');
        default:
            return "abs(" + left + ')';
        }
    }

    const RemoteTable& m_table;
    bool m_isPostgres;
};

void mergeRemoteKeys(RemoteTable& table, const QString& name, const std::vector<KeyMerge>& merges)
{
    const RemoteLevel level = table.level(name);
    RemoteColumn merged = *level.column;
    const bool isInteger = merged.kind == ValueKind::Integer;
    if (merged.isNumeric() && !isInteger)
        throw Error(Tr::tr("In a database, only texts and integers can be merged, and “%1” holds neither.")
                        .arg(name));
    merged.sql = "(CASE";
    for (const KeyMerge& merge : merges) {
        // Each key is one that the server gave, so that of an integer is digits.
        const QByteArray into = merge.into.toUtf8();
        if (merge.column == name)
            merged.sql += " WHEN " + level.isOneOf({merge.key.toUtf8()}, false) + " THEN " +
                          (isInteger ? into : table.connection.dialect().text(into));
    }
    merged.sql += " ELSE " + level.sql + " END)";
    table.columns[std::size_t(level.column - table.columns.data())] = merged;
}

QByteArray rangeCondition(const RemoteTable& table, const Derivation::Range& range)
{
    const Dialect& dialect = table.connection.dialect();
    const RemoteColumn& column = *table.level(range.column).column;
    const QByteArray sign = ' ' + QByteArray(comparisonSigns.at(std::size_t(range.comparison))) + ' ';
    if (range.day.isValid())
        return dialect.period(column, DatePart::Whole, {false, table.times.usesUtc}) + sign +
               dialect.periodLiteral(range.day.toString("yyyyMMdd").toLatin1());
    // PostgreSQL puts NaN above every number.
    const FormulaSql sql(table);
    const QByteArray value = '(' + dialect.asDouble(column) + ')';
    return value + sign + sql.number(range.number) + " AND abs(" + value +
           ") <= " + sql.number(std::numeric_limits<double>::max());
}

} // namespace

void deriveRows(RemoteTable& table, const Derivation& derivation)
{
    QStringList merged;
    for (const KeyMerge& merge : derivation.merges) {
        if (!merged.contains(merge.column))
            mergeRemoteKeys(table, merged.emplace_back(merge.column), derivation.merges);
    }
    for (const Derivation::Computed& computed : derivation.columns) {
        table.columns.push_back({computed.name, ValueKind::Float, FormulaSql(table).of(computed.formula)});
        table.schema.columns.push_back({computed.name, ColumnType::Number});
    }
    for (const Derivation::Range& range : derivation.ranges)
        table.conditions << rangeCondition(table, range);
    table.schema = derivation.schema;
}

} // namespace reptile
