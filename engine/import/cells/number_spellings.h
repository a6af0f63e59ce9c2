#pragma once

#include "engine/import/cells/respelling.h"

namespace reptile
{

/// A number with something beside it that parseNumber() does not know.
struct MarkedNumber {
    enum class Mark { Flag, Credit, Debit, Currency };

    std::string_view number; ///< Empty where the cell only says that the value is missing.
    Mark mark = Mark::Flag;
    std::string_view currency = {};
};

/// Reads a trimmed cell such as "100 p", "100 (r)", "100*", "1,200 CR", "UGX 1,200", ": c" or "[x]".
std::optional<MarkedNumber> parseMarkedNumber(std::string_view cell);

/// The hours in a trimmed cell such as 36:15, 1:30:00, 1h 30m or PT1H30M.
std::optional<double> parseDuration(std::string_view cell);

/// As numberKey(), but never with three decimals, which could be taken for thousands.
std::string unmistakableNumber(double number);

std::optional<Respelling> respellMarkedNumbers(const WrittenColumn& written);
std::optional<Respelling> respellDurations(const WrittenColumn& written);
/// 1.250 and 2.400 beside 980.
std::optional<Respelling> respellDotThousands(const WrittenColumn& written);

} // namespace reptile
