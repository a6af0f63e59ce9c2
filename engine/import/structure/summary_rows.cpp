#include "engine/import/structure/summary_rows.h"

#include "engine/base/tr.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/notes.h"
#include "engine/import/structure/rounding.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace reptile
{
namespace
{

constexpr std::size_t mostSummaryRows = 10;
constexpr std::size_t fewestSummarised = 3;

enum class Footer { None, Unlabelled, Labelled, Total };

Footer footerAt(const Table& table, const std::vector<Role>& roles, std::size_t row)
{
    QStringList texts;
    for (std::size_t index = 0; index < roles.size(); ++index) {
        const Column& column = table.columns[index];
        if (column.textCode(row) != blankCode &&
            (roles[index] != Role::Measure || std::isnan(column.number(row))))
            texts << column.text(row);
    }
    if (texts.isEmpty())
        return std::ranges::count(roles, Role::Measure) < std::ssize(roles) ? Footer::Unlabelled
                                                                            : Footer::None;
    if (texts.size() > 1)
        return Footer::None;
    if (hasWordFor(texts.first(), Hint::Summary))
        return Footer::Labelled;
    return totalLabel(texts.first().toStdString()) == TotalLabel::Word ? Footer::Total : Footer::None;
}

/// The sum, and then the other statistics that a spreadsheet offers.
std::vector<double> statisticsOf(const Column& measure, std::size_t rowCount)
{
    std::vector<double> values;
    for (std::size_t row = 0; row < rowCount; ++row) {
        if (!std::isnan(measure.number(row)))
            values.push_back(measure.number(row));
    }
    if (values.size() < fewestSummarised)
        return {};
    std::ranges::sort(values);
    const auto count = double(values.size());
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    double squares = 0;
    for (const double value : values)
        squares += std::pow(value - sum / count, 2);
    return {sum,
            sum / count,
            count,
            values.front(),
            values.back(),
            (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2,
            std::sqrt(squares / count),
            std::sqrt(squares / (count - 1))};
}

bool isShownAs(double exact, double shown)
{
    return std::abs(exact - shown) <= std::max(lastDigitOf(shown) / 2, 1e-9 * std::abs(shown));
}

/// The rows labelled as means in this column, if there are several and each is that of the rows above it.
std::vector<Row> meansOfBlocks(const Column& labels, const Column& measure)
{
    constexpr std::size_t mostLabels = 2000;
    std::vector<bool> isSummary(labels.keys.size());
    for (Code code = 1; code < labels.keys.size() && labels.keys.size() <= mostLabels; ++code)
        isSummary[code] = hasWordFor(labels.keys.text(code), Hint::Summary);
    if (std::ranges::count(isSummary, true) == 0)
        return {};
    std::vector<Row> means;
    std::array<double, 2> sums{}; // Of the block, and of all rows, whose mean may come last.
    std::array<double, 2> counts{};
    for (Row row = 0; row < labels.rowCount(); ++row) {
        const double value = measure.number(row);
        if (isSummary[labels.codes[row]]) {
            const std::size_t of = counts[0] == 0;
            if (counts.at(of) < 2 || !isShownAs(sums.at(of) / counts.at(of), value))
                return {};
            means.push_back(row);
            sums[0] = counts[0] = 0;
        } else if (!std::isnan(value)) {
            sums = {sums[0] + value, sums[1] + value};
            counts = {counts[0] + 1, counts[1] + 1};
        }
    }
    return means.size() > 1 ? means : std::vector<Row>();
}

std::vector<Row> footerRows(const Table& table, const std::vector<Role>& roles)
{
    constexpr std::size_t mostMeasures = 8;
    const std::size_t end = table.rowCount();
    std::size_t first = end;
    while (first > fewestSummarised && end - first < mostSummaryRows &&
           footerAt(table, roles, first - 1) != Footer::None)
        --first;
    std::vector<Row> footers;
    for (std::size_t index = 0, tried = 0; index < roles.size() && first < end && tried < mostMeasures;
         ++index) {
        if (roles[index] != Role::Measure)
            continue;
        ++tried;
        const std::vector<double> statistics = statisticsOf(table.columns[index], first);
        for (std::size_t row = first; row < end && !statistics.empty(); ++row) {
            const double value = table.columns[index].number(row);
            const auto fits = [value](double exact) { return value != 0 && isShownAs(exact, value); };
            if (footerAt(table, roles, row) == Footer::Labelled ? std::ranges::any_of(statistics, fits)
                                                                : fits(statistics.front()))
                footers.push_back(Row(row));
        }
    }
    const RowSample rows = sortedSample(footers);
    // Somebody may be called Max, so a lone label must be set apart from the table, or be no name.
    const bool isLoneName =
        rows.count == 1 && table.origins.line(first) == table.origins.line(first - 1) + 1 &&
        std::ranges::any_of(table.columns, [&](const Column& column) {
            return column.text(footers.front()) == "Max" || column.text(footers.front()) == "Min";
        });
    return isLoneName ? std::vector<Row>() : footers;
}

} // namespace

bool hasTotalBelowSummary(const Table& table, const std::vector<Role>& roles)
{
    bool hasTotal = false;
    for (std::size_t row = table.rowCount(); row-- > 0 && table.rowCount() - row <= mostSummaryRows;) {
        const Footer footer = footerAt(table, roles, row);
        if (footer == Footer::None || (footer == Footer::Labelled && hasTotal))
            return footer == Footer::Labelled;
        hasTotal |= footer == Footer::Total;
    }
    return false;
}

void removeSummaryRows(Table& table, const std::vector<Role>& roles, const Column& measure)
{
    std::vector<Row> summaries;
    for (std::size_t index = 0; index < roles.size() && summaries.empty(); ++index) {
        if (roles[index] == Role::Key && table.columns[index].type == ColumnType::Text)
            summaries = meansOfBlocks(table.columns[index], measure);
    }
    if (summaries.empty())
        summaries = footerRows(table, roles);
    const RowSample rows = sortedSample(summaries);
    if (rows.count == 0)
        return;
    addRowNote(
        table, "summary-rows",
        Tr::tr(
            "%n row(s) hold the sum, the mean or the like of the rows above them, and were left out. They can be kept (--keep-totals).",
            nullptr, rows.n()),
        rows);
    table.remove(summaries);
}

} // namespace reptile
