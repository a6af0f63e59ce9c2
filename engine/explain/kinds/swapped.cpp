#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/priors.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Both groups must be this far off, and keep at most this share of their surprises once exchanged.
constexpr double leastSwapSurprise = 5;
constexpr double mostRest = 0.25;
constexpr double mostCoincidence = 0.03;
/// A group that is only a little off fits beside any large event by luck.
constexpr double leastSurpriseOfBoth = 8;

/// Two siblings have each other's values.
class SwapDetector : public Detector
{
public:
    using Detector::Detector;

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        if (!mayStandOut(cell))
            return;
        const Prediction& level = evidence().level();
        const std::vector<double>& values = level.response.values;
        const IndexRange siblings = grid().layout.cells(grid().clusterOf[cell]);
        std::optional<Index> partner;
        double coincidence = 1;
        double strayers = 0;
        for (Index other = siblings.begin; other < siblings.end; ++other) {
            if (other == cell || !mayStandOut(other))
                continue;
            ++strayers;
            const double own = restAfter(cell, values[other]);
            const double its = restAfter(other, values[cell]);
            if (std::max(own, its) < mostRest && own * its < coincidence) {
                coincidence = own * its;
                partner = other;
            }
        }
        // In a turbulent period many siblings stray, and some two of them will fit.
        coincidence *= strayers * strayers;
        if (!partner || coincidence > mostCoincidence)
            return;
        const double lesser = std::min(std::abs(surpriseOf(cell)), std::abs(surpriseOf(*partner)));
        if (lesser < leastSurpriseOfBoth)
            return;
        Hypothesis hypothesis{evidence().levelQuantity(), level.scale.forward(values[*partner])};
        hypothesis.repaired = withValue(grid().statistics[cell], hypothesis.quantity, values[*partner]);
        // One of the two may be a real event, so only the lesser surprise counts.
        const Tails tails{std::min(level.tails.degreesOfFreedom, prior::lightestFreedom)};
        hypothesis.chance = std::max(1e-250, coincidence * tails.chance(lesser));
        hypothesis.logOdds = std::log(prior::markedShare / hypothesis.chance);
        hypothesis.spread = level.spreads[cell];
        hypothesis.kind = ErrorKind::Swapped;
        hypothesis.partner = partner;
        hypotheses.push_back(std::move(hypothesis));
    }

private:
    double surpriseOf(Index cell) const
    {
        return evidence().level().surprise(cell, evidence().level().response.values[cell]);
    }

    /// The share of its surprise that the cell would keep with this value. A fit within the noise is luck.
    double restAfter(Index cell, double value) const
    {
        return std::max(1.0, std::abs(evidence().level().surprise(cell, value))) / std::abs(surpriseOf(cell));
    }

    bool mayStandOut(Index cell) const override
    {
        return evidence().level().series && std::abs(surpriseOf(cell)) > leastSwapSurprise;
    }
};

std::optional<Diagnosis> recogniseSwap(const Symptom& symptom)
{
    const std::optional<Index> partner = symptom.hypothesis.partner;
    if (symptom.hypothesis.kind != ErrorKind::Swapped || !partner)
        return std::nullopt;
    const Grid& grid = symptom.split.grid();
    const std::size_t axis = grid.layout.drilledAxis();
    return Diagnosis{
        ErrorKind::Swapped,
        {Tr::tr("“%1” and “%2” seem to have each other's values.")
             .arg(displayKey(grid.key(symptom.cell, axis)), displayKey(grid.key(*partner, axis)))},
        {},
        symptom.split.groupKey(*partner)};
}

} // namespace

extern const Kind swappedKind{makeDetector<SwapDetector>, recogniseSwap};

} // namespace reptile
