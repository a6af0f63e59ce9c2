#pragma once

#include <QString>

#include <limits>

namespace reptile
{

/// Marks a number that is missing or undefined. Test for it with std::isnan.
inline constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

/// A number for people, in the default locale: whole digits are kept, and decimals only up to
/// `significantDigits`. An undefined number is a dash.
QString formatNumber(double value, int significantDigits = 3);

/// A share from 0 to 1 as a whole percentage.
QString formatPercent(double share);

} // namespace reptile
