#pragma once

#include "engine/database/address.h"
#include "tests/servers/server_process.h"

namespace reptile::testing
{

/// PostgreSQL in a temporary folder, on a loopback port, with or without TLS. Its one user, analyst, may
/// write, so that only the client keeps a session read-only.
class PostgresServer
{
public:
    PostgresServer() : PostgresServer(QByteArray()) {}
    /// `language` is that of its messages, if it has them.
    explicit PostgresServer(const QByteArray& language);

    DatabaseAddress address(bool usesTls = false) const;
    /// Runs a script through psql, and returns its output. Throws Error when it fails.
    QByteArray run(const QByteArray& script) const;

private:
    QTemporaryDir m_folder;
    int m_port = freePort();
    QString m_certificate;
    std::unique_ptr<ServerProcess> m_process;
};

} // namespace reptile::testing
