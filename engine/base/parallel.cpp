#include "engine/base/parallel.h"

#include <QByteArray>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace reptile
{
namespace
{

std::atomic<int> allowedThreads = std::max(1, int(std::thread::hardware_concurrency()));
std::atomic<int> busyHelpers = 0;

#ifdef __MINGW32__
// Qt keeps each thread's stack for compiled regular expressions in a thread_local, and MinGW runs its
// destructor on freed memory.
[[maybe_unused]] const bool interpretsExpressions = qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif

bool reserveHelper()
{
    if (++busyHelpers < allowedThreads)
        return true;
    --busyHelpers;
    return false;
}

} // namespace

int threadCount()
{
    return allowedThreads;
}

void setThreadCount(int count)
{
    allowedThreads = std::max(1, count);
}

// Plain threads rather than QThreadPool, whose locks the thread sanitizer cannot see in a packaged Qt.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& run)
{
    if (count == 1)
        return run(0);
    std::atomic<std::size_t> next = 0;
    std::exception_ptr failure;
    std::mutex failureMutex;
    const auto drain = [&] {
        try {
            for (std::size_t task = next++; task < count; task = next++)
                run(task);
        } catch (...) {
            next = count;
            const std::scoped_lock lock(failureMutex);
            if (!failure)
                failure = std::current_exception();
        }
    };

    std::vector<std::thread> helpers;
    helpers.reserve(std::size_t(threadCount()));
    while (helpers.size() + 1 < count && helpers.size() < helpers.capacity() && reserveHelper()) {
        try {
            helpers.emplace_back([&] {
                drain();
                --busyHelpers;
            });
        } catch (const std::exception&) {
            --busyHelpers; // No thread to be had: the caller does the work alone.
            break;
        }
    }
    drain();
    for (std::thread& helper : helpers)
        helper.join();
    if (failure)
        std::rethrow_exception(failure);
}

void parallelBlocks(std::size_t count, std::size_t blockSize,
                    const std::function<void(std::size_t, std::size_t)>& run)
{
    parallelFor((count + blockSize - 1) / blockSize,
                [&](std::size_t block) { run(block * blockSize, std::min(count, (block + 1) * blockSize)); });
}

} // namespace reptile
