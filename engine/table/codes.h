#pragma once

#include "engine/table/buffer.h"

#include <cstdint>
#include <span>
#include <variant>

namespace reptile
{

using Code = std::uint32_t;
using Row = std::uint32_t;

/// One dictionary index for each row, stored in one, two or four bytes as the dictionary requires.
class Codes
{
public:
    /// Calls `use` with the Buffer of the present width.
    template <typename Use>
    decltype(auto) visit(Use&& use) const
    {
        return std::visit(std::forward<Use>(use), m_codes);
    }

    std::size_t size() const;
    Code operator[](std::size_t row) const
    {
        return visit([row](const auto& codes) { return Code(codes[row]); });
    }

    void reserve(std::size_t rows);
    /// Appends `translation[code]` for each of the codes.
    void append(std::span<const Code> codes, std::span<const Code> translation);
    /// Appends codes of a dictionary that has `keyCount` entries.
    void append(std::span<const Code> codes, std::size_t keyCount);
    /// Replaces each code with `translation[code]`, which must not be larger.
    void translate(std::span<const Code> translation);

    Codes select(std::span<const Row> rows) const;
    /// Whether a row has the code 0.
    bool hasBlank() const;
    /// How many rows have each code.
    std::vector<Row> histogram(std::size_t keyCount) const;

private:
    void widenFor(std::size_t largestCode);

    std::variant<Buffer<std::uint8_t>, Buffer<std::uint16_t>, Buffer<std::uint32_t>> m_codes;
};

} // namespace reptile
