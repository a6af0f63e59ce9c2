#include "app/state/answer.h"

namespace reptile
{

PendingAnswer::PendingAnswer(Worker& worker, QString label, Compute compute, std::function<void()> onSettled,
                             Worker::Priority priority)
    : m_worker(worker), m_label(std::move(label)), m_compute(std::move(compute)),
      m_onSettled(std::move(onSettled)), m_priority(priority)
{
}

PendingAnswer::~PendingAnswer()
{
    m_worker.cancel(this);
}

void PendingAnswer::ask(const Question& question)
{
    if (m_question == question)
        return;
    m_question = question;
    start();
}

void PendingAnswer::clear()
{
    m_worker.cancel(this);
    m_question.reset();
    m_result.reset();
    m_error.clear();
    m_state = State::Unasked;
}

void PendingAnswer::start()
{
    m_result.reset();
    m_error.clear();
    m_state = State::Running;

    Worker::Task task{m_label, m_priority};
    task.work = [compute = m_compute, question = *m_question](Session& session, const Job& job) {
        return compute(session, question, job);
    };
    task.done = [this](const Worker::Result& result) {
        m_result = result;
        settle(State::Ready);
    };
    task.failed = [this](const QString& message) {
        m_error = message;
        settle(State::Failed);
    };
    task.stopped = [this] {
        if (m_state == State::Running)
            settle(State::Stopped);
    };
    m_worker.submit(this, std::move(task));
}

void PendingAnswer::settle(State state)
{
    m_state = state;
    m_onSettled();
}

} // namespace reptile
