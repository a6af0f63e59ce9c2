#pragma once

#include <QString>

namespace reptile
{

enum class ServerKind { PostgreSql, ClickHouse };

/// What a URL such as postgresql://user@host:port/db?timeout=60 says. It never holds a password.
struct DatabaseAddress {
    static constexpr int defaultTimeout = 600;
    static constexpr int longestTimeout = 86'400;
    static constexpr int defaultMaxGroups = 1'000'000;
    static constexpr int highestMaxGroups = 100'000'000;

    ServerKind kind = ServerKind::PostgreSql;
    QString host = {};
    int port = 0;
    QString user = {};     ///< Empty for the server's default.
    QString database = {}; ///< Likewise.
    /// With TLS, the certificate and the host's name are always verified.
    bool usesTls = true;
    QString certificateFile = {}; ///< The authorities to trust instead of the system's.
    int timeout = defaultTimeout; ///< Seconds for each query.
    int maxGroups = defaultMaxGroups;

    /// Throws Error, whose message repeats nothing that could be a password.
    static DatabaseAddress fromUrl(const QString& url);
    QString toUrl() const;

    /// user@host:port
    QString account() const;

    bool operator==(const DatabaseAddress&) const = default;
};

int defaultPort(ServerKind kind, bool usesTls);
/// Whether the host is this computer, to which TLS is off unless it is asked for.
bool isLoopback(const QString& host);

} // namespace reptile
