#pragma once

#include "engine/table/key_pool.h"
#include "engine/table/schema.h"

#include <bit>

namespace reptile
{

/// A cell of an uncoded column that holds no number: a quiet NaN whose low bits are the code of its text.
inline double boxCode(Code code)
{
    return std::bit_cast<double>(std::uint64_t(0x7ff8) << 48 | code);
}

inline Code unboxCode(double cell)
{
    return Code(std::bit_cast<std::uint64_t>(cell));
}

/// A number as a clean file has it: "1986" or "0.25", with all the digits that it needs and no more.
std::string numberKey(double number);

/// The cells of one column. Most columns are coded: each row has an index into `keys`. A numeric column with
/// many different values is uncoded, and has a double for each row instead.
struct Column : ColumnInfo {
    /// Cells as in a clean file. An uncoded column keeps only its stray texts here.
    KeyPool keys;
    Codes codes;
    /// The value of each key in a coded numeric column; NaN for a blank or a stray text.
    std::vector<double> keyValues;
    bool isCoded = true;
    Buffer<double> cells;

    std::size_t rowCount() const { return isCoded ? codes.size() : cells.size(); }
    QString text(std::size_t row) const;
    /// NaN where a numeric column has no number.
    double number(std::size_t row) const { return isCoded ? keyValues[codes[row]] : cells[row]; }
    /// The code of a cell's text, which is `blankCode` for a number in an uncoded column.
    Code textCode(std::size_t row) const;

    /// The numbers of `count` rows from `first` on. `scratch` must have room for them, and may go unused.
    const double* numbers(std::size_t first, std::size_t count, double* scratch) const;
    void gatherNumbers(std::span<const Row> rows, double* numbers) const;

    /// These rows, in this order. Keys stay, even if no row is left that has them.
    Column select(std::span<const Row> rows) const;
};

} // namespace reptile
