#include "engine/import/structure/outline_rows.h"

#include "engine/base/tr.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/rekeying.h"
#include "engine/import/notes.h"
#include "engine/import/structure/rounding.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <numeric>

namespace reptile
{
namespace
{

constexpr std::size_t mostOutlineRows = 100'000;
constexpr int mostOutlineDepth = 4;
/// As many digits as must agree in all the sums together, for chance to be no explanation.
constexpr double fewestDigits = 3;

/// Reads a run of amounts as groups, each followed by members that add up to it.
class Outline
{
public:
    Outline(const std::vector<double>& values, int depth) : heights(values.size()), m_values(values)
    {
        // Round amounts agree by chance more often.
        std::int64_t divisor = 0;
        for (const double value : values) {
            m_digit = std::min(m_digit, lastDigitOf(value));
            divisor = std::abs(value) < 1e15 ? std::gcd(divisor, std::llround(value)) : 1;
        }
        m_step = m_digit < 1 ? m_digit : double(std::max<std::int64_t>(divisor, 1));
        m_hasBranched.resize(std::size_t(depth) + 1);
        while (m_next < values.size() && isWhole) {
            sum += values[m_next];
            isWhole = readGroup(depth);
            ++m_groups;
        }
        isWhole &= m_groups > 1 && std::ranges::count(m_hasBranched, true) == depth;
    }

    std::vector<int> heights; ///< Of each row: 0 for a member.
    bool isWhole = true;
    double sum = 0;
    double digits = 0;

private:
    bool readGroup(int height)
    {
        const double total = m_values[m_next];
        heights[m_next++] = height;
        if (height == 0)
            return true;
        double parts = 0;
        for (int count = 1; m_next < m_values.size(); ++count) {
            parts += m_values[m_next];
            if (!readGroup(height - 1))
                return false;
            // Cents may be rounded; whole numbers are counts, and exact.
            if (std::abs(parts - total) > (m_digit < 1 ? m_digit * (count + 1) / 2 : 0))
                continue;
            while (height == 1 && m_next < m_values.size() && m_values[m_next] == 0)
                ++m_next;
            if (count > 1) {
                m_hasBranched[std::size_t(height)] = true;
                digits += std::log10(std::max(1.0, std::abs(total) / m_step));
            }
            return true;
        }
        return false;
    }

    const std::vector<double>& m_values;
    double m_digit = 1;
    double m_step = 1;
    std::size_t m_next = 0;
    std::size_t m_groups = 0;
    std::vector<bool> m_hasBranched;
};

/// The sums may add up because another column says "total", while this one only repeats its key.
bool namesGroups(const Column& labels, const std::vector<Row>& rows, const std::vector<int>& heights)
{
    std::set<Code> outermost;
    std::size_t groups = 0;
    std::size_t namesakes = 0;
    for (std::size_t index = 0; index + 1 < rows.size(); ++index) {
        const Code label = labels.codes[rows[index]];
        if (heights[index] == heights.front())
            outermost.insert(label);
        groups += heights[index] > 0;
        namesakes += heights[index] > 0 && label == labels.codes[rows[index + 1]];
    }
    return outermost.size() > 1 && namesakes * 2 <= groups;
}

/// `rows` are in the order in which groups come before their members.
void unfold(Table& table, std::size_t labelIndex, const std::vector<Row>& rows,
            const std::vector<int>& heights, std::vector<Row> removed)
{
    const Column labels = table.columns[labelIndex];
    QStringList names;
    for (int height = heights.front(); height > 0; --height) {
        std::vector<Code> codes(table.rowCount());
        Code current = blankCode;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            if (heights[index] == height) {
                current = labels.codes[rows[index]];
                removed.push_back(rows[index]);
            }
            codes[rows[index]] = current;
        }
        names << freeColumnName(table, "group");
        table.columns.insert(table.columns.begin() + std::ptrdiff_t(labelIndex++),
                             textColumn(names.last(), labels.keys, codes));
    }
    const RowSample sample = sortedSample(removed);
    addRowNote(
        table, "outline-rows",
        Tr::tr(
            "%n row(s) such as %1 are sums of the rows next to them. They were left out, and their names became %2. They can be kept (--keep-totals).",
            nullptr, sample.n())
            .arg(quotedList({labels.text(rows.front())}), quotedList(names)),
        sample, names);
    table.remove(removed);
    dropUnusedKeys(table);
}

} // namespace

bool unfoldOutline(Table& table, const std::vector<Role>& roles, const Column& measure)
{
    const auto labelIndex = std::size_t(std::ranges::find(roles, Role::Key) - roles.begin());
    if (labelIndex == roles.size() || table.rowCount() > mostOutlineRows ||
        table.columns[labelIndex].type != ColumnType::Text)
        return false;
    const Column& labels = table.columns[labelIndex];
    std::vector<Row> rows;
    std::vector<Row> grandTotals;
    for (Row row = 0; row < table.rowCount(); ++row) {
        const TotalLabel label = totalLabel(labels.keys[labels.codes[row]]);
        const bool isOuter = row == 0 || row + 1 == table.rowCount();
        // Subtotals that say what they are belong to removeTotalRows().
        if (labels.codes[row] == blankCode || (!isOuter && label == TotalLabel::Word))
            return false;
        (label == TotalLabel::Word ? grandTotals : rows).push_back(row);
    }
    for (int direction = 0; direction < 2; ++direction, std::ranges::reverse(rows)) {
        std::vector<double> values;
        for (const Row row : rows)
            values.push_back(std::isnan(measure.number(row)) ? 0 : measure.number(row));
        for (int depth = mostOutlineDepth;
             depth > 0 && !rows.empty() &&
             totalLabel(labels.keys[labels.codes[rows.front()]]) == TotalLabel::None;
             --depth) {
            const Outline outline(values, depth);
            const auto isItsSum = [&](Row row) {
                return std::abs(measure.number(row) - outline.sum) <= 1e-3 * std::abs(outline.sum);
            };
            if (outline.isWhole && namesGroups(labels, rows, outline.heights) &&
                std::ranges::all_of(grandTotals, isItsSum) &&
                outline.digits + double(grandTotals.size()) >= fewestDigits) {
                unfold(table, labelIndex, rows, outline.heights, grandTotals);
                return true;
            }
        }
    }
    return false;
}

} // namespace reptile
