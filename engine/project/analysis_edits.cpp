#include "engine/project/analysis_edits.h"

#include "engine/derive/derivation.h"
#include "engine/table/keys.h"

namespace reptile
{
namespace
{

void forgetColumn(Analysis& analysis, const QString& name)
{
    const auto needsIt = [&](const auto& choice) {
        return choice.metric.measure == name || choice.metric.per == name ||
               std::ranges::count(choice.where, name, &Coordinate::level) > 0;
    };
    analysis.trail.erase(std::ranges::find_if(analysis.trail, needsIt), analysis.trail.end());
    std::erase_if(analysis.repairs, needsIt);
    std::erase_if(analysis.filters, [&](const Filter& filter) { return filter.level == name; });
    std::erase_if(analysis.ranges, [&](const RangeFilter& range) { return range.column == name; });
    for (Hierarchy& hierarchy : analysis.hierarchies)
        hierarchy.levels.removeAll(name);
    std::erase_if(analysis.hierarchies,
                  [](const Hierarchy& hierarchy) { return hierarchy.levels.isEmpty(); });
    if (analysis.metric.measure == name || analysis.metric.per == name)
        analysis.metric = {};
}

} // namespace

Analysis withColumns(Analysis analysis, const std::vector<ComputedColumn>& columns, Schema schema)
{
    const std::vector<ComputedColumn> before = std::exchange(analysis.columns, columns);
    for (const ComputedColumn& column : before) {
        if (std::ranges::count(columns, column.name, &ComputedColumn::name) > 0)
            continue;
        forgetColumn(analysis, column.name);
        schema.measures.removeAll(column.name);
        if (analysis.metric.measure.isEmpty() && analysis.metric.stat != Stat::Count)
            analysis.metric = suggestedMetric(schema);
    }
    if (columns.size() > before.size()) {
        Derivation derivation{schema};
        derivation.addColumn(columns.back());
        analysis.metric = suggestedMetric(derivation.schema, columns.back().name);
    }
    return analysis;
}

Analysis withDerivationsFor(Analysis analysis, const Schema& schema)
{
    Derivation derivation{schema};
    const auto keepPossible = [&](auto& wanted, auto add) {
        for (const auto& item : std::exchange(wanted, {})) {
            try {
                (derivation.*add)(item);
                wanted.push_back(item);
            } catch (const Error&) {
                continue; // Its column is gone, or has another type.
            }
        }
    };
    keepPossible(analysis.columns, &Derivation::addColumn);
    keepPossible(analysis.ranges, &Derivation::addRange);
    std::erase_if(analysis.merges,
                  [&](const KeyMerge& merge) { return !canMergeKeys(schema, merge.column); });
    return analysis;
}

std::optional<KeyMerge> mergeOfRenamed(const GroupKey& one, const GroupKey& other,
                                       const std::vector<Hierarchy>& hierarchies)
{
    std::vector<KeyMerge> differences;
    std::optional<bool> isOtherLater;
    for (const Hierarchy& hierarchy : hierarchies) {
        for (const QString& level : hierarchy.levels) {
            const auto own = std::ranges::find(one, level, &Coordinate::level);
            const auto others = std::ranges::find(other, level, &Coordinate::level);
            if (own == one.end() || others == other.end() || own->key == others->key)
                continue;
            if (!hierarchy.isTime)
                differences.push_back({level, own->key, others->key});
            else if (!isOtherLater)
                isOtherLater = keyLess(own->key, others->key);
        }
    }
    if (differences.size() != 1 || differences.front().key.isEmpty() || differences.front().into.isEmpty())
        return std::nullopt;
    if (!isOtherLater.value_or(true))
        std::swap(differences.front().key, differences.front().into);
    return differences.front();
}

} // namespace reptile
