#pragma once

#include <array>
#include <cstddef>

namespace reptile
{

/// Four running totals let the compiler use vector instructions without reordering any addition itself.
template <typename Term>
double sumOfTerms(std::size_t count, const Term& term)
{
    std::array<double, 4> totals{};
    std::size_t index = 0;
    for (; index + totals.size() <= count; index += totals.size())
        for (std::size_t lane = 0; lane < totals.size(); ++lane)
            totals[lane] += term(index + lane);
    double total = (totals[0] + totals[2]) + (totals[1] + totals[3]);
    for (; index < count; ++index)
        total += term(index);
    return total;
}

inline double dot(const double* first, const double* second, std::size_t count)
{
    return sumOfTerms(count, [&](std::size_t index) { return first[index] * second[index]; });
}

inline double sumOf(const double* values, std::size_t count)
{
    return sumOfTerms(count, [&](std::size_t index) { return values[index]; });
}

} // namespace reptile
