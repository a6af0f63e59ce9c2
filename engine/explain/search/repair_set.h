#pragma once

#include "engine/explain/search/ranking.h"

namespace reptile
{

struct RepairSet {
    std::vector<Index> cells;
    Statistics after;
};

/// The fewest suspicious children that do together nearly all that suspicious children can.
RepairSet chooseRepairSet(const Grid& grid, const Goal& goal, const std::vector<Suspect>& suspects);

} // namespace reptile
