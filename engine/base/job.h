#pragma once

#include <QString>

#include <atomic>
#include <exception>
#include <functional>
#include <memory>

namespace reptile
{

/// Thrown out of engine work whose Job was cancelled.
class Cancelled : public std::exception
{
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// Carries cancellation into long work, and progress out of it. Copies share one stop flag.
class Job
{
public:
    /// May be called from any thread. `fraction` runs from 0 to 1, and is negative when it is unknown.
    using ProgressHandler = std::function<void(const QString& stage, double fraction)>;

    Job() = default;
    explicit Job(ProgressHandler onProgress) : m_onProgress(std::move(onProgress)) {}

    void cancel() const { m_stop->store(true); }
    bool isCancelled() const { return m_stop->load(std::memory_order_relaxed); }

    /// Throws Cancelled once cancel() has been called. Long loops call it every few milliseconds.
    void checkpoint() const;
    /// A checkpoint that also publishes progress.
    void report(const QString& stage, double fraction = -1) const;

private:
    std::shared_ptr<std::atomic<bool>> m_stop = std::make_shared<std::atomic<bool>>(false);
    ProgressHandler m_onProgress;
};

} // namespace reptile
