#include "engine/table/column.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace reptile
{

std::string numberKey(double number)
{
    if (number == 0)
        return "0";
    const bool isModerate = std::abs(number) >= 1e-9 && std::abs(number) < 1e21;
    std::array<char, 48> text{};
    const auto format = isModerate ? std::chars_format::fixed : std::chars_format::scientific;
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number, format).ptr};
}

Code Column::textCode(std::size_t row) const
{
    if (isCoded)
        return codes[row];
    return std::isnan(cells[row]) ? unboxCode(cells[row]) : blankCode;
}

QString Column::text(std::size_t row) const
{
    return isCoded || std::isnan(cells[row]) ? keys.text(textCode(row)) : toQString(numberKey(cells[row]));
}

const double* Column::numbers(std::size_t first, std::size_t count, double* scratch) const
{
    if (!isCoded)
        return cells.data() + first;
    codes.visit([&](const auto& all) {
        for (std::size_t index = 0; index < count; ++index)
            scratch[index] = keyValues[all[first + index]];
    });
    return scratch;
}

void Column::gatherNumbers(std::span<const Row> rows, double* numbers) const
{
    if (!isCoded) {
        std::ranges::transform(rows, numbers, [this](Row row) { return cells[row]; });
        return;
    }
    codes.visit([&](const auto& all) {
        std::ranges::transform(rows, numbers, [&](Row row) { return keyValues[all[row]]; });
    });
}

Column Column::select(std::span<const Row> rows) const
{
    Column selected{{name, type}, keys, {}, keyValues, isCoded, {}};
    if (isCoded) {
        selected.codes = codes.select(rows);
    } else {
        selected.cells.resize(rows.size());
        gatherNumbers(rows, selected.cells.data());
    }
    return selected;
}

} // namespace reptile
