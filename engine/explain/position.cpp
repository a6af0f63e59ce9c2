#include "engine/explain/position.h"

#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/explain/complaint.h"
#include "engine/features/timeline.h"
#include "engine/table/keys.h"
#include "engine/table/levels.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// By the pairs of neighbouring letters that they share with `wanted`.
QStringList nearestKeys(const QStringList& keys, const QString& wanted)
{
    const QString folded = u' ' + foldKey(wanted) + u' ';
    std::vector<std::pair<double, qsizetype>> ranked;
    for (qsizetype index = 0; index < keys.size(); ++index) {
        const QString key = u' ' + keys[index].toCaseFolded() + u' ';
        double shared = 0;
        for (qsizetype letter = 0; letter + 1 < folded.size(); ++letter)
            shared += key.contains(QStringView(folded).mid(letter, 2)) ? 1 : 0;
        ranked.emplace_back(-shared / double(key.size() + folded.size()), index);
    }
    const auto end = ranked.begin() + std::min<qsizetype>(keys.size(), 5);
    std::partial_sort(ranked.begin(), end, ranked.end());
    QStringList nearest;
    for (auto entry = ranked.begin(); entry != end; ++entry)
        nearest << displayKey(keys[entry->second]);
    return nearest;
}

/// Larger for a finer part of a date.
int finenessOf(DatePart part)
{
    return part == DatePart::Whole ? int(DatePart::Week) + 1 : int(part);
}

/// A part of a date joins the hierarchy of that date's other parts; any other column becomes a hierarchy.
void adoptLevel(const CubeStore& store, std::vector<Hierarchy>& hierarchies, const QString& level,
                const Job& job)
{
    const Schema& schema = store.source().schema();
    const std::optional<LevelParts> parts = splitLevel(schema, level);
    if (!parts)
        throw unknownColumn(schema, level);
    for (Hierarchy& hierarchy : hierarchies) {
        const auto partOf = [&](const QString& known) {
            return splitLevel(schema, known).value_or(LevelParts());
        };
        if (!std::ranges::all_of(hierarchy.levels,
                                 [&](const QString& known) { return partOf(known).column == parts->column; }))
            continue;
        const auto isCoarser = [&](const QString& known) {
            return finenessOf(partOf(known).part) < finenessOf(parts->part);
        };
        // Weeks straddle months and years.
        if (parts->part == DatePart::Week)
            hierarchy.levels.removeIf(isCoarser);
        hierarchy.levels.insert(std::ranges::count_if(hierarchy.levels, isCoarser), level);
        return;
    }
    Hierarchy own{level, {level}};
    own.isTime = holdsPeriods(store, own, job);
    hierarchies.push_back(std::move(own));
}

GroupKey completePath(const CubeStore& store, QStringList levels, const GroupKey& group, const Job& job)
{
    while (!levels.isEmpty() && !keyAt(group, levels.back()))
        levels.removeLast();
    if (levels.isEmpty())
        return {};
    const TreePointer tree = store.tree(levels, job);
    std::vector<Index> leaves(tree->leafCount());
    std::iota(leaves.begin(), leaves.end(), 0);
    GroupKey named;
    for (std::size_t level = 0; level < tree->depth(); ++level) {
        const std::optional<QString> key = keyAt(group, tree->levelName(level));
        if (!key)
            continue;
        named.push_back({tree->levelName(level), *key});
        const QStringList keys = matchingKeys(tree->keys(level), named.back());
        std::erase_if(leaves, [&](Index leaf) {
            return !keys.contains(tree->key(level, tree->ancestor(leaf, level)));
        });
    }
    if (leaves.empty())
        throw Error(
            Tr::tr(
                "There is no group %1: these keys never occur together. Check which parent the last one has.")
                .arg(describe(named)));
    if (leaves.size() == 1)
        return tree->path(leaves.front());
    QStringList candidates;
    for (const Index leaf : leaves)
        candidates << describe(tree->path(leaf));
    throw Error(Tr::tr("Several groups are called “%1”: %2. Name the parent too.")
                    .arg(displayKey(named.back().key), quotedList(candidates)));
}

} // namespace

GroupKey Position::where() const
{
    GroupKey group;
    for (const GroupKey& path : paths)
        group.insert(group.end(), path.begin(), path.end());
    return group;
}

std::size_t Position::hierarchyNamed(const QString& name) const
{
    QStringList names;
    for (const Hierarchy& hierarchy : hierarchies)
        names << hierarchy.name;
    if (!names.contains(name))
        throw Error(Tr::tr("There is no hierarchy “%1”. Choose one of: %2.").arg(name, names.join(", ")));
    return std::size_t(names.indexOf(name));
}

std::vector<std::size_t> Position::depths() const
{
    std::vector<std::size_t> result(paths.size());
    std::ranges::transform(paths, result.begin(), &GroupKey::size);
    return result;
}

std::vector<Hierarchy> Position::drillAxes(std::size_t hierarchy) const
{
    std::vector<std::size_t> drilledDepths = depths();
    ++drilledDepths[hierarchy];
    return axesAt(hierarchies, drilledDepths, hierarchy);
}

std::vector<Hierarchy> axesAt(const std::vector<Hierarchy>& hierarchies,
                              const std::vector<std::size_t>& depths, std::size_t drilled)
{
    std::vector<Hierarchy> axes;
    const auto append = [&](std::size_t index) {
        axes.push_back(hierarchies[index]);
        axes.back().levels.resize(qsizetype(depths[index]));
    };
    for (std::size_t index = 0; index < hierarchies.size(); ++index)
        if (index != drilled && depths[index] > 0)
            append(index);
    append(drilled);
    return axes;
}

Position locate(const CubeStore& store, std::vector<Hierarchy> hierarchies, const GroupKey& group,
                const Job& job)
{
    for (const Coordinate& part : group) {
        if (keyAt(group, part.level) != part.key)
            throw Error(Tr::tr("The group names two values of %1. Choose one, or use a filter to keep both.")
                            .arg(part.level));
        if (std::ranges::none_of(hierarchies,
                                 [&](const Hierarchy& known) { return known.levels.contains(part.level); }))
            adoptLevel(store, hierarchies, part.level, job);
    }
    Position position{std::move(hierarchies), {}};
    for (const Hierarchy& hierarchy : position.hierarchies)
        position.paths.push_back(completePath(store, hierarchy.levels, group, job));
    return position;
}

bool holdsPeriods(const CubeStore& store, const Hierarchy& hierarchy, const Job& job)
{
    if (hierarchy.isTime || levelType(store.source().schema(), hierarchy.levels.front()) == ColumnType::Date)
        return true;
    const TreePointer top = store.tree({hierarchy.levels.front()}, job);
    const QStringList& keys = top->keys(0);
    return keys.size() > 1 && std::ranges::all_of(keys, [](const QString& key) {
               return key.isEmpty() || looksLikePeriod(key);
           });
}

QStringList matchingKeys(const QStringList& keys, const Coordinate& wanted)
{
    if (keys.contains(wanted.key))
        return {wanted.key};
    const QString folded = wanted.key == displayKey({}) ? QString() : foldKey(wanted.key);
    bool isNumber = false;
    const double number = folded.toDouble(&isNumber);
    QStringList matches;
    for (const QString& key : keys) {
        bool keyIsNumber = false;
        if (foldKey(key) == folded || (isNumber && key.toDouble(&keyIsNumber) == number && keyIsNumber))
            matches << key;
    }
    if (matches.isEmpty())
        throw Error(
            Tr::tr("No row has “%1” as its %2. The nearest values are %3.")
                .arg(displayKey(wanted.key), wanted.level, quotedList(nearestKeys(keys, wanted.key))));
    return matches;
}

} // namespace reptile
