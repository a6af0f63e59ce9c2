#pragma once

#include "engine/database/address.h"

#include <QByteArrayList>
#include <QThread>

#include <functional>
#include <mutex>

namespace reptile::testing
{

/// An HTTP server on loopback, on a thread of its own, for answers that a real server cannot be made to give.
class ScriptedServer
{
public:
    struct Reply {
        int status = 200; ///< 0 for no answer at all.
        QByteArray body = {};
        QByteArray headers = {}; ///< Each line ends with CR LF.
        int delayMs = 0;
    };
    /// Is given the whole request, on the server's thread.
    using Script = std::function<Reply(const QByteArray& request)>;

    /// Refuses every password.
    ScriptedServer();
    explicit ScriptedServer(const Script& script);
    ~ScriptedServer();

    /// As a ClickHouse server, for the user "ann".
    DatabaseAddress address() const;
    QByteArrayList requests() const;

private:
    QThread m_thread;
    int m_port = 0;
    mutable std::mutex m_mutex;
    QByteArrayList m_requests;
};

} // namespace reptile::testing
