#include "engine/import/layout/header_block.h"

#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/date_parser.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/cells/number_spellings.h"
#include "engine/import/cells/period_parser.h"
#include "engine/table/key_pool.h"

#include <algorithm>

// The last records show which columns hold amounts, and so where the data starts. The block is the unbroken
// run of records above that.

namespace reptile
{
namespace
{

using Block = std::span<const SampleRecord>;

constexpr std::size_t mostHeaderRows = 6;

bool isAmountCell(const std::string& cell)
{
    return parseNumber(cell, '.') || parseNumber(cell, ',') || parseMarkedNumber(cell);
}

bool isTimeCell(const std::string& cell)
{
    const std::optional<Period> period = parsePeriod(cell);
    return (period && period->year != 0) || parseDate(cell, DateOrder::DayFirst) ||
           parseDate(cell, DateOrder::MonthFirst);
}

const std::string& cellAt(const SampleRecord& record, std::size_t column)
{
    static const std::string blank;
    return column < record.cells.size() ? record.cells[column] : blank;
}

class HeaderBlock
{
public:
    explicit HeaderBlock(Block records) : m_records(records)
    {
        const Block body = records.last(std::min<std::size_t>(20, (records.size() + 1) / 2));
        m_width = usualWidth({body.begin(), body.end()});
        const auto countIn = [&](std::size_t column, const auto& test) {
            return std::ranges::count_if(body, [&](const SampleRecord& record) {
                return record.filled() > 1 && test(cellAt(record, column));
            });
        };
        const auto isFilled = [](const std::string& cell) { return !isMissingMark(cell); };
        for (std::size_t column = 0; column < m_width; ++column) {
            const bool isTime = countIn(column, isTimeCell) * 10 > countIn(column, isFilled) * 9;
            m_startsWithTime |= column == 0 && isTime;
            m_holdsNumbers.push_back(countIn(column, isAmountCell) * 2 > countIn(column, isFilled));
            if (m_holdsNumbers.back() && !isTime && column > 0)
                m_amountColumns.push_back(column);
        }
        m_firstRow = std::size_t(
            std::ranges::find_if(records, [this](const SampleRecord& record) { return isDataRow(record); }) -
            records.begin());
    }

    bool read(TextLayout& layout) const
    {
        if (m_amountColumns.empty() || m_firstRow < 2 || m_firstRow == m_records.size())
            return false;
        std::size_t top = m_firstRow - 1;
        while (top > 0 && m_records[top - 1].nextLine == m_records[top].line)
            --top;
        Block block = m_records.subspan(top, m_firstRow - top);
        if (!readPreamble(block, layout) && !readSpanningNames(block, layout))
            return false;
        for (const SampleRecord& title : m_records.first(std::size_t(block.data() - m_records.data())))
            layout.titleLines.push_back(title.line);
        layout.header.resize(m_width);
        layout.headerLine = int(block.front().line);
        layout.dataOffset = block.back().endOffset;
        layout.dataLine = block.back().nextLine;
        return true;
    }

private:
    template <typename Test>
    std::size_t countAmountCells(const SampleRecord& record, const Test& test) const
    {
        return std::size_t(std::ranges::count_if(
            m_amountColumns, [&](std::size_t column) { return test(cellAt(record, column)); }));
    }

    std::size_t filledAmountCells(const SampleRecord& record) const
    {
        return countAmountCells(record, [](const std::string& cell) { return !cell.empty(); });
    }

    bool isDataRow(const SampleRecord& record) const
    {
        const std::size_t numbers = countAmountCells(record, isAmountCell);
        const std::size_t marks = countAmountCells(
            record, [](const std::string& cell) { return !cell.empty() && isMissingMark(cell); });
        if (m_startsWithTime)
            return isTimeCell(record.cells.front()) && record.cells.size() > 1;
        // Years above amounts are names, unless a key stands beside a single one.
        const bool areYears =
            countAmountCells(record, isTimeCell) == numbers && (numbers > 1 || record.cells.front().empty());
        return (marks > 0 || !areYears) && (numbers + marks) * 2 > filledAmountCells(record) &&
               record.cells.size() >= m_width;
    }

    bool isComplete(const SampleRecord& record) const
    {
        const std::set<std::string> names(record.cells.begin(), record.cells.end());
        return names.size() - names.count("") >= m_width;
    }

    /// Rows that describe the columns, between their names and the data.
    bool readPreamble(Block& block, TextLayout& layout) const
    {
        const auto named = std::ranges::find_if(
            block, [this](const SampleRecord& record) { return record.filled() >= m_width; });
        if (block.end() - named < 3)
            return false;
        const SampleRecord& last = block.back();
        const bool isTitled = isNameFor(toQString(named->cells.front()), Hint::Title);
        const bool isSurvey =
            std::ranges::all_of(last.cells, [](const std::string& cell) { return cell.starts_with("{\""); });
        const bool isSeries =
            m_startsWithTime &&
            (isComplete(last) ? isTitled && !namesDate(toQString(last.cells.front()), Vocabulary::Whole)
                              : isTitled || last.filled() == 1) &&
            std::none_of(named, block.end(),
                         [](const SampleRecord& record) { return record.cells.front().empty(); });
        if (!isSurvey && !isSeries)
            return false;
        block = {named, block.end()};
        layout.header = named->cells;
        if (isSeries && namesDate(toQString(last.cells.front()), Vocabulary::Whole))
            layout.header.front() = last.cells.front();
        else if (isSeries && isTitled)
            layout.header.front() = "period";
        for (const SampleRecord& remark : block.subspan(1))
            layout.remarkLines.push_back(remark.line);
        return true;
    }

    /// Pivot tables name their keys in a row of their own. A section's heading looks alike, but recurs.
    bool namesKeysBelow(Block block) const
    {
        const auto hasNoAmounts = [this](const SampleRecord& record) {
            return filledAmountCells(record) == 0 && record.cells.size() >= m_width;
        };
        const std::string& above = block[block.size() - 2].cells.front();
        return (above.empty() || namesDate(toQString(above), Vocabulary::Whole) ||
                calendarUnitNamed(toQString(above), Vocabulary::Whole)) &&
               !m_records[m_firstRow].cells.front().empty() && !isTimeCell(block.back().cells.front()) &&
               std::ranges::none_of(m_records.subspan(m_firstRow, (m_records.size() - m_firstRow) * 3 / 4),
                                    hasNoAmounts);
    }

    /// A title has cells only over the first columns, where the row below has names of its own.
    bool isTitleAbove(const SampleRecord& record, const SampleRecord& below) const
    {
        return !record.cells.front().empty() &&
               (record.filled() == 1 || record.cells.size() < m_width ||
                (filledAmountCells(record) == 0 && !below.cells.front().empty()));
    }

    bool readSpanningNames(Block& block, TextLayout& layout) const
    {
        const bool hasKeysBelow = filledAmountCells(block.back()) == 0;
        if (block.size() < 2 || (hasKeysBelow && !namesKeysBelow(block)))
            return false;
        std::size_t rows = hasKeysBelow ? 2 : 1;
        while (rows < block.size() &&
               !isTitleAbove(block[block.size() - rows - 1], block[block.size() - rows]))
            ++rows;
        const bool isUnderWideTitle = rows < block.size() && block[block.size() - rows - 1].filled() > 1;
        block = block.last(rows);
        if ((rows == 1 && !isUnderWideTitle) || rows > mostHeaderRows ||
            (!hasKeysBelow &&
             std::ranges::any_of(block, [this](const SampleRecord& record) { return isComplete(record); })))
            return false;
        layout.header = joinedNames(block);
        for (std::size_t column = 1; column < m_width; ++column) {
            // The names beside a column of codes often have no heading of their own.
            if (layout.header[column].empty() && !m_holdsNumbers[column] && m_holdsNumbers[column - 1] &&
                !layout.header[column - 1].empty() && !cellAt(m_records[m_firstRow], column).empty())
                layout.header[column] = layout.header[column - 1] + " name";
        }
        for (const SampleRecord& record : rows > 1 ? block : Block())
            layout.joinedLines.push_back(record.line);
        return true;
    }

    /// Each column's lowest name, with as many of those above it as tell it from the others.
    std::vector<std::string> joinedNames(Block block) const
    {
        std::vector<std::string> names(m_width);
        for (std::size_t row = block.size(); row-- > 0;) {
            const std::multiset<std::string> below(names.begin(), names.end());
            std::string span;
            for (std::size_t column = 0; column < m_width; ++column) {
                const std::string& cell = cellAt(block[row], column);
                // A name spans the columns to its right, up to the next name in its row or above.
                const bool startsAbove =
                    std::ranges::any_of(block.first(row), [&](const SampleRecord& upper) {
                        return !cellAt(upper, column).empty() &&
                               (column == 0 || cellAt(upper, column) != cellAt(upper, column - 1));
                    });
                span = !cell.empty() || startsAbove || !m_holdsNumbers[column] ? cell : span;
                if (names[column].empty())
                    names[column] = cell;
                else if (below.count(names[column]) > 1 && !span.empty() && span != names[column])
                    names[column] = span + ' ' + names[column];
            }
        }
        return names;
    }

    Block m_records;
    std::size_t m_width = 0;
    std::vector<bool> m_holdsNumbers;
    std::vector<std::size_t> m_amountColumns;
    bool m_startsWithTime = false;
    std::size_t m_firstRow = 0;
};

} // namespace

bool readHeaderBlock(const std::vector<SampleRecord>& records, TextLayout& layout)
{
    return HeaderBlock(records).read(layout);
}

} // namespace reptile
