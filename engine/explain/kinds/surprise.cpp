#include "engine/explain/kinds/kind.h"
#include "engine/explain/priors.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// A statistic, or one of its factors, is far from what its model expects. Other kinds may name the cause.
class SurpriseDetector : public Detector
{
public:
    using Detector::Detector;

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        if (grid().isAbsent(cell))
            return;
        const std::vector<Quantity>& quantities = evidence().quantities();
        const std::size_t first = hypotheses.size();
        const double others = double(quantities.size()) - 1;
        for (const Quantity quantity : quantities) {
            const double share = others == 0                              ? 1
                                 : quantity == evidence().levelQuantity() ? prior::ownShare
                                                                          : (1 - prior::ownShare) / others;
            hypotheses.push_back(evidence().ofQuantity(quantity, cell, share));
        }
        if (split().quantity() == Quantity::Sum && quantities.size() == 3)
            hypotheses.push_back(together(hypotheses[first + 1], hypotheses[first + 2]));
    }

private:
    /// One fault can change both the number of rows and their values.
    static Hypothesis together(const Hypothesis& rows, const Hypothesis& mean)
    {
        Hypothesis both = std::ranges::max(rows, mean, {}, &Hypothesis::logOdds);
        both.logOdds = rows.logOdds + mean.logOdds + std::log(2.0);
        both.repaired = withValue(rows.repaired, Quantity::Mean, mean.repaired.value(Stat::Mean));
        return both;
    }

    bool mayStandOut(Index cell) const override
    {
        return std::ranges::any_of(evidence().quantities(), [&](Quantity quantity) {
            const Prediction& prediction = split().prediction(quantity);
            return std::abs(prediction.surprise(cell, prediction.response.values[cell])) >
                   prior::notableSurprise;
        });
    }
};

} // namespace

extern const Kind surpriseKind{makeDetector<SurpriseDetector>, nullptr};

} // namespace reptile
