#pragma once

#include "app/state/shared_result.h"
#include "engine/base/job.h"

#include <QObject>

#include <map>

namespace reptile
{

class Session;

/// Runs jobs one at a time on a thread that owns the engine's Session. Each job belongs to a lane, and only
/// the newest job of a lane is ever heard from. Use it from the GUI thread, where it also calls back.
class Worker : public QObject
{
    Q_OBJECT

public:
    enum class Priority {
        Foreground,
        Background, ///< Gives way to every foreground job, and then starts again.
        Idle        ///< The same towards both others.
    };
    /// Any address that identifies the caller, who must cancel() it before its callbacks dangle.
    using Lane = const void*;
    using Result = std::shared_ptr<const void>;

    struct Task {
        QString label; ///< Shown as progress until the engine reports a stage.
        Priority priority = Priority::Foreground;
        std::function<Result(Session&, const Job&)> work = {};
        std::function<void(const Result&)> done = {};
        std::function<void(const QString& message)> failed = {};
        std::function<void()> stopped = {}; ///< By stopAll().
    };

    explicit Worker(QObject* parent = nullptr);
    /// Cancels the running job and waits for it. Calls nobody back.
    ~Worker() override;

    /// Cancels the lane's earlier job.
    void submit(Lane lane, Task task);

    /// Submits `work`, and passes what it returns to `done`. `work` must capture by value.
    template <typename Work, typename Done>
    void run(Lane lane, const QString& label, Work work, Done done,
             const std::function<void(const QString&)>& failed)
    {
        using Value = std::invoke_result_t<Work, Session&, const Job&>;
        submit(lane,
               {.label = label,
                .work = [work](Session& session, const Job& job) { return shareResult(work(session, job)); },
                .done = [done](const Result& result) { done(*static_cast<const Value*>(result.get())); },
                .failed = failed});
    }

    bool hasJob(Lane lane) const { return m_tickets.contains(lane); }
    /// Makes the next job read all files again. Unlike a job, this cannot be cancelled.
    void forgetData();

    /// Drops the lane's job without calling back.
    void cancel(Lane lane);
    /// The user's Cancel: drops every job, and tells each.
    void stopAll();

    /// True until every job has called back, or has been cancelled and has left the thread.
    bool isBusy() const { return m_busy; }

signals:
    void busyChanged(bool busy);
    /// `fraction` is negative when it is unknown.
    void progressed(const QString& stage, double fraction);
    /// A job was dropped, but a server goes on with its query.
    void leftRunning(const QString& message);

private slots:
    void deliver();

private:
    struct Ticket {
        quint64 number = 0;
        Task task;
    };
    class Thread;

    void updateBusy();

    std::map<Lane, Ticket> m_tickets;
    quint64 m_lastNumber = 0;
    bool m_busy = false;
    std::unique_ptr<Thread> m_thread;
};

} // namespace reptile
