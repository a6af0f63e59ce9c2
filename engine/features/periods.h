#pragma once

#include "engine/cube/level_tree.h"

namespace reptile
{

/// How much of its first and of its last period the data covers, from 0 to 1.
struct Coverage {
    double first = 1;
    double last = 1;

    double of(Index period, Index periods) const
    {
        return period + 1 == periods ? last : period == 0 ? first : 1;
    }
};

/// Of the periods at one level of a time hierarchy, as its finest level shows.
Coverage coverageOf(const LevelTree& tree, std::size_t level);

/// The paths of the periods that an otherwise regular calendar skips.
std::vector<QStringList> missingPeriods(const LevelTree& tree);

} // namespace reptile
