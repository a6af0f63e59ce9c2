#include "engine/import/layout/odd_rows.h"

#include "engine/base/tr.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/layout/second_table.h"
#include "engine/import/notes.h"
#include "engine/table/keys.h"

#include <QRegularExpression>

#include <algorithm>

namespace reptile
{
namespace
{

struct FootnoteFinder {
    const Table& table;
    std::size_t fieldCount;
    const std::vector<RaggedRow>& raggedRows;
    bool endsAtRule;

    static bool startsLikeNote(const QString& text)
    {
        static const QRegularExpression start(
            R"(^(```|\(\d+ rows?\)|(sources?|notes?|fuente|notas?|quelle|n\.?b\.?|remarques?|footnotes?)\s*(:|$)))",
            QRegularExpression::CaseInsensitiveOption);
        return start.match(text).hasMatch();
    }

    static bool startsWithSign(const QString& text)
    {
        static const QRegularExpression start(R"(^([*†©¹²³]|#(?!\d)))");
        return start.match(text).hasMatch();
    }

    bool isFootnote(std::size_t row, std::size_t firstRow, bool isAfterGap) const
    {
        QStringList cells;
        bool hasNumber = false;
        for (std::size_t column = 0; column < fieldCount; ++column) {
            const QString cell = table.columns[column].text(row).trimmed();
            hasNumber |= parseNumber(cell.toStdString(), '.') || parseNumber(cell.toStdString(), ',');
            if (!cell.isEmpty())
                cells << cell;
        }
        const Column& first = table.columns.front();
        if (cells.isEmpty())
            return false;
        const QString firstKey = first.text(firstRow).trimmed();
        if (startsLikeNote(cells.first()) && !startsLikeNote(firstKey) &&
            (!hasNumber || cells.first().contains(u' ')))
            return true;
        const bool isShort = std::ranges::binary_search(raggedRows, Row(row), {}, &RaggedRow::row);
        if (startsWithSign(cells.first()) && !startsWithSign(firstKey) &&
            (!hasNumber || isShort || isAfterGap))
            return true;
        const bool isProse = cells.first().count(u' ') >= 4 || cells.first().contains(": ");
        if (hasNumber || fieldCount < 2 || std::size_t(cells.size()) * 2 > fieldCount ||
            !(isShort || isProse || isAfterGap))
            return false;
        // A key that other rows have too belongs to a row that was cut short.
        for (std::size_t other = row - std::min<std::size_t>(row - firstRow, 100'000); other < row; ++other) {
            if (first.textCode(other) == first.textCode(row) && first.textCode(row) != blankCode)
                return false;
        }
        return true;
    }

    bool isFollowedByProse(std::size_t rule, std::size_t end) const
    {
        return std::ranges::all_of(std::span(table.columns).first(fieldCount).subspan(1),
                                   [&](const Column& column) {
                                       for (std::size_t row = rule; row < end; ++row) {
                                           if (parseNumber(column.text(row).trimmed().toStdString(), '.'))
                                               return false;
                                       }
                                       return true;
                                   });
    }

    /// The first of the footnotes among the rows of one file, or else its end.
    std::size_t firstFootnote(std::size_t begin, std::size_t end) const
    {
        const std::size_t earliest = std::max(begin + 1, end - std::min<std::size_t>(end, 100));
        std::size_t firstAfterGap = end;
        for (std::size_t row = end; row-- > earliest;) {
            if (table.origins.line(row) > table.origins.line(row - 1) + 1)
                firstAfterGap = row;
        }
        for (std::size_t row = earliest; row < end && endsAtRule; ++row) {
            if (isClosingRule(table.columns.front().text(row).toStdString()) && isFollowedByProse(row, end))
                return row;
        }
        while (end > earliest && isFootnote(end - 1, begin, end > firstAfterGap))
            --end;
        return end;
    }
};

void noteRaggedRows(Table& table, const RowSample& shortRows, const RowSample& longRows, bool areSkipped)
{
    if (!areSkipped && longRows.count > 5 && longRows.count * 4 > table.rowCount()) {
        throw Error(
            Tr::tr(
                "In “%1”, line %2 and many others have more fields than the header. Check the delimiter and the header line, and put values that contain the delimiter in quotation marks.")
                .arg(shownName(table.origins.file(longRows.first.front())),
                     QString::number(table.origins.line(longRows.first.front()))));
    }
    if (shortRows.count > 0) {
        addRowNote(
            table, "ragged-rows",
            areSkipped
                ? Tr::tr("%n row(s) with too few fields were left out.", nullptr, shortRows.n())
                : Tr::tr(
                      "%n row(s) have too few fields, so their last cells are blank. They can be left out (--skip-ragged-rows).",
                      nullptr, shortRows.n()),
            shortRows);
    }
    if (longRows.count > 0) {
        addRowNote(
            table, "ragged-rows",
            areSkipped
                ? Tr::tr("%n row(s) with too many fields were left out.", nullptr, longRows.n())
                : Tr::tr(
                      "%n row(s) have too many fields. The last ones were ignored, and the others may be in the wrong columns. Correct these rows, or leave them out (--skip-ragged-rows).",
                      nullptr, longRows.n()),
            longRows);
    }
}

/// Two stray quotation marks make one valid field of all the rows between them.
void noteSwallowedRows(Table& table, const Column& column, std::size_t fieldCount, char delimiter)
{
    std::vector<bool> holdsRows(column.keys.size());
    for (Code code = 1; code < holdsRows.size(); ++code) {
        const std::string_view key = column.keys[code];
        if (key.find('\n') == std::string_view::npos && key.find('\r') == std::string_view::npos)
            continue;
        const auto breaks =
            std::size_t(std::max(std::ranges::count(key, '\n'), std::ranges::count(key, '\r')));
        holdsRows[code] =
            fieldCount > 1 && std::size_t(std::ranges::count(key, delimiter)) == breaks * (fieldCount - 1);
    }
    if (const RowSample rows = rowsWithKeys(column, holdsRows); rows.count > 0) {
        addRowNote(
            table, "quoted-rows",
            Tr::tr(
                "In “%1”, %n cell(s) seem to hold whole rows between two quotation marks. If so, read quotation marks as ordinary characters (--ignore-quotes).",
                nullptr, rows.n())
                .arg(column.name),
            rows, {column.name});
    }
}

} // namespace

void removeOddRows(Table& table, std::size_t fieldCount, const std::vector<std::size_t>& fileEnds,
                   const std::vector<RaggedRow>& raggedRows, char delimiter, const ImportOptions& options)
{
    for (const Column& column : std::span(table.columns).first(fieldCount))
        noteSwallowedRows(table, column, fieldCount, delimiter);

    const FootnoteFinder finder{table, fieldCount, raggedRows, options.allows(Guess::HeaderRows)};
    std::vector<Row> footnotes;
    RowSample sample;
    std::size_t begin = 0;
    for (const std::size_t end : fileEnds) {
        for (std::size_t row = options.keepRemarks ? end : finder.firstFootnote(begin, end); row < end;
             ++row) {
            footnotes.push_back(Row(row));
            sample.add(row);
        }
        begin = end;
    }
    if (sample.count > 0) {
        addRowNote(
            table, "footnotes",
            Tr::tr(
                "%n row(s) below the table were left out as footnotes, such as %1. They can be kept (--keep-remarks).",
                nullptr, sample.n())
                .arg(quotedList({table.columns.front().text(footnotes.front())})),
            sample);
    }

    std::vector<Row> removed = footnotes;
    RowSample shortRows;
    RowSample longRows;
    for (const auto& [row, isLong] : raggedRows) {
        if (std::ranges::binary_search(footnotes, row))
            continue;
        (isLong ? longRows : shortRows).add(row);
        if (options.skipRaggedRows)
            removed.push_back(row);
    }
    noteRaggedRows(table, shortRows, longRows, options.skipRaggedRows);
    std::ranges::inplace_merge(removed, removed.begin() + std::ptrdiff_t(footnotes.size()));
    table.remove(removed);
}

} // namespace reptile
