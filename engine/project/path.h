#pragma once

#include "engine/project/session.h"

// The way from all data to one group, with the siblings at each step.
namespace reptile
{

struct Waypoint {
    GroupKey group;
    int complaint = -1; ///< Its place in the trail, if it has one.
};

/// From all data to the group, one key at a time, in the order in which the trail reached them.
std::vector<Waypoint> waypointsTo(const GroupKey& group, const std::vector<Hierarchy>& hierarchies,
                                  const std::vector<Complaint>& trail);

struct PathBar {
    QString key;
    GroupKey where;
    Estimate estimate;
    bool suspicious = false;
    bool isChosen = false;
    int priority = 0; ///< Where there is no room for all, the lowest numbers stay.
};

struct PathSplit {
    QString hierarchy;
    QString level;
    bool hasCulprit = false;
};

/// One group, split by one level.
struct PathStep {
    GroupKey parent;
    std::vector<Complaint> trail; ///< Ends with the complaint about `parent`; empty when there is none.
    Metric metric = {};
    PathSplit split = {};
    std::vector<PathSplit> splits = {}; ///< All that are possible.
    std::vector<PathBar> bars = {};     ///< The few that matter most: periods in order, others largest first.
    qsizetype groups = 0;
};

struct Path {
    Metric metric;
    double total = undefined;
    std::vector<PathStep> steps = {};
};

/// The steps to `group`, along the analysis's trail as far as that leads there. With `onward`, one more step
/// splits the group itself in the likeliest way. `hierarchy` is that of the last step, if it matters.
struct PathRequest {
    GroupKey group;
    QString hierarchy = {};
    bool onward = false;
};

Path tracePath(Session& session, const Analysis& analysis, const PathRequest& request, const Job& job);

/// False when nothing tells the drill's groups apart, as with the states of a grand total. A range that is
/// the same for all of them would only suggest that large groups are wrong.
bool knowsWhatToExpect(const Drill& drill, const ModelOptions& options);

} // namespace reptile
