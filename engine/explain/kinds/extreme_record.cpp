#include "engine/base/order_statistics.h"
#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/priors.h"
#include "engine/model/empirical_null.h"

#include <algorithm>

namespace reptile
{
namespace
{

constexpr double fewestValues = 4;

/// A cell's record that lies furthest from its mean.
struct Extreme {
    explicit Extreme(const Statistics& cell) : others(cell)
    {
        const double mean = cell.value(Stat::Mean);
        value = cell.max - mean > mean - cell.min ? cell.max : cell.min;
        others.remove({.rows = 1, .values = 1, .sum = value});
    }

    /// The cell with that record like the others.
    Statistics mended() const
    {
        Statistics result = others;
        result.merge({.rows = 1, .values = 1, .sum = others.value(Stat::Mean)});
        return result;
    }

    /// In standard deviations of the others, which are at least `usualVariation` times their mean. A large
    /// amount is judged by the log-normal law with that mean and spread.
    double surprise(double usualVariation) const
    {
        const double mean = others.value(Stat::Mean);
        const double spread = std::max(others.value(Stat::Std), usualVariation * std::abs(mean));
        if (others.min < 0 || value < mean)
            return std::abs(value - mean) / spread;
        const double logSpread = std::sqrt(std::log1p(spread * spread / (mean * mean)));
        return std::log(value / mean) / logSpread + logSpread / 2;
    }

    double value;
    Statistics others;
};

/// The models take a lone large record for part of its group's scatter, so it needs evidence of its own.
class ExtremeRecordDetector : public Detector
{
public:
    explicit ExtremeRecordDetector(const Evidence& evidence) : Detector(evidence)
    {
        const Quantity level = evidence.levelQuantity();
        // Where rows are laid out by design, the same one is the largest every time.
        if ((level != Quantity::Sum && level != Quantity::Mean) ||
            (!grid().hasDrawnRows && evidence.level().series))
            return;
        std::vector<Index> cells;
        std::vector<double> variations;
        double records = 0;
        for (const std::size_t cell : samplePositions(grid().size(), 4000)) {
            const Statistics& statistics = grid().statistics[cell];
            if (const double variation = statistics.value(Stat::Std) / std::abs(statistics.value(Stat::Mean));
                statistics.values >= fewestValues && std::isfinite(variation)) {
                cells.push_back(Index(cell));
                variations.push_back(variation);
                records += statistics.values;
            }
        }
        if (cells.size() < prior::fewestGroups)
            return;
        m_variation = median(variations);
        std::vector<double> distances;
        for (const Index cell : cells)
            if (const double surprise = surpriseOf(cell); std::isfinite(surprise))
                distances.push_back(surprise);
        m_null.emplace(std::move(distances), records, Tails{prior::lightestFreedom});
    }

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        if (!mayStandOut(cell))
            return;
        const Statistics& observed = grid().statistics[cell];
        const double surprise = surpriseOf(cell);
        const Quantity level = evidence().levelQuantity();
        const PowerScale scale = evidence().level().scale;
        Hypothesis hypothesis{level, undefined, Extreme(observed).mended()};
        hypothesis.centre = scale.forward(valueOf(hypothesis.repaired, level));
        hypothesis.spread = std::abs(scale.forward(valueOf(observed, level)) - hypothesis.centre) / surprise;
        hypothesis.chance = std::clamp(observed.values * m_null->chance(surprise), 1e-100, 1.0);
        hypothesis.logOdds = std::log(prior::extremeShare / hypothesis.chance);
        hypothesis.kind = ErrorKind::ExtremeRecord;
        hypotheses.push_back(std::move(hypothesis));
    }

private:
    double surpriseOf(Index cell) const { return Extreme(grid().statistics[cell]).surprise(m_variation); }

    bool mayStandOut(Index cell) const override
    {
        if (!m_null || grid().statistics[cell].values < fewestValues)
            return false;
        const double surprise = surpriseOf(cell);
        return surprise > 2 * prior::notableSurprise && std::isfinite(surprise) && !hasPrecedents(cell);
    }

    /// Whether the group has records that go as far in other periods. One alone may be another error.
    bool hasPrecedents(Index cell) const
    {
        const std::optional<Series>& series = evidence().level().series;
        if (!series || !series->isTimed())
            return false;
        const double value = Extreme(grid().statistics[cell]).value;
        const bool isHigh = value == grid().statistics[cell].max;
        return std::ranges::count_if(series->lines().partWith(cell), [&](Index period) {
                   const Statistics& records = grid().statistics[period];
                   return records.values > 0 && (isHigh ? records.max >= value : records.min <= value);
               }) >= prior::periodsOfAHabit;
    }

    double m_variation = 0;
    std::optional<EmpiricalNull> m_null;
};

std::optional<Diagnosis> recogniseExtremeRecord(const Symptom& symptom)
{
    const Quantity quantity = symptom.hypothesis.quantity;
    if (!symptom.isOfValues() || symptom.statistics.values < fewestValues || quantity == Quantity::Per ||
        !symptom.hypothesis.core.empty())
        return std::nullopt;
    // A group whose largest record is as large in the period before has a large member, not a wrong one.
    const std::vector<Index> earlier = symptom.earlierCells();
    if (!earlier.empty() && !symptom.split.grid().hasDrawnRows &&
        symptom.estimate.observed > symptom.estimate.expected) {
        const Statistics& before = symptom.split.grid().statistics[earlier.front()];
        const double mean = symptom.statistics.value(Stat::Mean);
        if (before.max - mean > (symptom.statistics.max - mean) / 2)
            return std::nullopt;
    }
    const Extreme extreme(symptom.statistics);
    const double mean = extreme.others.value(Stat::Mean);
    constexpr double leastDistance = 4;
    if (!(std::abs(extreme.value - mean) > leastDistance * extreme.others.value(Stat::Std)) ||
        !symptom.wouldFit(valueOf(extreme.mended(), quantity)))
        return std::nullopt;
    return Diagnosis{ErrorKind::ExtremeRecord,
                     {Tr::tr("One record, with the value %1, accounts for it; the others average %2.")
                          .arg(formatNumber(extreme.value, 6), formatNumber(mean))}};
}

} // namespace

extern const Kind extremeRecordKind{makeDetector<ExtremeRecordDetector>, recogniseExtremeRecord};

} // namespace reptile
