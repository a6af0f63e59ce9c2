#include "engine/project/session_overview.h"

#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/explain/position.h"
#include "engine/table/keys.h"
#include "engine/table/levels.h"

#include <algorithm>

namespace reptile
{
namespace
{

Metric settledMetric(Metric metric, const Schema& schema)
{
    if (metric.stat == Stat::Ratio && metric.per.isEmpty())
        throw Error(Tr::tr("A ratio needs a second numeric column to divide by."));
    if (metric.measure.isEmpty()) {
        const auto measure =
            std::ranges::find_if(schema.measures, [&](const QString& name) { return name != metric.per; });
        return measure == schema.measures.end() ? Metric{Stat::Count}
                                                : Metric{metric.stat, *measure, metric.per};
    }
    return metric;
}

void checkHierarchies(const std::vector<Hierarchy>& hierarchies, const Schema& schema)
{
    QStringList names;
    QStringList levels;
    for (const Hierarchy& hierarchy : hierarchies) {
        if (hierarchy.levels.isEmpty())
            throw Error(Tr::tr("The hierarchy “%1” has no level. Give it a column, or remove it.")
                            .arg(hierarchy.name));
        if (names.contains(hierarchy.name))
            throw Error(Tr::tr("Two hierarchies are called “%1”. Give one of them another name.")
                            .arg(hierarchy.name));
        names << hierarchy.name;
        for (const QString& level : hierarchy.levels) {
            if (!levelType(schema, level))
                throw unknownColumn(schema, level);
            if (levels.contains(level))
                throw Error(Tr::tr("“%1” is used as a level twice. Keep it in one place of one hierarchy.")
                                .arg(level));
            levels << level;
        }
    }
}

std::vector<Hierarchy> detectedHierarchies(const Schema& schema, const Metric& metric)
{
    std::vector<Hierarchy> hierarchies = schema.hierarchies;
    for (Hierarchy& hierarchy : hierarchies)
        hierarchy.levels.removeIf([&](const QString& level) {
            return metric.stat != Stat::Count && (level == metric.measure || level == metric.per);
        });
    std::erase_if(hierarchies, [](const Hierarchy& hierarchy) { return hierarchy.levels.isEmpty(); });
    return hierarchies;
}

/// Next month's file may lack a column that only detection had made a level.
void dropLostLevels(const SettledImport& settled, Overview& overview)
{
    QStringList lost;
    for (Hierarchy& hierarchy : overview.hierarchies) {
        hierarchy.levels.removeIf([&](const QString& level) {
            const bool wasThere = settled.columnTypes.contains(level) ||
                                  settled.columnTypes.contains(level.section(u'.', 0, -2));
            if (!wasThere || levelType(overview.schema, level))
                return false;
            lost << level;
            return true;
        });
    }
    if (lost.isEmpty())
        return;
    std::erase_if(overview.hierarchies,
                  [](const Hierarchy& hierarchy) { return hierarchy.levels.isEmpty(); });
    overview.schema.notes.push_back(
        {"lost-levels",
         Tr::tr("The saved analysis has levels that this data lacks, and goes on without them: %1.")
             .arg(quotedList(lost)),
         {},
         lost});
}

/// A misspelt filter would otherwise keep or drop the wrong rows without a word.
void checkFilters(const CubeStore& store, bool hasRanges, const Job& job, Overview& overview)
{
    const CubeStore everything = store.unfiltered();
    for (const Filter& filter : store.filters()) {
        const TreePointer keys = everything.tree({filter.level}, job);
        try {
            matchingKeys(keys->keys(0), {filter.level, filter.key});
        } catch (const Error& unknown) {
            if (overview.total.rows <= 0 && !filter.exclude)
                throw;
            overview.schema.notes.push_back({QStringLiteral("idle-filter"),
                                             Tr::tr("A filter has no effect. %1").arg(unknown.message()),
                                             {},
                                             {filter.level}});
        }
    }
    if (overview.total.rows <= 0)
        throw Error(store.filters().empty() && !hasRanges
                        ? Tr::tr("The data has no rows.")
                        : Tr::tr("No row passes all the filters. Remove one of them."));
}

} // namespace

Overview overviewOf(const Analysis& analysis, const CubeStore& store, const Job& job)
{
    const Schema& schema = store.source().schema();
    Overview overview{schema, analysis.hierarchies, settledMetric(analysis.metric, schema), {}};
    if (overview.hierarchies.empty())
        overview.hierarchies = detectedHierarchies(schema, overview.metric);
    else if (analysis.source.import.settled)
        dropLostLevels(*analysis.source.import.settled, overview);
    checkHierarchies(overview.hierarchies, schema);
    overview.total = totalOf(*store.cube({}, overview.metric, {}, job));
    checkFilters(store, !analysis.ranges.empty(), job, overview);
    for (Hierarchy& hierarchy : overview.hierarchies)
        hierarchy.isTime = holdsPeriods(store, hierarchy, job);
    return overview;
}

Metric suggestedMetric(const Schema& schema, const QString& measure)
{
    const QString name = measure.isEmpty() ? schema.measures.value(0) : measure;
    return {name.isEmpty() ? Stat::Count : schema.averaged.contains(name) ? Stat::Mean : Stat::Sum, name};
}

Analysis resolved(Analysis analysis, const Overview& overview)
{
    analysis.hierarchies = overview.hierarchies;
    analysis.metric = overview.metric;
    analysis.source.import.settled = overview.settled;
    return analysis;
}

void requireKnownKeys(const CubeStore& store, const GroupKey& group, const Job& job)
{
    for (const Coordinate& part : group)
        matchingKeys(store.tree({part.level}, job)->keys(0), part);
}

} // namespace reptile
