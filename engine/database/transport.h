#pragma once

#include "engine/database/address.h"
#include "engine/database/result_rows.h"

#include <atomic>
#include <memory>

namespace reptile
{

/// One query on its way. The caller's thread sets the flags.
struct Statement {
    QByteArray id; ///< Hexadecimal digits by which the query is found on the server.
    QByteArray sql;
    std::size_t columns = 0;
    bool wantsMergedRows = false;          ///< ClickHouse's setting `final`, if it can be sent.
    std::atomic<bool> isUnwanted = false;  ///< The server is being asked to stop it.
    std::atomic<bool> isAbandoned = false; ///< Nobody waits any more.
};

/// Carries read-only queries to one server. Each call blocks, uses a connection of its own, and is made on a
/// thread of its own.
class Transport
{
public:
    virtual ~Transport() = default;

    /// The whole answer, or else Error. A query must have two columns or more, so that the text of an error
    /// cannot pass for a row.
    virtual ResultRows execute(const Statement& statement) = 0;
    /// Asks the server to stop the query, if it is running. Throws Error when the server refuses.
    virtual void stop(const Statement& statement) = 0;
};

/// Seconds within which a server must accept a connection.
inline constexpr int connectTimeout = 15;
/// Seconds after the timeout at which the server ends a query by itself, in case this program cannot.
inline constexpr int serverTimeoutMargin = 2;

/// Opens each transaction. Settings that end with it are safe behind a connection pool. The time zone goes
/// back to the server's, because from Qt 6.8 on the driver sets UTC.
inline constexpr auto postgresTransactionStart =
    "BEGIN READ ONLY; SET LOCAL extra_float_digits = 3; SET LOCAL DateStyle = ISO; SET LOCAL TimeZone TO DEFAULT";

std::shared_ptr<Transport> postgresTransport(const DatabaseAddress& address);
std::shared_ptr<Transport> clickHouseTransport(const DatabaseAddress& address);

} // namespace reptile
