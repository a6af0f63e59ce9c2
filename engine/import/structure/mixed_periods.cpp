#include "engine/import/structure/mixed_periods.h"

#include "engine/base/tr.h"
#include "engine/import/cells/period_parser.h"
#include "engine/import/cells/rekeying.h"
#include "engine/import/notes.h"
#include "engine/table/grouping.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

using Grain = Period::Grain;

/// The period of each code, if all keys are periods and they differ in length.
std::vector<Period> mixedPeriodsOf(const Column& column)
{
    std::vector<Period> periods(1);
    std::set<Grain> grains;
    for (Code code = 1; code < column.keys.size() && column.isCoded; ++code) {
        const std::optional<Period> period = parsePeriod(column.keys[code]);
        if (!period || period->year == 0)
            return {};
        // 2010-11 beside 2012-13 is no month.
        const bool maySpan = period->grain == Grain::Month && period->part == (period->year + 1) % 100;
        periods.push_back(*period);
        if (!maySpan || column.type == ColumnType::Date)
            grains.insert(period->grain);
    }
    return grains.size() > 1 ? periods : std::vector<Period>();
}

/// A column such as "frequency", which has one key for each length of period.
bool tellsGrain(const Column& other, const Column& column, const std::vector<Period>& periods)
{
    std::map<Grain, Code> keyOfGrain;
    for (std::size_t row = 0; row < column.rowCount(); ++row) {
        if (keyOfGrain.try_emplace(periods[column.codes[row]].grain, other.codes[row]).first->second !=
            other.codes[row])
            return false;
    }
    return true;
}

std::vector<Row> coveredRows(const Table& table, const Column& column, const std::vector<Period>& periods,
                             const std::vector<Role>& roles, const Job& job)
{
    std::vector<GroupingKey> keys;
    for (std::size_t index = 0; index < roles.size(); ++index) {
        const Column& other = table.columns[index];
        if (roles[index] == Role::Key && &other != &column && !other.codes.hasBlank() &&
            !tellsGrain(other, column, periods))
            keys.push_back(groupingKey(other));
    }
    std::vector<Code> years;
    for (const Period& period : periods)
        years.push_back(Code(period.year));
    keys.push_back({&column.codes, std::ranges::max(years) + 1, years});
    const Grouping grouping = groupRows(keys, RowSet(table.rowCount()), job);
    std::vector<Grain> finest(grouping.groupCount);
    for (std::size_t row = 0; row < table.rowCount(); ++row)
        finest[grouping.groupOfRow[row]] =
            std::max(finest[grouping.groupOfRow[row]], periods[column.codes[row]].grain);
    std::vector<Row> rows;
    for (Row row = 0; row < table.rowCount(); ++row) {
        if (periods[column.codes[row]].grain < finest[grouping.groupOfRow[row]])
            rows.push_back(row);
    }
    return rows;
}

/// Once the longer periods are gone, the others may be months.
void retype(Column& column)
{
    bool areMonths = true;
    for (Code code = 1; code < column.keys.size(); ++code)
        areMonths &= column.keys[code].size() == 7 &&
                     parsePeriod(column.keys[code]).value_or(Period()).grain == Grain::Month;
    column.type = areMonths ? ColumnType::Date : ColumnType::Text;
    column.keyValues.clear();
}

} // namespace

void removeLongerPeriods(Table& table, const ImportOptions& options, const Job& job)
{
    for (Column& column : table.columns) {
        const std::vector<Period> periods = mixedPeriodsOf(column);
        if (periods.empty() || options.columnTypes.contains(column.name))
            continue;
        std::vector<Row> covered =
            options.keepTotals ? std::vector<Row>()
                               : coveredRows(table, column, periods, columnRoles(table, options, job), job);
        if (const RowSample rows = sortedSample(covered); rows.count > 0) {
            addRowNote(
                table, "longer-periods",
                Tr::tr(
                    "“%1” mixes years, quarters or months. %n row(s) such as %2 cover shorter periods that are there too, and were left out. They can be kept (--no-guess mixed-periods).",
                    nullptr, rows.n())
                    .arg(column.name, quotedList({column.text(covered.front())})),
                rows, {column.name});
            table.remove(covered);
            dropUnusedKeys(table);
        }
        retype(column);
        if (!mixedPeriodsOf(column).empty())
            table.schema.notes.push_back(
                {"mixed-periods",
                 Tr::tr(
                     "“%1” has periods of different lengths, such as years beside quarters, so its groups cannot be compared. Keep one length with a filter.")
                     .arg(column.name),
                 {},
                 {column.name}});
    }
}

} // namespace reptile
