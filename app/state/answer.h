#pragma once

#include "app/state/worker.h"
#include "engine/project/analysis.h"

#include <optional>

namespace reptile
{

/// All that a result depends on.
struct Question {
    Analysis analysis;
    GroupKey where = {};
    QString subject = {}; ///< A hierarchy, a level, a key or a formula.
    Complaint complaint = {};
    int attempt = 0;    ///< Rises when the files are read again, or stopped work is resumed.
    QString level = {}; ///< Of the periods.

    bool operator==(const Question&) const = default;
};

/// The part of Answer that does not depend on the type of the result.
class PendingAnswer
{
public:
    enum class State { Unasked, Running, Ready, Failed, Stopped };

    PendingAnswer(const PendingAnswer&) = delete;
    PendingAnswer& operator=(const PendingAnswer&) = delete;

    /// Does nothing when this is already the question. Otherwise the result is null until the worker has it.
    void ask(const Question& question);
    void clear();

    bool isAbout(const Question& question) const { return m_question == question; }
    State state() const { return m_state; }
    const QString& error() const { return m_error; }

protected:
    using Compute = std::function<Worker::Result(Session&, const Question&, const Job&)>;

    PendingAnswer(Worker& worker, QString label, Compute compute, std::function<void()> onSettled,
                  Worker::Priority priority);
    ~PendingAnswer();

    const Worker::Result& result() const { return m_result; }

private:
    void start();
    void settle(State state);

    Worker& m_worker;
    QString m_label;
    Compute m_compute;
    std::function<void()> m_onSettled;
    Worker::Priority m_priority;
    std::optional<Question> m_question;
    State m_state = State::Unasked;
    Worker::Result m_result;
    QString m_error;
};

/// The engine's answer to the latest question. A controller asks on every change of the workspace and then
/// shows what is there, so it needs no record of what changed.
template <typename Value>
class Answer : public PendingAnswer
{
public:
    /// `compute` runs on the worker. `onSettled` is called when it ends, and never from within ask().
    Answer(Worker& worker, const QString& label, Value (*compute)(Session&, const Question&, const Job&),
           const std::function<void()>& onSettled, Worker::Priority priority = Worker::Priority::Foreground)
        : PendingAnswer(
              worker, label,
              [compute](Session& session, const Question& question, const Job& job) {
                  return shareResult(compute(session, question, job));
              },
              onSettled, priority)
    {
    }

    std::shared_ptr<const Value> value() const { return std::static_pointer_cast<const Value>(result()); }
};

} // namespace reptile
