#include "app/state/shared_result.h"

#include <QCoreApplication>
#include <QThread>

#include <future>
#include <mutex>
#include <utility>
#include <vector>

namespace reptile
{
namespace
{

/// Not QThreadPool, whose locks the thread sanitizer cannot see. Only the GUI thread uses the list.
std::vector<std::future<void>>& pendingDiscards()
{
    static std::vector<std::future<void>> pending;
    return pending;
}

/// Results may hold Qt objects, which must not outlive the application.
void finishDiscards()
{
    for (const std::future<void>& discard : std::exchange(pendingDiscards(), {}))
        discard.wait();
}

} // namespace

void discardInBackground(const std::function<void()>& destroy)
{
    const QCoreApplication* application = QCoreApplication::instance();
    if (!application || QThread::currentThread() != application->thread()) {
        destroy();
        return;
    }
    std::future<void> discard;
    try {
        discard = std::async(std::launch::async, destroy);
    } catch (const std::system_error&) {
        destroy();
        return;
    }
    std::erase_if(pendingDiscards(), [](const std::future<void>& earlier) {
        return earlier.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    });
    pendingDiscards().push_back(std::move(discard));
    static std::once_flag registered;
    std::call_once(registered, qAddPostRoutine, finishDiscards);
}

} // namespace reptile
