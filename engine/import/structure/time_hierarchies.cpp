#include "engine/import/structure/time_hierarchies.h"

#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/period_parser.h"
#include "engine/import/structure/key_relations.h"
#include "engine/table/levels.h"

#include <algorithm>
#include <set>

namespace reptile
{
namespace
{

Hierarchy dateHierarchy(const Column& column, const Job& job)
{
    std::set<std::string_view> years;
    std::set<std::string_view> months;
    std::size_t dates = 0;
    for (Code code = 1; code < column.keys.size(); ++code) {
        job.checkpoint();
        const std::string_view key = column.keys[code];
        if (key.size() >= 7 && isDigit(key.front()) && key[4] == '-') {
            years.insert(key.substr(0, 4));
            months.insert(key.substr(0, 7));
            ++dates;
        }
    }
    Hierarchy hierarchy{column.name, {}, true};
    if (years.size() > 1 && years.size() < dates)
        hierarchy.levels << levelName(column.name, DatePart::Year);
    if (months.size() > years.size() && months.size() < dates)
        hierarchy.levels << levelName(column.name, DatePart::Month);
    hierarchy.levels << column.name;
    return hierarchy;
}

/// For a column whose name does not say what it counts.
std::optional<CalendarUnit> unitOfValues(const Column& column)
{
    if (const std::vector<double> values = fewWholeValues(column); !values.empty())
        return values.back() <= 12   ? CalendarUnit::Month
               : values.back() <= 31 ? CalendarUnit::Day
                                     : CalendarUnit::Year;
    const std::string_view key = column.keys[1];
    if (key.size() == 2 && isDigit(key.front()))
        return CalendarUnit::Month;
    static const std::map<Period::Grain, CalendarUnit> units{{Period::Grain::Year, CalendarUnit::Year},
                                                             {Period::Grain::Quarter, CalendarUnit::Quarter},
                                                             {Period::Grain::Month, CalendarUnit::Month},
                                                             {Period::Grain::Week, CalendarUnit::Week}};
    const std::optional<Period> period = parsePeriod(key);
    return period && units.contains(period->grain) ? std::optional(units.at(period->grain)) : std::nullopt;
}

/// Whether `other` makes `key` needless: a date does that to its year, and of two equal columns one stays.
bool isCoveredBy(const SampledKey& key, const SampledKey& other, const Job& job)
{
    const bool isDate = key.column->type == ColumnType::Date;
    if (isDate || &key == &other)
        return false;
    const Dependency dependency = measureDependencies(key, other, job).first;
    if (dependency.brokenRows > 0)
        return false;
    if (other.column->type == ColumnType::Date)
        return calendarUnitNamed(key.column->name) != CalendarUnit::Hour;
    return key.distinct == other.distinct && &key < &other &&
           calendarUnitNamed(key.column->name) == calendarUnitNamed(other.column->name);
}

} // namespace

std::vector<Hierarchy> timeHierarchies(const Table& table, const std::vector<Role>& roles,
                                       std::span<const Row> sample, Vocabulary vocabulary, const Job& job)
{
    constexpr std::size_t mostPeriodColumns = 12;
    std::vector<SampledKey> keys;
    for (std::size_t index = 0; index < roles.size() && keys.size() < mostPeriodColumns; ++index) {
        if (roles[index] != Role::Period)
            continue;
        if (SampledKey key = sampleKey(table.columns[index], sample); key.distinct > 1)
            keys.push_back(std::move(key));
    }
    // A date that most rows lack, such as that of a closure, is not the table's time.
    const auto isMostlyFilled = [&](const SampledKey& key) { return key.filled * 2 >= sample.size(); };
    if (vocabulary == Vocabulary::Whole && std::ranges::any_of(keys, isMostlyFilled))
        std::erase_if(keys, std::not_fn(isMostlyFilled));
    std::vector<Hierarchy> hierarchies;
    std::vector<Hierarchy> others;
    std::map<CalendarUnit, QString> calendar;
    for (const SampledKey& key : keys) {
        const Column& column = *key.column;
        if (std::ranges::any_of(keys, [&](const SampledKey& other) { return isCoveredBy(key, other, job); }))
            continue;
        std::optional<CalendarUnit> unit = calendarUnitNamed(column.name, vocabulary);
        if (!unit && vocabulary == Vocabulary::Whole)
            unit = unitOfValues(column);
        if (!unit && column.type == ColumnType::Number)
            unit = CalendarUnit::Year;
        const bool isWeekBesideMonths = unit == CalendarUnit::Week && calendar.contains(CalendarUnit::Month);
        if (column.type == ColumnType::Date)
            hierarchies.push_back(dateHierarchy(column, job));
        else if (!unit || isWeekBesideMonths || !calendar.try_emplace(*unit, column.name).second)
            others.push_back({column.name, {column.name}, true});
    }
    if (!calendar.empty()) {
        hierarchies.push_back({calendar.begin()->second, {}, true});
        for (const auto& [unit, name] : calendar)
            hierarchies.back().levels << name;
    }
    hierarchies.insert(hierarchies.end(), others.begin(), others.end());
    return hierarchies;
}

} // namespace reptile
