#include "engine/cube/cube_tools.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/pockets.h"
#include "engine/explain/priors.h"
#include "engine/explain/search/goal.h"

namespace reptile
{
namespace
{

/// The cell holds a pocket, or is one. A scan looks for pockets in all views at once instead.
class PocketDetector : public Detector
{
public:
    using Detector::Detector;

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        if (!grid().hasDrawnRows || split().study().hasGivenExpectations())
            return;
        for (const Pocket& pocket : pockets())
            if (contains(split().groupKey(cell), pocket.where))
                hypotheses.push_back(hypothesisOf(cell, pocket));
    }

    void findOutliers(std::vector<Outlier>&) const override {}

private:
    const std::vector<Pocket>& pockets() const
    {
        const Study& study = split().study();
        const Job& job = split().job();
        if (!m_pockets)
            m_pockets = study.store.cache().get(
                study.store.gridKey(study.hierarchies, split().metric()) +
                    cacheKey(QByteArray("pockets"), int(split().quantity()), groupCacheKey(split().focus())),
                [&] {
                    return findPockets(*rowsAround(study, split().metric(), split().focus(), job),
                                       split().focus(), job);
                },
                [](const std::vector<Pocket>& found) { return found.size() * sizeof(Pocket); });
        return *m_pockets;
    }

    Hypothesis hypothesisOf(Index cell, const Pocket& pocket) const
    {
        const Statistics& observed = grid().statistics[cell];
        Hypothesis hypothesis{pocket.isDoubled ? Quantity::Count : evidence().levelQuantity()};
        hypothesis.repaired = observed.rows > pocket.observed.rows
                                  ? replaced(observed, pocket.observed, pocket.repaired)
                                  : pocket.repaired;
        const PowerScale scale = split().prediction(hypothesis.quantity).scale;
        hypothesis.centre = scale.forward(valueOf(hypothesis.repaired, hypothesis.quantity));
        hypothesis.spread = std::abs(
            (scale.forward(valueOf(observed, hypothesis.quantity)) - hypothesis.centre) / pocket.surprise);
        // The search has paid for its comparisons, so the number of children must not count against it again.
        const double children = grid().layout.cells(grid().clusterOf[cell]).size();
        hypothesis.logOdds =
            std::log(prior::pocketShare * children / (pocket.chance * pocket.comparisons + 1e-300));
        hypothesis.chance = pocket.chance;
        hypothesis.kind = pocket.isDoubled ? ErrorKind::RowsDuplicated : ErrorKind::Unknown;
        hypothesis.core = pocket.where;
        return hypothesis;
    }

    mutable std::shared_ptr<const std::vector<Pocket>> m_pockets;
};

} // namespace

extern const Kind pocketKind{makeDetector<PocketDetector>, nullptr};

} // namespace reptile
