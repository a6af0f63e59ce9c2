#pragma once

#include <atomic>

#if defined(__x86_64__) && defined(__GNUC__)
#define REPTILE_HAS_AVX2_COPY
#endif

namespace reptile
{

/// Whether this processor has AVX2, and this build can use it.
inline bool hasWideVectors()
{
#ifdef REPTILE_HAS_AVX2_COPY
    return __builtin_cpu_supports("avx2");
#else
    return false;
#endif
}

/// Tests and benchmarks turn it off, to compare the two copies of a function.
inline std::atomic<bool> allowsWideVectors = true;

#ifdef REPTILE_HAS_AVX2_COPY
template <auto Function, typename... Arguments>
[[gnu::target("avx2"), gnu::flatten]] auto callAvx2Copy(const Arguments&... arguments)
{
    return Function(arguments...);
}
#endif

/// Compiles the function twice, and calls the AVX2 copy where the processor has it. Neither copy fuses
/// multiplications with additions, so both give the same bits.
template <auto Function, typename... Arguments>
auto callVectorised(const Arguments&... arguments)
{
#ifdef REPTILE_HAS_AVX2_COPY
    if (allowsWideVectors && hasWideVectors())
        return callAvx2Copy<Function>(arguments...);
#endif
    return Function(arguments...);
}

} // namespace reptile
