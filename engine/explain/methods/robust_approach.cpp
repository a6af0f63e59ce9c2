#include "engine/explain/kinds/kind.h"
#include "engine/explain/methods/approach.h"
#include "engine/explain/methods/row_counts.h"
#include "engine/explain/methods/training_rows.h"
#include "engine/model/predictors.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The complained quantity comes first.
std::vector<Quantity> quantitiesToModel(const Split& split)
{
    using enum Quantity;
    switch (split.quantity()) {
    case Count:
        return {Count};
    case Sum:
        return hasEvenSizes(split.grid()) ? std::vector{Sum, Count} : std::vector{Sum, Count, Mean};
    case Mean:
        return {Mean, Count};
    case Std:
        return {Std, Mean, Count};
    default:
        return {Ratio, Sum, Per};
    }
}

class RobustApproach : public Approach
{
public:
    CubeStore trainingRows(const Study& study, const std::vector<Hierarchy>& axes, const GroupKey& focus,
                           std::vector<Note>& notes, const Job& job) const override
    {
        return enoughRowsFor(study, axes, focus, notes, job);
    }

    Horizon horizon(const Grid& grid, const GroupKey& focus) const override
    {
        constexpr Index fewestPeriods = 12;
        if (!grid.timeAxis || grid.timeAxis == grid.layout.drilledAxis())
            return Horizon::Both;
        const LevelTree& periods = grid.layout.axis(*grid.timeAxis);
        const bool isLatest = periods.find(focus, periods.depth()) == periods.leafCount() - 1;
        return isLatest && periods.leafCount() >= fewestPeriods ? Horizon::Past : Horizon::Both;
    }

    Modelled modelled(const Split& split) const override
    {
        const Quantity complained = split.quantity();
        if (split.study().hasGivenExpectations())
            return {{complained}, complained};
        Modelled result{quantitiesToModel(split), complained == Quantity::Std ? Quantity::Mean : complained};
        const auto isOneRow = [](const Statistics& cell) { return cell.rows == 1 || cell.rows <= 0; };
        if (complained != Quantity::Count && std::ranges::all_of(split.grid().statistics, isOneRow))
            std::erase(result.quantities, Quantity::Count);
        return result;
    }

    Prediction predict(ModelRequest request, const CubeStore&, const Job& job) const override
    {
        return predictRobustly(request, job);
    }

    std::vector<DetectorPointer> detectors(const Evidence& evidence) const override
    {
        std::vector<DetectorPointer> result;
        for (const Kind& kind : allKinds())
            if (kind.detector)
                result.push_back(kind.detector(evidence));
        return result;
    }

    std::optional<Anchor> anchor(const Evidence& evidence, IndexRange children, int side) const override
    {
        if (evidence.split().study().hasGivenExpectations())
            return std::nullopt;
        std::optional<Anchor> found = findAnchor(evidence.level(), children, side);
        // Only a spread can be too high for a shift in either direction.
        if (!found && evidence.levelQuantity() != evidence.split().quantity())
            found = findAnchor(evidence.level(), children, -side);
        return found;
    }

    bool ranksByEvidence() const override { return true; }

    std::tuple<bool, bool, double> merit(const Drill& drill) const override
    {
        return {drill.verdict == Verdict::Culprit, drill.groups.size() > 1, drill.groups.front().score};
    }
};

} // namespace

const Approach& robustApproach()
{
    static const RobustApproach approach;
    return approach;
}

} // namespace reptile
