#include "engine/import/layout/layout.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/date_parser.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/layout/header_block.h"
#include "engine/import/layout/second_table.h"
#include "engine/table/key_pool.h"

#include <algorithm>
#include <set>

// The later records of the sample show which columns hold numbers or dates. The header is the fullest of the
// first records that have words, or a run of periods, in those columns.

namespace reptile
{
namespace
{

using Records = std::vector<SampleRecord>;

bool isValueCell(const std::string& cell)
{
    return parseNumber(cell, '.') || parseNumber(cell, ',') || parseDate(cell, DateOrder::DayFirst) ||
           parseDate(cell, DateOrder::MonthFirst);
}

bool isPeriodCell(const std::string& cell)
{
    return cell.size() >= 4 && !periodNamed(toQString(cell)).isEmpty();
}

struct BodyColumn {
    int values = 0;
    int periods = 0;
    int words = 0;
    std::multiset<std::string_view> texts;

    bool holdsValues() const { return values > words; }
};

struct Body {
    std::vector<BodyColumn> columns;
    std::size_t width = 0;
    std::size_t usualFilled = 0;
};

Body describeBody(const Records& records)
{
    Body body;
    body.width = usualWidth(records);
    std::vector<std::size_t> filled;
    const std::size_t first = records.size() > 40 ? records.size() - 20 : records.size() / 2;
    for (const SampleRecord& record : std::span(records).subspan(first)) {
        if (record.filled() == 1 && body.width > 2)
            continue;
        filled.push_back(record.filled());
        body.columns.resize(std::max(body.columns.size(), record.cells.size()));
        for (std::size_t index = 0; index < record.cells.size(); ++index) {
            const std::string& cell = record.cells[index];
            BodyColumn& column = body.columns[index];
            if (isValueCell(cell)) {
                ++column.values;
                column.periods += isPeriodCell(cell);
            } else if (!isMissingMark(cell)) {
                ++column.words;
                column.texts.insert(cell);
            }
        }
    }
    std::ranges::sort(filled);
    body.usualFilled = filled.empty() ? body.width : filled[filled.size() / 2];
    return body;
}

/// How a record compares with the body.
struct Likeness {
    std::size_t labels = 0; ///< Words, or periods, above numbers or dates.
    std::size_t values = 0; ///< Numbers or dates above the same.
    std::size_t names = 0;  ///< Different cells.
    std::size_t marks = 0;  ///< Marks for a missing value above numbers or dates.
    bool recurs = false;    ///< One of its words is in the body too.
    bool countsUp = false;  ///< Its labels are 1, 2, 3.
    bool hasPeriods = false;

    bool couldBeHeader() const { return values == 0 || labels >= values; }
};

Likeness compareWithBody(const SampleRecord& record, const Body& body)
{
    Likeness likeness;
    std::size_t periods = 0;
    std::vector<double> numbers;
    for (std::size_t index = 0; index < std::min(record.cells.size(), body.columns.size()); ++index) {
        const std::string& cell = record.cells[index];
        const BodyColumn& column = body.columns[index];
        if (!column.holdsValues()) {
            likeness.recurs |= column.texts.count(cell) > 1;
        } else if (isValueCell(cell)) {
            ++likeness.values;
            periods += isPeriodCell(cell) && (column.periods * 2 <= column.values || record.cells.size() > 4);
            if (double number = 0; parsePlainNumber(cell, '.', number))
                numbers.push_back(number);
        } else if (!isMissingMark(cell)) {
            ++likeness.labels;
        } else {
            likeness.marks += !cell.empty();
        }
    }
    const auto isGap = [](double left, double right) { return right != left + 1; };
    const bool countsUp = numbers.size() >= 3 && numbers.size() == likeness.values && numbers.front() <= 1 &&
                          std::ranges::adjacent_find(numbers, isGap) == numbers.end();
    const bool isAllDates = std::ranges::all_of(
        body.columns, [](const BodyColumn& column) { return column.periods == column.values; });
    likeness.countsUp = countsUp;
    likeness.hasPeriods = periods > 0 && periods == likeness.values && !isAllDates;
    if (likeness.hasPeriods || countsUp)
        likeness.labels += std::exchange(likeness.values, 0);

    std::set<std::string_view> names(record.cells.begin(), record.cells.end());
    names.erase("");
    const bool isComment = record.cells.front().starts_with('#') && record.cells.size() != body.width;
    likeness.names = isComment ? 1 : names.size();
    return likeness;
}

/// Whether a record that could be the header is more likely so than an earlier one.
bool displaces(const Likeness& later, bool isApart, const SampleRecord& earlier, std::size_t earlierNames,
               const Body& body)
{
    const bool hasLabels = later.labels > 0 && !later.recurs;
    const bool hasOnlyLabels = hasLabels && later.labels > 1 && later.values == 0 && !later.countsUp;
    if (hasOnlyLabels && !later.hasPeriods && later.labels > earlier.filled() - 1 &&
        earlier.filled() < body.width)
        return true; // The lower of two rows of names, in which names repeat.
    if (later.names <= earlierNames)
        return later.names == earlierNames && hasLabels && isApart && !later.countsUp && !later.hasPeriods;
    // A first row with one stray word, or an amount such as 2000, has more names than a header with a repeat.
    const bool isFull = earlier.cells.size() >= body.width && body.width > 1 &&
                        earlier.filled() + (earlier.cells.front().empty() ? 1 : 0) >= body.width;
    if (isFull && !isApart && !earlier.cells.front().starts_with('#'))
        return hasOnlyLabels;
    const bool isTitle = earlierNames * 2 <= body.usualFilled &&
                         (earlier.filled() == earlierNames || earlier.cells.front().starts_with('#'));
    return hasLabels || isTitle;
}

/// The index of the header, or of the first row when there is none.
std::pair<std::size_t, bool> findHeader(const Records& records, const Body& body)
{
    std::optional<std::size_t> best;
    std::size_t bestNames = 0;
    for (std::size_t index = 0; index < std::min<std::size_t>(records.size(), 200); ++index) {
        const SampleRecord& record = records[index];
        const Likeness likeness = compareWithBody(record, body);
        if (!likeness.couldBeHeader()) {
            if (record.filled() < body.usualFilled || record.cells.size() < body.width)
                continue;
            const bool isOnlyTitle = best && records[*best].cells.size() == 1 && body.width > 2;
            return best && !isOnlyTitle ? std::pair(*best, true) : std::pair(index, false);
        }
        if (!best ||
            displaces(likeness, records[index - 1].nextLine < record.line, records[*best], bestNames, body)) {
            best = index;
            bestNames = likeness.names;
        }
    }
    return {best.value_or(0), best.has_value()};
}

bool isRemarkRow(const SampleRecord& record, const Body& body)
{
    const auto allCells = [&](const auto& test) {
        return std::ranges::all_of(record.cells,
                                   [&](const std::string& cell) { return cell.empty() || test(cell); });
    };
    const auto isTag = [](const std::string& cell) {
        return cell.size() > 1 && cell[0] == '#' && cell[1] >= 'a' && cell[1] <= 'z';
    };
    const auto isRule = [](const std::string& cell) {
        return cell.size() >= 3 && cell.find_first_not_of("-=+: ") == std::string::npos;
    };
    if (body.width > 1 && (allCells(isTag) || allCells(isRule)))
        return true;
    // Printed tables number their columns, those of text too.
    const auto isNextNumber = [next = 0](const std::string& cell) mutable {
        return cell == std::to_string(++next);
    };
    if (record.cells.size() > 2 && !body.columns.empty() && !body.columns.front().holdsValues() &&
        std::ranges::all_of(record.cells, isNextNumber))
        return true;
    const Likeness likeness = compareWithBody(record, body);
    if (likeness.labels + likeness.marks == 0 || likeness.values > 0 || likeness.recurs ||
        likeness.hasPeriods || likeness.countsUp || body.width < 2)
        return false;
    // Units: words above numbers, and nothing that looks like a row's key.
    const auto isBracketed = [](const std::string& cell) {
        return cell.front() == '(' || cell.front() == '[';
    };
    const auto isUnit = [](const std::string& cell) {
        return !parseNumber("1 " + cell, '.').value_or(ParsedNumber()).unit.empty();
    };
    const bool hasKeys = !std::ranges::all_of(body.columns, &BodyColumn::holdsValues);
    return (likeness.labels + likeness.marks == record.filled() && (hasKeys || likeness.labels > 0)) ||
           (likeness.labels > 0 && allCells(isBracketed)) ||
           (likeness.labels > 1 && std::ranges::any_of(record.cells, isUnit));
}

/// In a header of two rows, a name that spans both stands in the upper one. So does a name that spans several
/// columns, which tells apart the names that repeat below.
void addUpperRow(std::vector<std::string>& header, const std::vector<std::string>& upper)
{
    const std::multiset<std::string> names(header.begin(), header.end());
    std::string span;
    for (std::size_t index = 0; index < header.size(); ++index) {
        const bool isNamed = index < upper.size() && !upper[index].empty();
        span = isNamed ? upper[index] : span;
        if (header[index].empty() && isNamed)
            header[index] = span;
        else if (!header[index].empty() && !span.empty() && names.count(header[index]) > 1)
            header[index] = span + ' ' + header[index];
    }
}

/// R writes the numbers of rows without a field for them in the header.
bool hasUnnamedRowNumbers(std::span<const SampleRecord> rows, std::size_t headerWidth)
{
    double previous = 0;
    return !rows.empty() && std::ranges::all_of(rows, [&](const SampleRecord& row) {
        double number = 0;
        return row.cells.size() == headerWidth + 1 && !row.cells.back().empty() &&
               parsePlainNumber(row.cells.front(), 0, number) && number == ++previous;
    });
}

std::pair<std::size_t, bool> chosenHeader(const Records& records, int line)
{
    if (line == 0)
        return {0, false};
    const auto found = std::ranges::find(records, line, &SampleRecord::line);
    if (found == records.end()) {
        throw Error(
            Tr::tr(
                "Line %1 cannot be the header, because it is empty or too far down. Choose the line of the column names.")
                .arg(line));
    }
    return {std::size_t(found - records.begin()), true};
}

} // namespace

TextLayout detectLayout(std::string_view text, bool isWhole, const ImportOptions& options)
{
    TextLayout layout;
    layout.dialect = {options.delimiter ? options.delimiter : detectDelimiter(text, isWhole, options),
                      !options.ignoreQuotes};
    Records records = sampleRecords(text, isWhole, layout.dialect);
    if (!records.empty() && records.front().filled() == 1 &&
        foldedText(records.front().cells.front()).starts_with("sep="))
        records.erase(records.begin());
    if (records.empty())
        return layout;

    if (!options.headerLine) {
        records.resize(recordsOfFirstTable(records, isWhole, options));
        if (options.allows(Guess::HeaderRows) && !options.keepRemarks && readHeaderBlock(records, layout))
            return layout;
    }

    const Body body = describeBody(records);
    const auto [first, hasHeader] =
        options.headerLine ? chosenHeader(records, *options.headerLine) : findHeader(records, body);
    for (const SampleRecord& title : std::span(records).first(first))
        layout.titleLines.push_back(title.line);
    if (!hasHeader) {
        layout.header.resize(body.width);
        layout.dataOffset = records[first].offset;
        layout.dataLine = records[first].line;
        return layout;
    }

    layout.header = records[first].cells;
    layout.headerLine = int(records[first].line);
    if (first > 0 && records[first - 1].filled() > 1 && records[first - 1].nextLine == records[first].line)
        addUpperRow(layout.header, records[first - 1].cells);
    std::size_t last = first;
    while (!options.keepRemarks && last + 2 < records.size() && last < first + 2 &&
           isRemarkRow(records[last + 1], body))
        layout.remarkLines.push_back(records[++last].line);
    if (hasUnnamedRowNumbers(std::span(records).subspan(last + 1), layout.header.size()))
        layout.header.insert(layout.header.begin(), std::string());
    while (layout.header.size() > body.width && layout.header.back().empty())
        layout.header.pop_back();
    layout.hasOptionalEnd =
        body.width == layout.header.size() &&
        std::ranges::any_of(std::span(records).subspan(last + 1), [&](const SampleRecord& record) {
            return record.cells.size() == body.width && record.cells.back().empty() && record.filled() > 1;
        });
    layout.dataOffset = records[last].endOffset;
    layout.dataLine = records[last].nextLine;
    return layout;
}

} // namespace reptile
