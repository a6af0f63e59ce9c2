#pragma once

#include "engine/table/levels.h"

#include <QByteArrayList>

#include <array>

namespace reptile
{

/// SELECT `outputs` `clauses`
struct Select {
    QByteArrayList outputs;
    QByteArray clauses;
};

enum class ValueKind {
    Text,
    Other, ///< Arrays, documents and the like. They are shown as text, and left out of detection.
    Integer,
    Decimal,
    Float,
    Date,
    Time,
};

struct RemoteColumn {
    QString name;
    ValueKind kind = ValueKind::Text;
    QByteArray sql = {};
    bool isNullable = true;
    double centre = 0;   ///< A whole number near the mean of a numeric column.
    bool isHuge = false; ///< Its sums or squares may not fit in a double.

    bool isNumeric() const { return kind >= ValueKind::Integer && kind <= ValueKind::Float; }
    bool isDate() const { return kind >= ValueKind::Date; }
};

struct TimeOptions {
    bool keepsTimes = false;
    bool usesUtc = true; ///< Otherwise the time zone of the server or the column.
};

/// One server's SQL. Every name and value that enters a query passes through name() or text().
class Dialect
{
public:
    virtual ~Dialect() = default;

    virtual QByteArray name(const QString& name) const = 0;
    virtual QByteArray text(const QByteArray& value) const = 0;
    virtual QByteArray render(const Select& select) const = 0;

    /// Gives the schema and the name of each table, and 1 or 0 for whether it needs no schema, stores its own
    /// rows, and is set to skip dead shards. With `wanted`, only those of that name, with or without a
    /// schema.
    virtual Select tables(const QString& wanted) const = 0;
    /// Gives the name and the type of each column, and its position from 1 if table() can rename it, or else
    /// 0.
    virtual Select columns(const QString& schema, const QString& table) const = 0;
    /// Nothing for a type that cannot be selected.
    virtual std::optional<RemoteColumn> column(const QString& name, QByteArray type,
                                               TimeOptions times) const = 0;
    /// What follows FROM. The first columns go by `aliases`.
    virtual QByteArray table(const QString& schema, const QString& table,
                             const QStringList& aliases) const = 0;
    /// What follows FROM to read about one row in `oneIn`, the same ones each time. They may be chosen by
    /// the values of `hashed`.
    virtual QByteArray sample(const QByteArray& table, bool isStored, const QByteArrayList& hashed,
                              std::int64_t oneIn) const = 0;

    virtual QByteArray asText(const RemoteColumn& column) const = 0;
    /// An expression with one value for each period, and the key of such a value.
    virtual QByteArray period(const RemoteColumn& column, DatePart part, TimeOptions times) const = 0;
    virtual QString periodKey(const QString& value, DatePart part) const = 0;
    virtual QByteArray periodLiteral(const QByteArray& value) const = 0;
    /// A condition that is false, not NULL, when the expression is NULL.
    virtual QByteArray isOneOf(const QByteArray& expression, bool isNullable,
                               const QByteArrayList& literals) const = 0;

    virtual QByteArray asDouble(const RemoteColumn& column) const = 0;
    /// `function` (count, sum, min or max) of the column's values that are neither NULL, NaN nor
    /// infinite.
    virtual QByteArray overValues(const char* function, const RemoteColumn& column) const = 0;
    /// An aggregate that gives a centre for spread(). It never fails, but need not be finite.
    virtual QByteArray centre(const RemoteColumn& column) const = 0;
    /// Two aggregates A and B of those n values, whose squared deviations are A − B² / n. A `centre` near
    /// the values keeps that subtraction accurate.
    virtual std::array<QByteArray, 2> spread(const RemoteColumn& column, const QByteArray& centre) const = 0;

    struct GroupCentres {
        QByteArray join;   ///< Follows the table.
        QByteArray centre; ///< For spread().
    };
    /// Gives each row the mean of its own group, of which there must be keys. Nothing where spread() is
    /// accurate without a centre.
    virtual std::optional<GroupCentres> groupCentres(const QByteArray& table, const QByteArrayList& keys,
                                                     const RemoteColumn& column,
                                                     const QByteArray& where) const = 0;
};

const Dialect& postgresDialect();
const Dialect& clickHouseDialect();

} // namespace reptile
