#pragma once

#include "engine/cube/level_tree.h"

namespace reptile
{

/// Where the nodes of a level lie in time.
struct Timeline {
    /// Ascending, in the calendar's steps where the keys have them, so that a missing period leaves a gap.
    std::vector<std::int64_t> positions;
    int season = 0; ///< The steps in a week or a year, where the calendar tells; otherwise 0.
    bool isDaily = false;
};

/// Keys that are neither dates nor whole numbers, or that are very uneven, are one step apart.
Timeline timelineOf(const LevelTree& tree, std::size_t level);

/// A node's key as a date or a month, also where the year, the month and the day are columns of numbers.
QString calendarKey(const LevelTree& tree, std::size_t level, Index node);

/// Whether a key reads as a year, or as a year and a part of it: 2019, FY2019, 2019-20, 2019Q1, 201903.
bool looksLikePeriod(const QString& key);

} // namespace reptile
