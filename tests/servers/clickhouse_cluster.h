#pragma once

#include "engine/database/address.h"
#include "tests/servers/server_process.h"

#include <array>

namespace reptile::testing
{

/// Two ClickHouse shards in a temporary folder, on loopback ports, as the cluster `pair`. The users are
/// - analyst, who may write;
/// - viewer, with readonly = 1;
/// - reader, with readonly = 2;
/// - careless, whose profile skips dead shards and cuts answers short;
/// - locked, who skips dead shards and cannot change that.
///
/// If REPTILE_TEST_CHDB names the folder of the package chdb, one such engine behind chdb_server.js holds the
/// rows of both shards instead. It has only the first three users, and no shard of it can be killed.
class ClickHouseCluster
{
public:
    ClickHouseCluster();

    /// Of the first shard.
    DatabaseAddress address(bool usesTls = false) const;
    /// Returns the output. Throws Error when the statement fails.
    QByteArray run(const QByteArray& sql, std::size_t shard = 0) const;
    /// Creates the table NAME_part on each shard, and the Distributed table NAME over them.
    void createDistributed(const QByteArray& name, const QByteArray& columns,
                           const QByteArray& order = "tuple()") const;

    void killShard(std::size_t shard) { m_shards.at(shard).process.reset(); }
    void startShard(std::size_t shard);

private:
    struct Shard {
        int httpPort = freePort();
        int httpsPort = freePort();
        int nativePort = freePort();
        std::unique_ptr<ServerProcess> process;
    };

    QString m_chdb = qEnvironmentVariable("REPTILE_TEST_CHDB");
    std::size_t m_shardCount = m_chdb.isEmpty() ? 2 : 1;
    QTemporaryDir m_folder;
    QString m_certificate;
    std::array<Shard, 2> m_shards;
};

} // namespace reptile::testing
