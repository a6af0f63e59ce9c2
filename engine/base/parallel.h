#pragma once

#include <cstddef>
#include <functional>

namespace reptile
{

/// The number of cores, unless setThreadCount() has chosen another number.
int threadCount();
void setThreadCount(int count);

/// Runs tasks 0 to count - 1 on idle cores and on the calling thread. Calls may nest. The first exception
/// stops the remaining tasks and is rethrown.
void parallelFor(std::size_t count, const std::function<void(std::size_t task)>& run);

/// Splits 0 to count into blocks of a fixed size, so that results do not depend on the number of threads.
void parallelBlocks(std::size_t count, std::size_t blockSize,
                    const std::function<void(std::size_t begin, std::size_t end)>& run);

} // namespace reptile
