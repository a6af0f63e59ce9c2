#pragma once

#include "engine/base/job.h"
#include "engine/database/dialect.h"
#include "engine/database/transport.h"

namespace reptile
{

/// Runs queries on one server, with cancellation and a timeout. It may be used from several threads, and
/// stays usable after any error, because each query connects anew.
class Connection
{
public:
    explicit Connection(DatabaseAddress address);

    const DatabaseAddress& address() const { return m_address; }
    const Dialect& dialect() const { return m_dialect; }
    /// Sets Statement::wantsMergedRows from now on. Call it before other threads use the connection.
    void askForMergedRows() { m_wantsMergedRows = true; }

    /// The whole answer. Before it throws Cancelled, or Error for a timeout, it stops the query on the
    /// server, or says that it could not: see QueryLeftRunning.
    ResultRows run(const Select& select, const Job& job) const;

private:
    DatabaseAddress m_address;
    const Dialect& m_dialect;
    std::shared_ptr<Transport> m_transport;
    bool m_wantsMergedRows = false;
};

} // namespace reptile
