#include "engine/database/dialect.h"

#include <QRegularExpression>

// Only SQL that both version 18.16 and current versions take. Expressions are repeated rather than given
// aliases, because an alias would hide a column of the same name.

namespace reptile
{
namespace
{

QByteArray backslashQuoted(const QByteArray& value, char quote)
{
    QByteArray quoted(1, quote);
    for (const char byte : value) {
        if (byte == quote || byte == '\\')
            quoted.append('\\').append(byte);
        else if (static_cast<unsigned char>(byte) < ' ' || static_cast<unsigned char>(byte) > '~')
            quoted.append("\\x").append(QByteArray(1, byte).toHex());
        else
            quoted.append(byte);
    }
    return quoted + quote;
}

/// Turns Wrapper(T) and Wrapper(function, T) into T.
bool unwrapType(QByteArray& type, const QByteArray& wrapper, bool hasFunction = false)
{
    if (!type.startsWith(wrapper + '('))
        return false;
    type = type.mid(type.indexOf(hasFunction ? ',' : '(') + 1).chopped(1).trimmed();
    return true;
}

ValueKind clickHouseKind(const QByteArray& type)
{
    const auto is = [&](const char* pattern) {
        return QRegularExpression(QRegularExpression::anchoredPattern(QLatin1String(pattern)),
                                  QRegularExpression::DotMatchesEverythingOption)
            .match(QString::fromUtf8(type))
            .hasMatch();
    };
    if (is("U?Int(8|16|32|64)"))
        return ValueKind::Integer;
    if (is("Decimal.*|U?Int(128|256)"))
        return ValueKind::Decimal;
    if (is("B?Float\\d+"))
        return ValueKind::Float;
    if (is("Date(32)?"))
        return ValueKind::Date;
    if (is("DateTime.*"))
        return ValueKind::Time;
    return is("String|FixedString.*|Enum.*|Bool|UUID") ? ValueKind::Text : ValueKind::Other;
}

QByteArray rowHash(const QByteArrayList& expressions)
{
    return "cityHash64(ifNull(cityHash64(" + expressions.join("), 0), ifNull(cityHash64(") + "), 0))";
}

class ClickHouseDialect : public Dialect
{
public:
    QByteArray name(const QString& name) const override { return backslashQuoted(name.toUtf8(), '`'); }
    QByteArray text(const QByteArray& value) const override { return backslashQuoted(value, '\''); }

    QByteArray render(const Select& select) const override
    {
        return "SELECT " + select.outputs.join(", ") + ' ' + select.clauses + " FORMAT TabSeparated";
    }

    Select tables(const QString& wanted) const override
    {
        const QByteArray literal = text(wanted.toUtf8());
        const QByteArray skipsShards = "match(engine_full, 'skip_unavailable_shards = .?(1|true)')";
        return {
            {"database", "name", "database = currentDatabase()", "1", wanted.isEmpty() ? "0" : skipsShards},
            "FROM system.tables WHERE " +
                (wanted.isEmpty() ? QByteArray("lower(database) NOT IN ('system', 'information_schema')")
                                  : "name = " + literal + " OR concat(database, '.', name) = " + literal)};
    }

    Select columns(const QString& schema, const QString& table) const override
    {
        return {{"name", "type", "0"},
                "FROM system.columns WHERE database = " + text(schema.toUtf8()) +
                    " AND `table` = " + text(table.toUtf8()) + " AND default_kind != 'EPHEMERAL'"};
    }

    std::optional<RemoteColumn> column(const QString& columnName, QByteArray type, TimeOptions) const override
    {
        if (type.startsWith("AggregateFunction"))
            return std::nullopt;
        unwrapType(type, "SimpleAggregateFunction", true);
        unwrapType(type, "LowCardinality");
        const bool isNullable = unwrapType(type, "Nullable");
        const ValueKind kind = clickHouseKind(type);
        // A plain String stays bare, so that the primary key can serve a filter on it.
        const bool needsCast = kind == ValueKind::Other || (kind == ValueKind::Text && type != "String");
        return RemoteColumn{columnName, kind,
                            needsCast ? "toString(" + name(columnName) + ')' : name(columnName), isNullable};
    }

    QByteArray table(const QString& schema, const QString& table, const QStringList&) const override
    {
        return name(schema) + '.' + name(table);
    }

    QByteArray sample(const QByteArray& table, bool, const QByteArrayList& hashed,
                      std::int64_t oneIn) const override
    {
        return table + " WHERE " + rowHash(hashed) + " % " + QByteArray::number(oneIn) + " = 0";
    }

    QByteArray asText(const RemoteColumn& column) const override
    {
        return column.isNumeric() ? "toString(" + column.sql + ')' : column.sql;
    }

    /// Periods are numbers such as 202101, because toStartOfMonth and its kin wrap around before 1970.
    QByteArray period(const RemoteColumn& column, DatePart part, TimeOptions times) const override
    {
        const bool hasTime = column.kind == ValueKind::Time;
        const QByteArray of = '(' + column.sql + (hasTime && times.usesUtc ? ", 'UTC')" : ")");
        switch (part) {
        case DatePart::Whole:
            return (hasTime && times.keepsTimes ? "toYYYYMMDDhhmmss" : "toYYYYMMDD") + of;
        case DatePart::Year:
            return "toYear" + of;
        case DatePart::Quarter:
            return "(toYear" + of + " * 10 + toQuarter" + of + ')';
        case DatePart::Month:
            return "toYYYYMM" + of;
        case DatePart::Week:
            return "(toISOYear" + of + " * 100 + toISOWeek" + of + ')';
        }
        return {};
    }

    QString periodKey(const QString& value, DatePart part) const override
    {
        if (part == DatePart::Quarter || part == DatePart::Week)
            return value.left(4) + (part == DatePart::Week ? "-W" : "-Q") + value.mid(4);
        QString key = value.left(4);
        const QLatin1String separators("-- ::");
        for (qsizetype index = 0; index < separators.size() && 4 + 2 * index < value.size(); ++index)
            key += separators[index] + value.mid(4 + 2 * index, 2);
        return key;
    }

    QByteArray periodLiteral(const QByteArray& value) const override
    {
        return QByteArray::number(value.toLongLong());
    }

    QByteArray isOneOf(const QByteArray& expression, bool isNullable,
                       const QByteArrayList& literals) const override
    {
        const QByteArray test = expression + " IN (" + literals.join(", ") + ')';
        return isNullable ? "ifNull(" + test + ", 0)" : test;
    }

    QByteArray asDouble(const RemoteColumn& column) const override
    {
        const QByteArray number = "toFloat64(" + column.sql + ')';
        return column.isNullable ? "ifNull(" + number + ", nan)" : number;
    }

    QByteArray overValues(const char* function, const RemoteColumn& column) const override
    {
        return wherePresent(function, asDouble(column), column);
    }

    QByteArray centre(const RemoteColumn& column) const override { return overValues("avg", column); }

    /// varPop loses all digits of large values, and varPopStable fails on the Distributed tables of 18.16.
    std::array<QByteArray, 2> spread(const RemoteColumn& column, const QByteArray& centre) const override
    {
        const QByteArray deviation = '(' + asDouble(column) + " - (" + centre + "))";
        return {wherePresent("sum", deviation + " * " + deviation, column),
                wherePresent("sum", deviation, column)};
    }

    std::optional<GroupCentres> groupCentres(const QByteArray& table, const QByteArrayList& keys,
                                             const RemoteColumn& column,
                                             const QByteArray& where) const override
    {
        // GLOBAL sends the means to the shards, so that no row leaves its shard.
        return GroupCentres{" GLOBAL ANY LEFT JOIN (SELECT " + rowHash(keys) + " AS reptile_group, " +
                                centre(column) + " AS reptile_centre FROM " + table + where +
                                " GROUP BY reptile_group) AS reptile_centres ON " + rowHash(keys) +
                                " = reptile_group",
                            "ifNull(reptile_centre, 0)"};
    }

private:
    QByteArray wherePresent(const QByteArray& function, const QByteArray& argument,
                            const RemoteColumn& column) const
    {
        if (!column.isNullable && column.kind != ValueKind::Float)
            return function + '(' + argument + ')';
        return function + "If(" + argument + ", isFinite(" + asDouble(column) + "))";
    }
};

} // namespace

const Dialect& clickHouseDialect()
{
    static const ClickHouseDialect dialect;
    return dialect;
}

} // namespace reptile
