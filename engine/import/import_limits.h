#pragma once

#include <cstddef>
#include <cstdint>

namespace reptile::limits
{

/// Bytes in one row, and so in one field.
inline constexpr std::size_t rowBytes = std::size_t(16) << 20;
inline constexpr std::size_t columns = 20'000;
inline constexpr std::size_t rows = 2'000'000'000;
/// Different texts in one column.
inline constexpr std::size_t distinctKeys = 50'000'000;
/// A packed file may unpack to `unpackedBytes`, or to `packingRatio` times its size if that is more.
inline constexpr std::int64_t unpackedBytes = std::int64_t(256) << 20;
inline constexpr std::int64_t packingRatio = 200;

} // namespace reptile::limits
