#include "engine/import/structure/key_traits.h"

#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"

#include <algorithm>

namespace reptile
{
namespace
{

constexpr std::size_t mostExaminedKeys = 200;

Code examinedKeys(const Column& column)
{
    return Code(std::min(column.keys.size(), mostExaminedKeys));
}

bool isLinkOrData(std::string_view key)
{
    return key.starts_with("http://") || key.starts_with("https://") || key.starts_with('{');
}

bool isTimeOfDay(std::string_view key)
{
    const std::size_t colon = key.find(':');
    return (colon == 1 || colon == 2) && key.size() > colon + 2 && key.size() < 12 && isDigit(key.front()) &&
           isDigit(key[colon + 2]);
}

} // namespace

double meanLetters(const Column& column)
{
    double letters = 0;
    for (Code code = 0; code < examinedKeys(column); ++code)
        letters += double(
            std::ranges::count_if(column.keys[code], [](char byte) { return byte < '-' || byte > '9'; }));
    return letters / examinedKeys(column);
}

bool looksSerial(const Column& column)
{
    const auto letters = [&](Code code) {
        std::string text(column.keys[code]);
        std::erase_if(text, [](char byte) { return byte >= '0' && byte <= '9'; });
        return text;
    };
    const Code count = examinedKeys(column);
    for (Code code = 2; code < count; ++code)
        if (letters(code) != letters(1))
            return false;
    return count > 20;
}

bool holdsRemarks(const Column& column)
{
    constexpr std::size_t halfHoursInDay = 48; // Up to so many times of day are the slots of a timetable.
    Code machineKeys = 0;
    for (Code code = 1; code < examinedKeys(column); ++code)
        machineKeys += isLinkOrData(column.keys[code]) ||
                       (column.keys.size() > halfHoursInDay + 1 && isTimeOfDay(column.keys[code]));
    const double letters = meanLetters(column);
    if (machineKeys * 2 > examinedKeys(column) || letters > 2 * mostLettersInName)
        return true;
    // A "source" may be coal or wind, so the values must agree with the name.
    return hasWordFor(column.name, Hint::Remark) &&
           (letters > mostLettersInName * 3 / 4 ||
            column.codes.histogram(column.keys.size())[blankCode] * std::size_t(2) > column.rowCount());
}

} // namespace reptile
