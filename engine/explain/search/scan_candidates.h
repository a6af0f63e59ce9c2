#pragma once

#include "engine/explain/evidence.h"
#include "engine/explain/kinds/pockets.h"

namespace reptile
{

/// A group that stands out in one view, before false alarms and repeats are weeded out.
struct ScanCandidate {
    ScanFinding finding;
    /// How many groups of the whole scan would look as odd by chance.
    double chanceFindings = 1;
    /// The size of the error in units that add up across groups, negative when too low.
    double mass = 0;
    /// What the group should have, in those units.
    double size = 0;
    /// How far off the scanned statistic is, as the logarithm of a factor.
    double logFactor = 0;
    /// The coordinates that the error is confined to: all but those of time, for a lasting one.
    GroupKey extent = {};
    /// For a lasting error, the periods just before it, at its start, at its end and just after it.
    std::vector<GroupKey> edges = {};
    bool isNarrowedDown = false; ///< Its rows have been told from all others already.
    bool restsOnMarks = false;   ///< See Hypothesis.
    /// Groups whose own oddities it accounts for: the other one of a swap, and both names of a renaming.
    std::vector<GroupKey> covered = {};

    bool isLasting() const { return !edges.empty(); }
};

/// The notable groups of a split, the strongest first, each with its chance among the `views` of the scan.
/// It reads no rows, so splits can be searched side by side.
std::vector<Outlier> findOutliers(const Split& split, std::size_t views);
ScanCandidate candidateOf(const Split& split, const Outlier& outlier, bool withRecords);
ScanCandidate candidateOf(const Study& study, const Metric& metric, const Pocket& pocket, const Job& job);

} // namespace reptile
