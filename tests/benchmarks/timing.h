#pragma once

#include <algorithm>
#include <chrono>
#include <limits>

namespace reptile::benchmark
{

/// The shortest of several runs, which is the one least disturbed by other programs.
template <typename Work>
double bestSeconds(int runs, const Work& work)
{
    double best = std::numeric_limits<double>::infinity();
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        work();
        best =
            std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return best;
}

} // namespace reptile::benchmark
