#pragma once

#include "engine/base/parallel.h"

namespace reptile
{

/// Runs a few operations for each of many indices, on all cores when there are enough of them.
template <typename Visit>
void forEachIndex(std::size_t count, const Visit& visit)
{
    constexpr std::size_t blockSize = 32768;
    parallelBlocks(count, blockSize, [&](std::size_t begin, std::size_t end) {
        for (std::size_t index = begin; index < end; ++index)
            visit(index);
    });
}

} // namespace reptile
