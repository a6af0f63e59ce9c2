#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace reptile
{

/// A stretch of time that is longer than a day.
struct Period {
    enum class Grain { Year, Half, Quarter, Month, Week }; ///< From coarse to fine.

    Grain grain = Grain::Year;
    int year = 0; ///< 0 when it is left out, as in Q1 and March.
    int part = 0; ///< Of the year, from 1.
    bool isFiscal = false;
    bool spansYears = false; ///< As in 2013/14.

    auto operator<=>(const Period&) const = default;
};

/// Reads a trimmed cell such as 2024, FY24, FY13-14, 2013/2014, Q1 2024, 1Q24, FY24 Q1, 1. Quartal 2024,
/// H2 2024, 2024-W10, 2024-03, 2024M03, Mar 2024, Q1 or March.
std::optional<Period> parsePeriod(std::string_view cell);

/// A key that sorts by time: 2024, FY2013-14, 2024-H2, 2024-Q1, 2024-03, 2024-W10, Q1 or 03.
std::string periodKey(const Period& period);

} // namespace reptile
