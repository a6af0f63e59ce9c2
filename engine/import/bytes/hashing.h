#pragma once

#include <cstdint>

namespace reptile
{

/// Folds a word into a running hash.
inline std::uint64_t mixBits(std::uint64_t hash, std::uint64_t word)
{
    hash = (hash ^ word) * 0x9e3779b97f4a7c15;
    return hash ^ hash >> 32;
}

} // namespace reptile
