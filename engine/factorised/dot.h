#pragma once

#include <cstddef>

namespace reptile
{

/// Four running totals let the compiler use vector instructions without reordering any addition itself.
template <typename Term>
double sumOfTerms(std::size_t count, const Term& term)
{
    // Named, because at -O2 an array of them stays in memory.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    std::size_t index = 0;
    for (; index + 4 <= count; index += 4) {
        first += term(index);
        second += term(index + 1);
        third += term(index + 2);
        fourth += term(index + 3);
    }
    double total = (first + third) + (second + fourth);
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
