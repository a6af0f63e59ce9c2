#pragma once

#include <cmath>

namespace reptile
{

/// The last digit that a number has: 1 for 150, and 0.01 for 2.25.
inline double lastDigitOf(double number)
{
    constexpr double finest = 1e-6;
    double digit = 1;
    while (digit > finest && std::abs(number / digit - std::round(number / digit)) > finest)
        digit /= 10;
    return digit;
}

} // namespace reptile
