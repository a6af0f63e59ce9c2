#pragma once

#include "engine/base/job.h"
#include "engine/import/import_options.h"
#include "engine/table/column.h"

namespace reptile
{

/// What the cells of a column say about a choice between two readings, in rows.
struct ReadingCounts {
    std::size_t first = 0;     ///< Cells that allow only a decimal point, or only day first.
    std::size_t second = 0;    ///< Only a decimal comma, or only month first.
    std::size_t ambiguous = 0; ///< Cells that allow both and differ by them.
    std::array<Code, 3> examples{};

    void add(bool allowsFirst, bool allowsSecond, Code code, std::size_t rows);
    /// Each reading has too many cells on its side for the other's to be slips.
    bool isConflicting() const { return std::min(first, second) * 20 > first + second; }
};

/// What a column of raw text holds. All counts are rows.
struct ColumnSurvey {
    ColumnType type = ColumnType::Text;
    std::vector<Row> counts; ///< Of each code.
    std::size_t numbers = 0;
    std::size_t dates = 0;
    std::size_t others = 0;
    ReadingCounts decimalMark;
    ReadingCounts dateOrder;
    std::map<std::string_view, std::size_t> units;
    bool hasDottedDates = false;
    bool hasTimes = false;
    bool hasNumericDates = false; ///< Its dates are written as numbers, such as 20240131.
    bool isMostlyNumbers = false; ///< It is text only because too many of its cells are not numbers.
};

/// Decides the type of a coded column from all of its keys.
ColumnSurvey surveyColumn(const Column& column, const ImportOptions& options, const Job& job);

/// Whether the user has named this trimmed cell as a mark for "no value".
bool isChosenMissing(std::string_view cell, const ImportOptions& options);

} // namespace reptile
