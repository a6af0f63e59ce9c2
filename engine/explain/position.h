#pragma once

#include "engine/cube/cube_store.h"

namespace reptile
{

/// A group's place in the hierarchies.
struct Position {
    /// The analysis's, and one more for each column that the group names outside them.
    std::vector<Hierarchy> hierarchies;
    /// For each hierarchy the group's whole path, in the data's own spelling.
    std::vector<GroupKey> paths;

    GroupKey where() const;
    bool canDrill(std::size_t hierarchy) const
    {
        return std::ssize(paths[hierarchy]) < hierarchies[hierarchy].levels.size();
    }
    /// Throws Error for an unknown name.
    std::size_t hierarchyNamed(const QString& name) const;
    std::vector<std::size_t> depths() const;
    /// The axes of the drill into the next level of one hierarchy.
    std::vector<Hierarchy> drillAxes(std::size_t hierarchy) const;
};

/// The hierarchies cut to these depths, without those of depth 0, and with the drilled one last.
std::vector<Hierarchy> axesAt(const std::vector<Hierarchy>& hierarchies,
                              const std::vector<std::size_t>& depths, std::size_t drilled);

/// Completes a group's paths. Throws Error for an unknown level or key, and for a name that several groups
/// share.
Position locate(const CubeStore& store, std::vector<Hierarchy> hierarchies, const GroupKey& group,
                const Job& job);

/// Whether the groups of a hierarchy are periods, by its columns' types or its keys.
bool holdsPeriods(const CubeStore& store, const Hierarchy& hierarchy, const Job& job);

/// The keys of a level that a user's spelling stands for: the exact one, or else those that differ only in
/// case, spaces or the way of writing a number. Throws Error, with the nearest keys, when there is none.
QStringList matchingKeys(const QStringList& keys, const Coordinate& wanted);

} // namespace reptile
