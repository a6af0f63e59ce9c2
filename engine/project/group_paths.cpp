#include "engine/project/group_paths.h"

#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{

bool sameGroup(const GroupKey& left, const GroupKey& right)
{
    return std::ranges::is_permutation(left, right);
}

const Hierarchy* findHierarchy(const std::vector<Hierarchy>& hierarchies, const QString& name)
{
    const auto found = std::ranges::find(hierarchies, name, &Hierarchy::name);
    return found == hierarchies.end() ? nullptr : &*found;
}

QStringList allLevels(const std::vector<Hierarchy>& hierarchies)
{
    QStringList levels;
    for (const Hierarchy& hierarchy : hierarchies)
        levels += hierarchy.levels;
    return levels;
}

int depthIn(const GroupKey& group, const Hierarchy& hierarchy)
{
    qsizetype depth = 0;
    for (const Coordinate& coordinate : group)
        depth = std::max(depth, hierarchy.levels.indexOf(coordinate.level) + 1);
    return int(depth);
}

QString nextLevel(const GroupKey& group, const Hierarchy& hierarchy)
{
    return hierarchy.levels.value(depthIn(group, hierarchy));
}

QStringList pathIn(const GroupKey& group, const Hierarchy& hierarchy)
{
    QStringList path;
    for (const QString& level : hierarchy.levels) {
        const auto key = keyAt(group, level);
        if (!key)
            break;
        path << *key;
    }
    return path;
}

GroupKey withPath(const GroupKey& group, const Hierarchy& hierarchy, const QStringList& path)
{
    GroupKey moved = group;
    std::erase_if(moved,
                  [&](const Coordinate& coordinate) { return hierarchy.levels.contains(coordinate.level); });
    for (qsizetype depth = 0; depth < std::min(path.size(), hierarchy.levels.size()); ++depth)
        moved.push_back({hierarchy.levels[depth], path[depth]});
    return moved;
}

GroupKey parentIn(const GroupKey& group, const Hierarchy& hierarchy)
{
    GroupKey parent = group;
    const QString deepest = hierarchy.levels.value(depthIn(group, hierarchy) - 1);
    std::erase_if(parent, [&](const Coordinate& coordinate) { return coordinate.level == deepest; });
    return parent;
}

GroupKey inReadingOrder(GroupKey group, const std::vector<Hierarchy>& hierarchies)
{
    const QStringList levels = allLevels(hierarchies);
    std::ranges::stable_sort(group, {},
                             [&](const Coordinate& coordinate) { return levels.indexOf(coordinate.level); });
    return group;
}

QString shortName(const GroupKey& group, const std::vector<Hierarchy>& hierarchies)
{
    QStringList keys;
    for (const Hierarchy& hierarchy : hierarchies) {
        if (const QStringList path = pathIn(group, hierarchy); !path.isEmpty())
            keys << displayKey(path.last());
    }
    return keys.join(", ");
}

} // namespace reptile
