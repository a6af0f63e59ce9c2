#pragma once

#include "engine/base/parallel.h"

#include <algorithm>

namespace reptile
{

/// Runs a few operations for each of many indices, on all cores when there are enough of them.
template <typename Visit>
void forEachIndex(std::size_t count, const Visit& visit)
{
    constexpr std::size_t worthAThread = 12000;
    // Equal blocks, so that no core is left with a stub.
    const std::size_t blocks = std::max<std::size_t>(1, count / (2 * worthAThread) * 2);
    parallelBlocks(count, count / blocks + 1, [&](std::size_t begin, std::size_t end) {
        for (std::size_t index = begin; index < end; ++index)
            visit(index);
    });
}

} // namespace reptile
