#pragma once

#include "engine/cube/cube_tools.h"

// Moving between groups. The order of a group's coordinates does not matter to any of these.
namespace reptile
{

bool sameGroup(const GroupKey& left, const GroupKey& right);

/// Null when there is none of that name.
const Hierarchy* findHierarchy(const std::vector<Hierarchy>& hierarchies, const QString& name);
QStringList allLevels(const std::vector<Hierarchy>& hierarchies);

/// How many of the hierarchy's levels the group has gone down.
int depthIn(const GroupKey& group, const Hierarchy& hierarchy);
/// Empty at the hierarchy's last level.
QString nextLevel(const GroupKey& group, const Hierarchy& hierarchy);
/// The group's keys in the hierarchy, coarse to fine.
QStringList pathIn(const GroupKey& group, const Hierarchy& hierarchy);
/// The group with its place in the hierarchy replaced by `path`.
GroupKey withPath(const GroupKey& group, const Hierarchy& hierarchy, const QStringList& path);
/// One level up in the hierarchy; the group itself when it is at the top.
GroupKey parentIn(const GroupKey& group, const Hierarchy& hierarchy);
/// With its coordinates in the order of the hierarchies, as people read it.
GroupKey inReadingOrder(GroupKey group, const std::vector<Hierarchy>& hierarchies);
/// Only the finest key of each hierarchy, for narrow places: "Zata, 1986".
QString shortName(const GroupKey& group, const std::vector<Hierarchy>& hierarchies);

} // namespace reptile
