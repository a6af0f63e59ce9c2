#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace reptile
{

struct ParsedNumber {
    double value = 0;
    std::string_view unit = {}; ///< "%", a currency or a unit of measure. It stays valid.
    bool isCurrency = false;
    bool isGrouped = false;      ///< It has thousands separators.
    bool isBare = false;         ///< It is nothing but digits.
    bool hasLeadingZero = false; ///< As in 007.
    int digits = 0;              ///< Before the decimal mark.
};

/// Reads a trimmed cell with this decimal mark, or with 0 for neither marks nor separators: 1,234.5, 1 234,5,
/// 12,34,567, (12), 12-, $12, 12 €, 12%, 1e-3.
std::optional<ParsedNumber> parseNumber(std::string_view cell, char decimalMark);

/// The common case of parseNumber(), fast: a minus, up to 15 digits and a decimal mark, without leading
/// zeros.
inline bool parsePlainNumber(std::string_view cell, char decimalMark, double& value)
{
    static constexpr std::array powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6, 1e7,
                                       1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};
    const bool isNegative = cell.starts_with('-');
    cell.remove_prefix(isNegative);
    if (cell.empty() || cell.size() > 15 || (cell.size() > 1 && cell[0] == '0' && cell[1] != decimalMark))
        return false;
    std::int64_t mantissa = 0;
    std::size_t decimals = 0;
    for (std::size_t index = 0; index < cell.size(); ++index) {
        const auto digit = unsigned(cell[index] - '0');
        if (digit <= 9)
            mantissa = mantissa * 10 + digit;
        else if (decimalMark && cell[index] == decimalMark && decimals == 0 && index + 1 < cell.size())
            decimals = cell.size() - index - 1;
        else
            return false;
    }
    // Both are exact doubles, so their quotient is correctly rounded.
    value = double(isNegative ? -mantissa : mantissa) / powers[decimals];
    return true;
}

} // namespace reptile
