#pragma once

#include "engine/explain/explanation.h"
#include "engine/map/map_join.h"

namespace reptile
{

struct Study;

/// The values of all groups that have a place on the map.
struct GroupMap {
    std::shared_ptr<const MapJoin> join; ///< Without shapes when there is nothing to map.
    Metric metric = {};
    GroupKey where = {};                  ///< What all groups have in common in the other hierarchies.
    std::vector<Estimate> estimates = {}; ///< One for each place of the join.
};

/// `where` may name a place too, which is ignored: a map shows all of them.
GroupMap groupMap(const Study& study, const Metric& metric, const GroupKey& where,
                  const std::shared_ptr<const MapJoin>& join, const Job& job);

} // namespace reptile
