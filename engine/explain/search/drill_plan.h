#pragma once

#include "engine/explain/explainer.h"
#include "engine/explain/position.h"

namespace reptile
{

struct PlannedDrill {
    std::size_t hierarchy;
    std::vector<Hierarchy> axes;
};

/// The levels of these hierarchies to which a group is drilled. With `onePerHierarchy` a level is only ever
/// passed through, and none is added.
std::vector<PlannedDrill> planDrills(const Study& study, const Position& position,
                                     const std::vector<std::size_t>& hierarchies, Reach reach,
                                     bool onePerHierarchy, const Job& job);

} // namespace reptile
