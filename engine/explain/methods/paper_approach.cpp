#include "engine/explain/kinds/absent.h"
#include "engine/explain/methods/approach.h"
#include "engine/explain/methods/row_counts.h"
#include "engine/explain/priors.h"
#include "engine/model/predictors.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The paper knows one repair: every distributive statistic as its model expects.
class WholeRepair : public Detector
{
public:
    explicit WholeRepair(const Evidence& evidence) : Detector(evidence) {}

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        const bool isAbsent = grid().isAbsent(cell);
        Statistics statistics = isAbsent ? evidence().expectedRows(cell) : grid().statistics[cell];
        const Quantity level = evidence().levelQuantity();
        Hypothesis furthest =
            isAbsent ? absence(evidence(), cell) : Hypothesis{level, evidence().centre(level, cell)};
        for (const Quantity quantity : evidence().quantities()) {
            statistics = withValue(statistics, quantity, split().prediction(quantity).expected(cell));
            if (isAbsent)
                continue;
            const double share = 1.0 / double(evidence().quantities().size());
            if (const Hypothesis single = evidence().ofQuantity(quantity, cell, share);
                single.logOdds > furthest.logOdds)
                furthest = single;
        }
        furthest.repaired = statistics;
        hypotheses.push_back(furthest);
    }
};

class PaperApproach : public Approach
{
public:
    CubeStore trainingRows(const Study& study, const std::vector<Hierarchy>&, const GroupKey&,
                           std::vector<Note>&, const Job&) const override
    {
        return study.store;
    }

    Horizon horizon(const Grid&, const GroupKey&) const override { return Horizon::Both; }

    /// Only distributive statistics have models.
    Modelled modelled(const Split& split) const override
    {
        using enum Quantity;
        const Quantity complained = split.quantity();
        if (split.study().hasGivenExpectations() || complained == Count ||
            (complained == Sum && hasEvenSizes(split.grid())))
            return {{complained}, complained};
        if (complained == Ratio)
            return {{Sum, Per}, Sum};
        return {complained == Std ? std::vector{Count, Mean, Std} : std::vector{Count, Mean}, Mean};
    }

    Prediction predict(ModelRequest request, const CubeStore& rows, const Job& job) const override
    {
        if (request.grid->layout.isFull()) {
            // A hierarchy that the drill leaves alone keeps its counts, and only their scale changes.
            std::vector<CountsPointer> counts;
            for (const TreePointer& tree : request.grid->layout.axes())
                counts.push_back(rows.cache().get(rows.key("counts", tree->levelNames(), tree->leafCount()),
                                                  [&] { return HierarchyCounts(*tree); }));
            request.aggregates.emplace(std::move(counts));
        }
        return predictAsInPaper(request, job);
    }

    std::vector<DetectorPointer> detectors(const Evidence& evidence) const override
    {
        std::vector<DetectorPointer> result;
        result.push_back(makeDetector<WholeRepair>(evidence));
        return result;
    }

    std::optional<Anchor> anchor(const Evidence&, IndexRange, int) const override { return std::nullopt; }
    bool ranksByEvidence() const override { return false; }

    std::tuple<bool, bool, double> merit(const Drill& drill) const override
    {
        return {false, false, drill.groups.front().score};
    }
};

} // namespace

const Approach& paperApproach()
{
    static const PaperApproach approach;
    return approach;
}

} // namespace reptile
