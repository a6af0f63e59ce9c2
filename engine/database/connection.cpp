#include "engine/database/connection.h"

#include "engine/database/database_errors.h"

#include <QDeadlineTimer>
#include <QLoggingCategory>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QUuid>

#include <future>
#include <thread>

namespace reptile
{
namespace
{

using namespace std::chrono_literals;

Q_LOGGING_CATEGORY(queryLog, "reptile.database", QtWarningMsg)

/// Work on a thread that is left behind if it is stuck in a network call. It must own all that it uses.
template <typename Value>
class Background
{
public:
    template <typename Work>
    explicit Background(Work work)
    {
        std::packaged_task<Value()> task(std::move(work));
        m_result = task.get_future();
        m_thread = std::thread(std::move(task));
    }
    ~Background()
    {
        if (!m_result.valid() || finishesWithin(0ms))
            m_thread.join();
        else
            m_thread.detach();
    }

    bool finishesWithin(std::chrono::milliseconds time) const
    {
        return m_result.wait_for(time) == std::future_status::ready;
    }
    Value take() { return m_result.get(); }

private:
    std::future<Value> m_result;
    std::thread m_thread;
};

/// Asks again and again, because a request to stop can overtake the query itself. Returns why the request
/// failed, if it did and the query goes on.
QString stopOnServer(const std::shared_ptr<Transport>& transport, const std::shared_ptr<Statement>& statement,
                     const Background<ResultRows>& query)
{
    statement->isUnwanted = true;
    const auto abandon = qScopeGuard([&] { statement->isAbandoned = true; });
    for (const QDeadlineTimer patience(2s); !patience.hasExpired();) {
        QString failure;
        try {
            Background<void> request([transport, statement] { transport->stop(*statement); });
            if (request.finishesWithin(std::chrono::milliseconds(patience.remainingTime())))
                request.take();
        } catch (const Error& error) {
            failure = error.message();
        }
        if (query.finishesWithin(100ms))
            break;
        if (!failure.isEmpty())
            return failure;
    }
    return {};
}

} // namespace

Connection::Connection(DatabaseAddress address)
    : m_address(std::move(address)),
      m_dialect(m_address.kind == ServerKind::ClickHouse ? clickHouseDialect() : postgresDialect()),
      m_transport(m_address.kind == ServerKind::ClickHouse ? clickHouseTransport(m_address)
                                                           : postgresTransport(m_address))
{
}

ResultRows Connection::run(const Select& select, const Job& job) const
{
    job.checkpoint();
    const auto statement = std::make_shared<Statement>();
    statement->id = QUuid::createUuid().toByteArray(QUuid::Id128);
    statement->sql = m_dialect.render(select);
    statement->columns = std::size_t(select.outputs.size());
    statement->wantsMergedRows = m_wantsMergedRows;
    qCDebug(queryLog).noquote() << QString::fromUtf8(statement->sql);

    const QDeadlineTimer deadline(m_address.timeout * 1s);
    Background<ResultRows> query(
        [transport = m_transport, statement] { return transport->execute(*statement); });
    while (!query.finishesWithin(10ms)) {
        if (!job.isCancelled() && !deadline.hasExpired())
            continue;
        const QString failure = stopOnServer(m_transport, statement, query);
        if (job.isCancelled() && !failure.isEmpty()) {
            // Logged too, because most callers catch Cancelled and look no further.
            const QString message = notStoppedMessage(m_address, failure);
            qCWarning(queryLog).noquote() << QString(message).remove(QRegularExpression("\\p{Cc}"));
            throw QueryLeftRunning(message);
        }
        job.checkpoint();
        throw failure.isEmpty() ? queryTimedOut(m_address) : queryTimedOutAndRuns(m_address, failure);
    }
    return query.take();
}

} // namespace reptile
