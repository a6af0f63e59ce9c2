#pragma once

#include "engine/database/connection.h"

namespace reptile
{

/// A column, or a part of its dates, ready to group and to filter by.
struct RemoteLevel {
    QString name;
    const Dialect* dialect;
    const RemoteColumn* column;
    DatePart part;
    QByteArray sql;

    /// The key of a value of `sql`, as a clean file has it. NULL and NaN are blank.
    QString keyOf(std::string_view value) const;
    /// A condition that is never NULL. `values` are values of `sql`.
    QByteArray isOneOf(const QByteArrayList& values, bool orNull) const;
};

/// A table or a view on a server.
struct RemoteTable {
    /// Reads the columns. `name` is exact, with or without its schema.
    RemoteTable(const DatabaseAddress& address, const QString& name, TimeOptions timeOptions, const Job& job);

    RemoteLevel level(const RemoteColumn& column, DatePart part = DatePart::Whole) const;
    /// Throws Error for an unknown name.
    RemoteLevel level(const QString& name) const;

    Connection connection;
    TimeOptions times;
    QByteArray sql;
    bool isStored = false;
    std::vector<RemoteColumn> columns; ///< In the order of `schema.columns`.
    Schema schema;
    QByteArrayList conditions; ///< Only the rows that meet them count.
};

/// The names of the first tables that the user may read, those that need no schema first.
QStringList tableNames(const Connection& connection, const Job& job);

} // namespace reptile
