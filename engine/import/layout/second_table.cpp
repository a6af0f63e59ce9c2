#include "engine/import/layout/second_table.h"

#include "engine/base/tr.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/date_parser.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/notes.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

constexpr std::size_t mostTitleRows = 3;
constexpr std::size_t comparedRows = 10;
/// With more empty lines than this, they are a matter of style.
constexpr std::size_t mostGaps = 200;

bool isNumberOrDate(std::string_view cell)
{
    return parseNumber(cell, '.') || parseNumber(cell, ',') || parseDate(cell, DateOrder::DayFirst) ||
           parseDate(cell, DateOrder::MonthFirst);
}

struct TableEnd {
    const Table& table;
    std::size_t fieldCount;
    std::size_t begin;
    std::size_t end;
    std::span<const RaggedRow> raggedRows;

    /// Whether all rows from this one on have more cells than the table, and the one before the gap has not.
    bool startsWiderRows(std::size_t row, std::size_t gap) const
    {
        const auto isLong = [this](std::size_t wanted) {
            const auto found = std::ranges::lower_bound(raggedRows, wanted, {}, &RaggedRow::row);
            return found != raggedRows.end() && found->row == wanted && found->isLong;
        };
        while (row < end && isLong(row))
            ++row;
        return row == end && !isLong(gap - 1);
    }

    std::string cell(std::size_t row, std::size_t column) const
    {
        return std::string(trimmed(table.columns[column].text(row).toStdString()));
    }

    std::size_t countCells(std::size_t row,
                           const std::function<bool(const std::string&, std::size_t)>& test) const
    {
        std::size_t count = 0;
        for (std::size_t column = 0; column < fieldCount; ++column)
            count += test(cell(row, column), column);
        return count;
    }

    std::size_t filled(std::size_t row) const
    {
        return countCells(row, [](const std::string& text, std::size_t) { return !text.empty(); });
    }

    /// Whether the row has words that the table above has not, where that has numbers.
    bool isHeader(std::size_t row, std::size_t gap) const
    {
        const auto isValue = [](const std::string& text, std::size_t) { return isNumberOrDate(text); };
        const std::size_t first = gap - std::min(comparedRows, gap - begin);
        const auto isKnown = [&](const std::string& text, std::size_t column) {
            const Column& cells = table.columns[column];
            for (std::size_t above = begin; above < gap && !text.empty(); ++above) {
                if (cells.textCode(above) == cells.textCode(row))
                    return true;
            }
            return false;
        };
        const auto isWordOverValues = [&](const std::string& text, std::size_t column) {
            std::size_t values = 0;
            for (std::size_t above = first; above < gap; ++above)
                values += isNumberOrDate(cell(above, column));
            return values * 2 > gap - first && !isMissingMark(text) && !isSheetError(text) &&
                   !isNumberOrDate(text);
        };
        const auto isName = [&](const std::string& text, std::size_t) {
            return table.column(toQString(text)) != nullptr;
        };
        if (row + 1 >= end || filled(row) < 2 || countCells(row, isValue) > 0)
            return false;
        if (startsWiderRows(row, gap) && countCells(row, isWordOverValues) > 0)
            return true;
        if (countCells(row + 1, isValue) == 0)
            return false;
        const std::size_t words = countCells(row, isWordOverValues);
        const bool isOtherWidth = filled(row) == filled(row + 1) && filled(row) < filled(gap - 1);
        // One word among the amounts is more likely a remark in an ordinary row, if that is all.
        return (words > 1 || isOtherWidth ||
                (words == 1 && (fieldCount == 2 || countCells(row, isName) > 0))) &&
               countCells(row, isKnown) == 0;
    }

    /// The first row of the second table, and its header.
    std::optional<std::pair<std::size_t, std::size_t>> find(std::span<const std::size_t> gaps) const
    {
        for (const std::size_t gap : gaps) {
            if (gap < begin + 2 || gap >= end)
                continue;
            std::size_t row = gap;
            while (row + 1 < end && row < gap + mostTitleRows && filled(row) == 1)
                ++row;
            if (isHeader(row, gap))
                return std::pair(gap, row);
        }
        return std::nullopt;
    }
};

} // namespace

bool isClosingRule(std::string_view cell)
{
    return cell.size() >= 5 && cell.find_first_not_of('_') == std::string_view::npos;
}

std::size_t recordsOfFirstTable(const std::vector<SampleRecord>& records, bool isWhole,
                                const ImportOptions& options)
{
    constexpr std::size_t fewestRows = 3;
    std::size_t rows = 0;
    for (std::size_t index = 0; index < records.size() && !options.keepRemarks; ++index) {
        const SampleRecord& record = records[index];
        const bool hasValues = std::ranges::any_of(record.cells, isNumberOrDate);
        if (rows >= 2 && options.allows(Guess::HeaderRows) && record.filled() == 1 &&
            isClosingRule(record.cells.front()))
            return index;
        if (rows >= fewestRows && options.allows(Guess::SecondTable) && isWhole && !hasValues &&
            record.filled() > 1 && records[index - 1].nextLine < record.line &&
            rows >= records.size() - index)
            return index;
        rows = hasValues && record.filled() > 1 ? rows + 1 : 0;
    }
    return records.size();
}

std::vector<Row> findSecondTables(Table& table, std::size_t fieldCount,
                                  const std::vector<std::size_t>& fileEnds,
                                  const std::vector<RaggedRow>& raggedRows)
{
    const std::vector<std::size_t> gaps = table.origins.rowsAfterGaps();
    std::vector<Row> rows;
    std::size_t begin = 0;
    for (const std::size_t end :
         gaps.size() > mostGaps + fileEnds.size() ? std::vector<std::size_t>() : fileEnds) {
        if (const auto found = TableEnd{table, fieldCount, begin, end, raggedRows}.find(gaps)) {
            const auto [first, header] = *found;
            for (std::size_t row = first; row < end; ++row)
                rows.push_back(Row(row));
            addRowNote(
                table, "second-table",
                Tr::tr(
                    "A second table of %n row(s) was left out. It can be read instead (--header-line %1), or as part of the first (--no-guess second-table).",
                    nullptr, int(end - header - 1))
                    .arg(table.origins.line(header)),
                {1, {Row(header)}});
        }
        begin = end;
    }
    return rows;
}

} // namespace reptile
