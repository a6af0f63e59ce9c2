#include "engine/import/structure/measure_checks.h"

#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/notes.h"
#include "engine/import/structure/key_relations.h"
#include "engine/table/keys.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace reptile
{
namespace
{

constexpr std::size_t checkedRows = 1 << 14;
constexpr std::size_t mostQuantities = 500;

bool isAllNines(double value)
{
    static const QRegularExpression nines(R"(^(-99|-?999+)(\.9+)?$|^-99\.9+$)");
    return nines.match(toQString(numberKey(value))).hasMatch();
}

/// The lowest and the highest value, leaving out one.
std::pair<double, double> rangeWithout(const Column& column, double skipped)
{
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (const double value : column.isCoded ? std::span(column.keyValues) : std::span(column.cells)) {
        low = value < low && value != skipped ? value : low;
        high = value > high && value != skipped ? value : high;
    }
    return {low, high};
}

std::optional<double> sentinelOf(const Column& column)
{
    constexpr double leastDistance = 3; // A price of 999 has neighbours.
    const auto [lowest, highest] = rangeWithout(column, std::nan(""));
    for (const double value : {lowest, highest}) {
        if (!std::isfinite(value) || !isAllNines(value))
            continue;
        const auto [low, high] = rangeWithout(column, value);
        if (low < high &&
            (value < 0 ? value < leastDistance * std::min(low, 0.0) : value > leastDistance * high))
            return value;
    }
    return std::nullopt;
}

struct Quantity {
    std::vector<double> sizes;
    bool isWhole = true;
};

/// What a key has in brackets, or its sign for percent.
QString unitIn(const QString& key)
{
    static const QRegularExpression unit(R"(\(([^()]+)\)\s*$|%)");
    return unit.match(key).captured();
}

bool separatesQuantities(const Column& level, const Column& measure, std::span<const Row> rows)
{
    std::map<Code, Quantity> quantities;
    for (const Row row : rows) {
        if (const double value = measure.number(row); value != 0 && !std::isnan(value)) {
            quantities[level.codes[row]].sizes.push_back(std::abs(value));
            quantities[level.codes[row]].isWhole &= value == std::floor(value);
        }
    }
    std::map<double, bool> isWholeAtSize;
    std::set<QString> units;
    std::size_t keysWithUnit = 0;
    for (auto& [code, quantity] : quantities) {
        std::ranges::sort(quantity.sizes);
        if (quantity.sizes.size() > 2)
            isWholeAtSize[quantity.sizes[quantity.sizes.size() / 2]] = quantity.isWhole;
        const QString unit = unitIn(level.keys.text(code));
        units.insert(unit);
        keysWithUnit += !unit.isEmpty();
    }
    if (isWholeAtSize.size() < 2)
        return false;
    // Countries differ a thousandfold too, so the less the names say, the more the values must.
    constexpr double apartIfNamed = 10;
    constexpr double apartIfUnnamed = 1e4;
    constexpr std::size_t mostUnnamed = 12;
    const double spread = isWholeAtSize.rbegin()->first / isWholeAtSize.begin()->first;
    // Among counts, what is in brackets is more often a party or a state than a unit.
    const bool hasFractions =
        std::ranges::any_of(isWholeAtSize, [](const auto& entry) { return !entry.second; });
    const bool hasUnits = keysWithUnit * 2 >= quantities.size() && units.size() > 1 &&
                          (hasFractions || units.contains("%") || units.contains("(%)"));
    if (hasWordFor(level.name, Hint::Indicator) || hasUnits)
        return spread >= apartIfNamed;
    return spread >= apartIfUnnamed && quantities.size() <= mostUnnamed && isWholeAtSize.rbegin()->second &&
           !isWholeAtSize.begin()->second;
}

} // namespace

void noteSentinels(Table& table, const Job& job)
{
    const QStringList& measures = table.schema.measures;
    std::vector<std::optional<double>> sentinels(std::size_t(measures.size()));
    parallelFor(sentinels.size(), [&](std::size_t index) {
        job.checkpoint();
        sentinels[index] = sentinelOf(*table.column(measures[qsizetype(index)]));
    });
    std::map<double, QStringList> columnsOf;
    for (std::size_t index = 0; index < sentinels.size(); ++index) {
        if (sentinels[index])
            columnsOf[*sentinels[index]] << measures[qsizetype(index)];
    }
    for (const auto& [sentinel, names] : columnsOf) {
        const Column& column = *table.column(names.first());
        RowSample rows;
        for (std::size_t row = 0; row < table.rowCount(); ++row) {
            if (column.number(row) == sentinel)
                rows.add(row);
        }
        const QString text = toQString(numberKey(sentinel));
        addRowNote(
            table, "sentinel",
            Tr::tr(
                "In %1, the value %2 is far from all others and may stand for a missing one. It counts as a number, but can be read as blank (--missing %2).")
                .arg(quotedList(names), text),
            rows, names);
        table.schema.notes.back().keys = {text};
    }
}

void noteUnlikeQuantities(Table& table, const Job& job)
{
    if (table.schema.measures.isEmpty())
        return;
    const Column& measure = *table.column(table.schema.measures.first());
    const std::vector<Row> rows = sampleRows(table.rowCount(), checkedRows);
    for (const Hierarchy& hierarchy : table.schema.hierarchies) {
        job.checkpoint();
        const Column* level = table.column(hierarchy.levels.last());
        if (hierarchy.isTime || !level || level->keys.size() > mostQuantities ||
            !separatesQuantities(*level, measure, rows))
            continue;
        QStringList keys;
        for (Code code = 1; code < level->keys.size(); ++code)
            keys << level->keys.text(code);
        table.schema.notes.push_back(
            {"unlike-quantities",
             Tr::tr(
                 "“%1” holds unlike quantities, which “%2” tells apart: %3. They should not be added up, so keep one of them with a filter (--filter).")
                 .arg(measure.name, level->name, quotedList(keys, 3)),
             {},
             {level->name},
             keys});
        return;
    }
}

} // namespace reptile
