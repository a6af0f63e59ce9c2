#include "engine/base/order_statistics.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/priors.h"
#include "engine/model/empirical_null.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The cells with a value, by how large they should be. Small groups have other tails than large ones.
std::vector<std::vector<Index>> sizeBands(const Prediction& prediction)
{
    constexpr Index fewestPerBand = 200;
    constexpr Index mostBands = 4;
    const Index count = std::clamp<Index>(prediction.response.definedCount / fewestPerBand, 1, mostBands);
    std::vector<double> sample = sampleDefined(prediction.centres, 2000);
    std::vector<double> limits;
    for (Index band = 1; band < count; ++band)
        limits.push_back(quantile(sample, double(band) / count));
    std::vector<std::vector<Index>> bands(count);
    for (Index cell = 0; cell < prediction.centres.size(); ++cell)
        if (!std::isnan(prediction.response.values[cell] + prediction.centres[cell]))
            bands[std::size_t(std::ranges::lower_bound(limits, prediction.centres[cell]) - limits.begin())]
                .push_back(cell);
    return bands;
}

/// Where refunds and the like make other cells negative too, a negative one is no odder than its size.
double chanceOfSign(const Prediction& prediction, const EmpiricalNull& null, Index cell)
{
    const Response& response = prediction.response;
    if (!(response.values[cell] < 0 && prediction.expected(cell) > 0) || prediction.scale.power == 1)
        return 0;
    return (response.negativeCount - 1.0) / response.definedCount *
           null.chance(std::max(0.0, prediction.surprise(cell, -response.values[cell])));
}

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

    void findOutliers(std::vector<Outlier>& outliers) const override
    {
        for (const Quantity quantity : evidence().quantities()) {
            const Prediction& prediction = split().prediction(quantity);
            for (const std::vector<Index>& band : sizeBands(prediction)) {
                split().job().checkpoint();
                std::vector<double> distances;
                for (const Index cell : band)
                    distances.push_back(
                        std::abs(prediction.surprise(cell, prediction.response.values[cell])));
                const EmpiricalNull null(
                    distances, double(band.size()),
                    {std::min(prediction.tails.degreesOfFreedom, prior::lightestFreedom)},
                    isMeasuredWell(prediction, band) ? EmpiricalNull::Excess::IsEvents
                                                     : EmpiricalNull::Excess::IsChance);
                for (std::size_t index = 0; index < band.size(); ++index) {
                    if (distances[index] <= std::max(prior::notableSurprise, prediction.tails.range))
                        continue;
                    if (const double chance = std::max(null.chance(distances[index]),
                                                       chanceOfSign(prediction, null, band[index]));
                        chance < prior::notableChance) {
                        outliers.push_back({band[index], evidence().ofQuantity(quantity, band[index], 1)});
                        outliers.back().hypothesis.chance = chance;
                    }
                }
            }
        }
    }

private:
    /// Groups that rest on few drawn rows, or whose ordinary noise is a large factor, stray far by skew
    /// alone.
    bool isMeasuredWell(const Prediction& prediction, const std::vector<Index>& band) const
    {
        constexpr double enoughRows = 50;
        constexpr double mostNoiseShare = 0.3;
        return 2 * std::ranges::count_if(
                       band,
                       [&](Index cell) {
                           const double noise =
                               prediction.spreads[cell] / prediction.scale.slopeAt(prediction.centres[cell]);
                           return (!grid().hasDrawnRows || grid().statistics[cell].rows >= enoughRows) &&
                                  noise < mostNoiseShare * std::abs(prediction.expected(cell));
                       }) >
               std::ssize(band);
    }

    /// One fault can change both the number of rows and their values.
    static Hypothesis together(const Hypothesis& rows, const Hypothesis& mean)
    {
        Hypothesis both = std::ranges::max(rows, mean, {}, &Hypothesis::logOdds);
        both.logOdds = rows.logOdds + mean.logOdds + std::log(2.0);
        both.repaired = withValue(rows.repaired, Quantity::Mean, mean.repaired.value(Stat::Mean));
        return both;
    }
};

} // namespace

extern const Kind surpriseKind{makeDetector<SurpriseDetector>, nullptr};

} // namespace reptile
