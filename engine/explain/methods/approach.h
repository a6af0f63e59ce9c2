#pragma once

#include "engine/explain/anchors.h"
#include "engine/explain/explanation.h"
#include "engine/explain/study.h"
#include "engine/model/design.h"

namespace reptile
{

class Detector;
class Evidence;
class Split;

struct Modelled {
    std::vector<Quantity> quantities; ///< Each has a model of its own.
    /// The one that tells where a group's values lie: the complained one, or the mean for a spread.
    Quantity level;
};

/// All in which the two methods differ.
class Approach
{
public:
    virtual ~Approach() = default;

    /// The rows that the models of a drill learn from. `notes` say so when these are not all.
    virtual CubeStore trainingRows(const Study& study, const std::vector<Hierarchy>& axes,
                                   const GroupKey& focus, std::vector<Note>& notes, const Job& job) const = 0;
    virtual Horizon horizon(const Grid& grid, const GroupKey& focus) const = 0;
    virtual Modelled modelled(const Split& split) const = 0;
    virtual Prediction predict(ModelRequest request, const CubeStore& rows, const Job& job) const = 0;

    virtual std::vector<std::unique_ptr<const Detector>> detectors(const Evidence& evidence) const = 0;
    virtual std::optional<Anchor> anchor(const Evidence& evidence, IndexRange children, int side) const = 0;

    /// Whether a child is ranked by its evidence, or only by how far its repair moves the complained value.
    virtual bool ranksByEvidence() const = 0;
    /// Higher for the drill that comes first.
    virtual std::tuple<bool, bool, double> merit(const Drill& drill) const = 0;
};

const Approach& paperApproach();
const Approach& robustApproach();

inline const Approach& approachOf(Method method)
{
    return method == Method::Paper ? paperApproach() : robustApproach();
}

} // namespace reptile
