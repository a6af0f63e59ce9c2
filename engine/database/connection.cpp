#include "engine/database/connection.h"

#include "engine/database/database_errors.h"

#include <QDeadlineTimer>
#include <QLoggingCategory>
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

/// Asks again and again, because a request to stop can overtake the query itself.
void stopOnServer(const std::shared_ptr<Transport>& transport, const std::shared_ptr<Statement>& statement,
                  const Background<ResultRows>& query)
{
    statement->isUnwanted = true;
    const QDeadlineTimer patience(2s);
    do {
        const Background<void> request([transport, statement] { transport->stop(*statement); });
        request.finishesWithin(std::chrono::milliseconds(patience.remainingTime()));
    } while (!query.finishesWithin(100ms) && !patience.hasExpired());
    statement->isAbandoned = true;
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
    qCDebug(queryLog).noquote() << QString::fromUtf8(statement->sql);

    const QDeadlineTimer deadline(m_address.timeout * 1s);
    Background<ResultRows> query(
        [transport = m_transport, statement] { return transport->execute(*statement); });
    while (!query.finishesWithin(10ms)) {
        if (job.isCancelled() || deadline.hasExpired()) {
            stopOnServer(m_transport, statement, query);
            job.checkpoint();
            throw queryTimedOut(m_address);
        }
    }
    return query.take();
}

} // namespace reptile
