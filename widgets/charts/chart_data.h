#pragma once

#include "engine/explain/explanation.h"

namespace reptile
{

struct ChartGroup {
    GroupKey where;
    QString label;
    Estimate estimate; ///< Only `observed` need be defined.
    bool suspicious = false;
};

/// The groups of one level, in the order in which they are drawn.
struct ChartData {
    Metric metric;
    QString level;
    bool isTime = false; ///< Drawn as a line instead of bars.
    std::vector<ChartGroup> groups;
};

/// The children of `parent`, by the cube's last level. They have no expected values.
ChartData chartData(const Cube& cube, const GroupKey& parent, const Metric& metric, bool isTime);
/// The drill's groups: periods in time order, others best first. `metric` is the complaint's.
ChartData chartData(const Drill& drill, const Metric& metric);
/// Every child in one period of the landscape, or every cell when `period` is negative.
ChartData chartData(const Landscape& landscape, int period = -1);

/// The group of one cell: what all cells share, the child's path, and the period's path.
GroupKey cellKey(const Landscape& landscape, int child, int period);

/// Whether `group` has a key at `level`, and no key that `candidate` has otherwise.
bool pointsTo(const GroupKey& group, const GroupKey& candidate, const QString& level);

/// "Mean of severity by village".
QString chartTitle(const Metric& metric, const QString& level);
/// A key on one line.
QString chartLabel(const QString& key);
/// Of the defined values; undefined when there are none.
double quantileOf(std::vector<double> values, double share);

} // namespace reptile
