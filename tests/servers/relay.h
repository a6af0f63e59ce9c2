#pragma once

#include <QThread>

#include <atomic>

namespace reptile::testing
{

/// Stands between a client and a loopback server, to count the bytes of answers and to break connections.
class Relay
{
public:
    /// `host` is the loopback address on which it listens.
    explicit Relay(int serverPort, const QString& host = "127.0.0.1");
    ~Relay();

    int port() const { return m_port; }

    std::atomic<qint64> answeredBytes = 0;
    /// A connection is closed once the server has sent this many bytes on it.
    std::atomic<qint64> cutAfter = std::numeric_limits<qint64>::max();
    /// Connections stay open, and nothing passes.
    std::atomic<bool> isSilent = false;

private:
    QThread m_thread;
    int m_port = 0;
};

} // namespace reptile::testing
