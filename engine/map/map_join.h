#pragma once

#include "engine/cube/cube_store.h"
#include "engine/map/shapes.h"

namespace reptile
{

/// Where the groups of one level lie.
struct MapJoin {
    struct Place {
        GroupKey path; ///< In the hierarchy, down to the level.
        std::vector<int> shapes;
    };

    std::shared_ptr<const Shapes> shapes; ///< Null when the data has no positions.
    QString hierarchy = {};
    QString level = {};
    std::vector<Place> places = {};
    QString property = {};       ///< Empty for points from the data's own columns.
    QStringList properties = {}; ///< Those that match anything, the best first.
    QString summary = {};        ///< What was joined on, and the match rate.
    QStringList unmatched = {};  ///< The first few groups without a place.

    std::size_t bytes() const;
};

/// Joins on `property`, or else on the one that places the most groups. It may hold a level's keys, or a
/// column that goes with a level, such as a county's code. Groups that share a name are told apart by a
/// property that holds their parents, and otherwise get no place. Throws Error when nothing matches.
MapJoin joinShapes(const std::shared_ptr<const Shapes>& shapes, const QString& property,
                   const CubeStore& data, const std::vector<Hierarchy>& hierarchies, const Job& job);

/// Points from columns of latitude and longitude, for the level whose groups they belong to.
MapJoin joinPoints(const CubeStore& data, const std::vector<Hierarchy>& hierarchies, const Job& job);

/// The keys of the groups that touch, or for points of each group and its nearest ones. A key that several
/// groups share is left out.
std::vector<std::pair<QString, QString>> neighbouringKeys(const MapJoin& join, const Job& job);

/// The path of one group of a cube, through its first `levels` levels.
GroupKey pathInCube(const Cube& cube, std::size_t group, qsizetype levels);

} // namespace reptile
