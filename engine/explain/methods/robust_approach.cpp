#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/methods/approach.h"
#include "engine/explain/methods/row_counts.h"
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
    /// Distant periods say little about the complained one, so a huge drill learns from the nearest only.
    CubeStore trainingRows(const Study& study, const std::vector<Hierarchy>& axes, const GroupKey& focus,
                           std::optional<Note>& note, const Job& job) const override
    {
        constexpr double enoughCells = 60000;
        constexpr Index fewestPeriods = 60;
        const auto time = std::ranges::find(axes, true, &Hierarchy::isTime);
        const double cells = mostCells(study.store, axes, job);
        if (cells <= enoughCells || time >= axes.end() - 1)
            return study.store;
        const TreePointer periods = study.store.tree(time->levels, job);
        const std::size_t level = periods->depth() - 1;
        const Index count = periods->leafCount();
        const Index width = std::max(fewestPeriods, Index(count * enoughCells / cells));
        const std::optional<Index> current = periods->find(focus, periods->depth());
        if (!current || 2 * width > count || periods->keys(level).size() != qsizetype(count))
            return study.store;

        // Windows start at coarse steps, so that complaints about nearby periods share one model.
        const Index step = width / 4;
        const Index first = std::min((*current - std::min(*current, width / 2)) / step * step, count - width);
        std::vector<Filter> kept;
        for (Index period = first; period < first + width; ++period)
            kept.push_back({periods->levelName(level), periods->leafKey(period)});
        note = {
            QStringLiteral("training-window"),
            Tr::tr("There are very many groups of %1, so their model learnt only from the periods %2 to %3.")
                .arg(axes.back().levels.back(), kept.front().key, kept.back().key)};
        return study.store.narrowed(kept);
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
