#include "engine/import/layout/fill_down.h"

#include "engine/base/tr.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/cells/period_parser.h"
#include "engine/import/cells/rekeying.h"
#include "engine/import/notes.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

constexpr std::size_t mostLabelColumns = 6;

bool isBlankAt(const Column& column, std::size_t row)
{
    return (column.isCoded || std::isnan(column.cells[row])) &&
           trimmed(column.keys[column.textCode(row)]).empty();
}

bool isTotalAt(const Column& column, std::size_t row)
{
    return totalLabel(trimmed(column.keys[column.textCode(row)])) != TotalLabel::None;
}

/// Whether its first cells are words, dates or years, and not amounts.
bool holdsLabels(const Column& column)
{
    constexpr Code examinedKeys = 20;
    if (!column.isCoded || column.keys.size() < 2)
        return false;
    Code amounts = 0;
    const Code count = std::min(Code(column.keys.size()), examinedKeys);
    for (Code code = 1; code < count; ++code) {
        const std::string_view cell = trimmed(column.keys[code]);
        amounts += (parseNumber(cell, '.') || parseNumber(cell, ',')) && !parsePeriod(cell);
    }
    return amounts * 2 < count || namesCode(column.name, Vocabulary::Whole) ||
           namesGroup(column.name, Vocabulary::Whole) || calendarUnitNamed(column.name, Vocabulary::Whole);
}

/// Leaving out the empty ones in front, which only indent the table.
std::span<Column> fromFirstFilled(std::span<Column> columns)
{
    while (columns.size() > 1 && columns.front().isCoded && columns.front().keys.size() == 1)
        columns = columns.subspan(1);
    return columns;
}

class Sections
{
public:
    Sections(const Table& table, std::span<const Column> columns)
        : m_table(table), m_labels(columns.front()), m_others(columns.subspan(1))
    {
    }

    /// Returns whether there are sections.
    bool find(const Job& job)
    {
        if (m_others.empty() || !holdsLabels(m_labels) || !isHeading(0))
            return false;
        std::vector<Row> pending;
        for (Row row = 0; row < m_table.rowCount(); ++row) {
            job.checkpoint();
            if (isHeading(row)) {
                pending.push_back(row);
                continue;
            }
            // Those that no row follows are footnotes.
            m_sections += !pending.empty();
            headings.insert(headings.end(), pending.begin(), pending.end());
            pending.clear();
            if (isTotalAt(m_labels, row))
                ++m_totals;
            else
                ++(isBlankAt(m_labels, row) ? m_unlabelled : m_labelled);
        }
        return m_sections >= 2 && m_unlabelled + m_labelled > headings.size();
    }

    bool hasOwnLabels() const { return m_labelled > 0; }

    /// A row whose amounts are merely missing looks like a heading too, so something else must speak for
    /// them.
    bool areEvident(const std::vector<RaggedRow>& raggedRows) const
    {
        const auto areAll = [&](const auto& test) {
            return std::ranges::all_of(std::span(headings).subspan(1), test);
        };
        const bool doLabelsRecur =
            (m_labels.keys.size() - 1) * 3 <= (m_table.rowCount() - m_labelled) * 3 + m_labelled * 2;
        const auto isUnique = [counts = m_labels.codes.histogram(m_labels.keys.size()), this](Row row) {
            return counts[m_labels.codes[row]] == 1;
        };
        return m_unlabelled <= m_sections && std::ranges::all_of(headings, isUnique) &&
               (doLabelsRecur || m_totals >= m_sections || std::ranges::any_of(m_others, holdsLabels) ||
                areAll(
                    [&](Row row) { return m_table.origins.line(row) > m_table.origins.line(row - 1) + 1; }) ||
                areAll([&](Row row) {
                    return std::ranges::binary_search(raggedRows, row, {}, &RaggedRow::row);
                }));
    }

    /// For each row, the code of its heading. A total closes the section.
    std::vector<Code> headingOfRow() const
    {
        std::vector<Code> codes;
        Code current = blankCode;
        for (Row row = 0; row < m_table.rowCount(); ++row) {
            if (std::ranges::binary_search(headings, row))
                current = m_labels.codes[row];
            const bool keepsLabel = !hasOwnLabels() && !isBlankAt(m_labels, row);
            codes.push_back(keepsLabel ? m_labels.codes[row] : current);
            if (isTotalAt(m_labels, row) && m_totals >= m_sections)
                current = blankCode;
        }
        return codes;
    }

    std::vector<Row> headings;

private:
    bool isHeading(std::size_t row) const
    {
        return row < m_table.rowCount() && !isBlankAt(m_labels, row) &&
               std::ranges::all_of(m_others, [row](const Column& column) { return isBlankAt(column, row); });
    }

    const Table& m_table;
    const Column& m_labels;
    std::span<const Column> m_others;
    std::size_t m_sections = 0;
    std::size_t m_totals = 0;
    std::size_t m_labelled = 0;
    std::size_t m_unlabelled = 0;
};

/// The column's codes with the blanks filled, and the rows that were; nothing if its blanks are real ones.
std::optional<std::pair<std::vector<Code>, RowSample>> filledDown(std::span<const Column> columns,
                                                                  std::size_t index, const Job& job)
{
    const Column& column = columns[index];
    std::vector<const Column*> laterKeys;
    for (const Column& later : columns.subspan(index + 1)) {
        if (holdsLabels(later))
            laterKeys.push_back(&later);
    }
    const bool hasLaterKeys = !laterKeys.empty();
    if (isBlankAt(column, 0) || (index > 0 && !hasLaterKeys) || columns.size() < 2)
        return std::nullopt;
    std::vector<Code> codes;
    RowSample filled;
    std::size_t labels = 0;
    std::size_t blocks = 0;
    std::set<Code> seen;
    Code current = blankCode;
    for (std::size_t row = 0; row < column.rowCount(); ++row) {
        job.checkpoint();
        const bool isNewParent =
            index > 0 && row > 0 && columns[index - 1].textCode(row) != columns[index - 1].textCode(row - 1);
        const bool isTotal = std::ranges::any_of(columns.first(index + 1),
                                                 [row](const Column& left) { return isTotalAt(left, row); });
        if (!isBlankAt(column, row)) {
            if (column.codes[row] == current && !isNewParent)
                return std::nullopt; // Whoever repeats a label means a blank when they leave one.
            current = isTotal ? blankCode : column.codes[row];
            labels += !isTotal;
            seen.insert(current);
            codes.push_back(column.codes[row]);
        } else if (isTotal || (hasLaterKeys && std::ranges::all_of(laterKeys, [row](const Column* later) {
                                   return isBlankAt(*later, row);
                               }))) {
            codes.push_back(blankCode);
        } else if (isNewParent || current == blankCode) {
            return std::nullopt;
        } else {
            blocks += !isBlankAt(column, row - 1);
            filled.add(row);
            codes.push_back(current);
        }
    }
    const bool doLabelsRecur = index == 0 && seen.size() * 2 <= labels;
    const std::size_t fewestBlocks = hasLaterKeys && filled.count > 2 && labels <= 2 ? 1 : 2;
    if (blocks < fewestBlocks || blocks * 2 < labels || (doLabelsRecur && blocks < labels))
        return std::nullopt;
    return std::pair(std::move(codes), std::move(filled));
}

} // namespace

std::vector<Row> applySectionRows(Table& table, std::size_t fieldCount,
                                  const std::vector<RaggedRow>& raggedRows, const Job& job)
{
    const std::span<Column> columns = fromFirstFilled(std::span(table.columns).first(fieldCount));
    Sections sections(table, columns);
    if (!sections.find(job) || (sections.hasOwnLabels() && !sections.areEvident(raggedRows)))
        return {};
    std::vector<Row> headings = sections.headings;
    const QString example = quotedList({columns.front().text(0).trimmed()});
    // Made-up names are not translated, so that a saved analysis finds its columns in any language.
    const QString name = sections.hasOwnLabels() ? freeColumnName(table, "section") : columns.front().name;
    Column headed = textColumn(name, columns.front().keys, sections.headingOfRow());
    if (sections.hasOwnLabels())
        table.columns.push_back(std::move(headed));
    else
        columns.front() = std::move(headed);
    addRowNote(
        table, "section-rows",
        Tr::tr(
            "%n row(s) such as %1 are headings, and became the “%2” of the rows below them. They can be kept as rows (--no-guess fill-down).",
            nullptr, int(headings.size()))
            .arg(example, name),
        sortedSample(headings), {name});
    return headings;
}

void fillLabelsDown(Table& table, const Job& job)
{
    const std::span<Column> columns = fromFirstFilled(table.columns);
    for (std::size_t index = 0; index < std::min(columns.size(), mostLabelColumns) && table.rowCount() > 0;
         ++index) {
        Column& column = columns[index];
        if (!column.isCoded || !column.codes.hasBlank() || !holdsLabels(column))
            continue;
        if (const auto filled = filledDown(columns, index, job)) {
            column = textColumn(column.name, column.keys, filled->first);
            addRowNote(
                table, "fill-down",
                Tr::tr(
                    "In “%1”, %n blank cell(s) took the label above them. They can be left blank (--no-guess fill-down).",
                    nullptr, filled->second.n())
                    .arg(column.name),
                filled->second, {column.name});
        }
    }
}

} // namespace reptile
