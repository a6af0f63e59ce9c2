#pragma once

#include "engine/model/empirical_null.h"
#include "engine/model/prediction.h"

namespace reptile
{

/// Abrupt, lasting changes in a group's level that its siblings do not share. A model that follows each
/// group's nearby periods soon takes such an error for normal.
class LevelShifts
{
public:
    /// A run of periods on one side of a jump. Sizes are on the prediction's scale.
    struct Run {
        Index first; ///< Places in the group's series.
        Index last;
        bool followsJump; ///< Or else the jump ends it.
        double offset;    ///< Its level less that on the jump's other side.
        double logErrorRatio;
        double chance;
        double noise; ///< Of the offset.
    };

    explicit LevelShifts(const Prediction& prediction);

    /// Both sides of each notable jump in a series, each as far as it stays nearer to its own level.
    std::vector<Run> runs(const Prediction& prediction, std::span<const Index> series) const;
    std::size_t bytes() const { return sizeof(double) * (m_levels.size() + m_ordinaryJumps.size()); }

private:
    struct Jump {
        Index place; ///< Of the first period after it.
        double before;
        double after;
        double surprise;
    };
    std::vector<Jump> jumps(const Prediction& prediction, std::span<const Index> series) const;

    Index m_width = 3;
    std::vector<double> m_levels; ///< Each cell's value less what its siblings and added features explain.
    std::vector<double> m_ordinaryJumps; ///< The notable surprises in a sample of series, ascending.
    double m_sampledPlaces = 0;
    std::optional<EmpiricalNull> m_null;
};

} // namespace reptile
