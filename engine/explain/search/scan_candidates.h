#pragma once

#include "engine/explain/split.h"

namespace reptile
{

/// A group that stands out in one split, before false alarms and repeats are weeded out.
struct ScanCandidate {
    ScanFinding finding;
    double chance = 1;
    /// The size of the error in units that add up across groups, negative when too low.
    double mass = 0;
    /// The coordinates that the error is confined to: all but those of time, for a lasting one.
    GroupKey extent;
    bool isLasting = false;
};

/// The most notable groups of a split. Adds to `chances` the chance of every notable group, kept or not.
std::vector<ScanCandidate> scanSplit(const Split& split, std::vector<double>& chances);

} // namespace reptile
