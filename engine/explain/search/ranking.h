#pragma once

#include "engine/explain/evidence.h"
#include "engine/explain/search/goal.h"

namespace reptile
{

/// One child, judged against the complaint.
struct Suspect {
    Index cell = 0;
    Hypothesis likeliest;
    Statistics repaired; ///< By that hypothesis, and with the complained statistic as expected.
    Estimate estimate;   ///< Of the complained statistic.
    double score = 0;
    bool suspicious = false;
    bool sharesError = false; ///< It moved together with the first suspect, so it stays in the set.
};

/// Best first. `drills` is the number of drills that compete.
std::vector<Suspect> rankChildren(const Split& split, const Evidence& evidence, const Goal& goal,
                                  IndexRange children, std::size_t drills);

} // namespace reptile
