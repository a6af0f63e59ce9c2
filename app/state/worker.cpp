#include "app/state/worker.h"

#include "engine/base/error.h"
#include "engine/database/database_errors.h"
#include "engine/project/session.h"

#include <QThread>

#include <condition_variable>
#include <deque>
#include <mutex>

#ifdef Q_OS_LINUX
#include <unistd.h>
#endif

namespace reptile
{
namespace
{

/// The engine keeps every core busy, so at equal priority the window would get only a share of one.
void giveWayToTheWindow()
{
#ifdef Q_OS_LINUX
    // Linux ignores Qt's priorities. Its niceness is a thread's own, and passes to the threads that it
    // starts.
    constexpr int aThirdOfTheWeight = 5;
    std::ignore = nice(aThirdOfTheWeight);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

} // namespace

/// The queue and the thread. One mutex guards all that the two threads share.
class Worker::Thread : public QThread
{
public:
    struct Order {
        Lane lane = nullptr;
        quint64 number = 0;
        QString label;
        Worker::Priority priority = Worker::Priority::Foreground;
        std::function<Result(Session&, const Job&)> work;
    };
    struct Outcome {
        Lane lane = nullptr;
        quint64 number = 0;
        Result result = {};
        std::optional<QString> error = {};
        QString leftRunning = {};
    };
    struct Progress {
        QString stage;
        double fraction = -1;
    };

    explicit Thread(Worker* owner) : m_owner(owner) { setObjectName("worker"); }

    ~Thread() override
    {
        {
            const std::lock_guard lock(m_mutex);
            m_quitting = true;
            m_job.cancel();
        }
        m_wake.notify_one();
        wait();
        // Orders the thread's last steps before the destruction of the members, also for the sanitizer.
        const std::lock_guard lock(m_mutex);
    }

    void enqueue(Order order)
    {
        const std::lock_guard lock(m_mutex);
        if (m_running && order.priority < m_running->priority) {
            m_queue.push_front(*std::exchange(m_running, std::nullopt));
            m_job.cancel();
        }
        m_queue.push_back(std::move(order));
        m_wake.notify_one();
    }

    void withdraw(Lane lane)
    {
        const std::lock_guard lock(m_mutex);
        std::erase_if(m_queue, [lane](const Order& order) { return order.lane == lane; });
        if (m_running && m_running->lane == lane) {
            m_running.reset();
            m_job.cancel();
        }
    }

    void forgetData()
    {
        const std::lock_guard lock(m_mutex);
        m_mustReload = true;
    }

    bool isWorking()
    {
        const std::lock_guard lock(m_mutex);
        return m_working;
    }

    std::pair<std::vector<Outcome>, std::optional<Progress>> takeNews()
    {
        const std::lock_guard lock(m_mutex);
        m_announced = false;
        return {std::exchange(m_outcomes, {}), std::exchange(m_progress, std::nullopt)};
    }

private:
    void run() override
    {
        giveWayToTheWindow();
        std::unique_lock lock(m_mutex);
        Session session;
        while (true) {
            m_wake.wait(lock, [this] { return m_quitting || !m_queue.empty(); });
            if (m_quitting)
                return;
            const Order order = takeNext();
            const Job job = m_job;
            const bool mustReload = std::exchange(m_mustReload, false);
            lock.unlock();
            if (mustReload)
                session.reload();
            Outcome outcome = perform(order, session, job);
            lock.lock();
            // A job that was withdrawn or that gave way is no longer the running one.
            outcome.number = m_running ? order.number : 0;
            m_outcomes.push_back(std::move(outcome));
            m_running.reset();
            m_working = false;
            announce();
        }
    }

    Order takeNext()
    {
        const auto next = std::ranges::min_element(m_queue, {}, &Order::priority);
        m_running = std::move(*next);
        m_queue.erase(next);
        m_working = true;
        m_job = Job([this](const QString& stage, double fraction) {
            const std::lock_guard lock(m_mutex);
            m_progress = Progress{stage, fraction};
            announce();
        });
        m_progress = Progress{m_running->label};
        announce();
        return *m_running;
    }

    static Outcome perform(const Order& order, Session& session, const Job& job)
    {
        Outcome outcome{order.lane};
        try {
            outcome.result = order.work(session, job);
        } catch (const QueryLeftRunning& cancelled) {
            outcome.error = outcome.leftRunning = cancelled.message();
        } catch (const Error& error) {
            outcome.error = error.message();
        } catch (const std::bad_alloc&) {
            outcome.error =
                Worker::tr("There is not enough memory for this. Close other programs, or add a filter.");
        } catch (const std::exception& error) {
            outcome.error =
                Worker::tr(
                    "Something went wrong inside Reptile (%1). Your analysis is kept; please report this.")
                    .arg(QString::fromLocal8Bit(error.what()));
        }
        return outcome;
    }

    /// However much happens here, at most one call waits in the GUI thread's event queue.
    void announce()
    {
        if (!std::exchange(m_announced, true))
            QMetaObject::invokeMethod(m_owner, "deliver", Qt::QueuedConnection);
    }

    Worker* m_owner;
    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::deque<Order> m_queue;
    std::optional<Order> m_running;
    Job m_job;
    std::vector<Outcome> m_outcomes;
    std::optional<Progress> m_progress;
    bool m_working = false;
    bool m_announced = false;
    bool m_mustReload = false;
    bool m_quitting = false;
};

Worker::Worker(QObject* parent) : QObject(parent), m_thread(std::make_unique<Thread>(this))
{
    m_thread->start();
}

Worker::~Worker() = default;

void Worker::submit(Lane lane, Task task)
{
    m_thread->withdraw(lane);
    m_thread->enqueue({lane, ++m_lastNumber, task.label, task.priority, std::exchange(task.work, {})});
    m_tickets[lane] = {m_lastNumber, std::move(task)};
    updateBusy();
}

void Worker::forgetData()
{
    m_thread->forgetData();
}

void Worker::cancel(Lane lane)
{
    if (m_tickets.erase(lane) == 0)
        return;
    m_thread->withdraw(lane);
    // Not at once, since callers cancel from their destructors.
    QMetaObject::invokeMethod(this, "deliver", Qt::QueuedConnection);
}

void Worker::stopAll()
{
    const auto stopped = std::exchange(m_tickets, {});
    for (const auto& [lane, ticket] : stopped)
        m_thread->withdraw(lane);
    for (const auto& [lane, ticket] : stopped) {
        if (ticket.task.stopped && !m_tickets.contains(lane))
            ticket.task.stopped();
    }
    updateBusy();
}

void Worker::deliver()
{
    const auto [outcomes, progress] = m_thread->takeNews();
    if (progress)
        emit progressed(progress->stage, progress->fraction);
    for (const Thread::Outcome& outcome : outcomes) {
        if (!outcome.leftRunning.isEmpty())
            emit leftRunning(outcome.leftRunning);
        const auto ticket = m_tickets.find(outcome.lane);
        if (ticket == m_tickets.end() || ticket->second.number != outcome.number)
            continue;
        const Task task = std::move(ticket->second.task);
        m_tickets.erase(ticket);
        if (outcome.error && task.failed)
            task.failed(*outcome.error);
        else if (!outcome.error && task.done)
            task.done(outcome.result);
    }
    updateBusy();
}

void Worker::updateBusy()
{
    const bool busy = !m_tickets.empty() || m_thread->isWorking();
    if (std::exchange(m_busy, busy) != busy)
        emit busyChanged(busy);
}

} // namespace reptile
