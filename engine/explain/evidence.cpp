#include "engine/explain/evidence.h"

#include "engine/explain/kinds/kind.h"
#include "engine/explain/priors.h"

#include <algorithm>

namespace reptile
{

Evidence::Evidence(const Split& split) : m_split(split), m_modelled(split.approach().modelled(split))
{
    m_detectors = split.approach().detectors(*this);
}

Evidence::~Evidence() = default;

bool Evidence::hasTooLittleData() const
{
    return level().response.definedCount < prior::fewestGroups;
}

const std::optional<Anchor>& Evidence::anchor(IndexRange children, int side)
{
    m_anchoredCells = children;
    m_anchor = m_split.approach().anchor(*this, children, side);
    return m_anchor;
}

double Evidence::centre(Quantity quantity, Index cell) const
{
    if (quantity == levelQuantity() && isAnchored() && cell >= m_anchoredCells.begin &&
        cell < m_anchoredCells.end)
        return m_anchor->centres[cell - m_anchoredCells.begin];
    return m_split.prediction(quantity).centres[cell];
}

Statistics Evidence::expectedRows(Index cell) const
{
    const double expected = m_split.prediction(Quantity::Count).expected(cell);
    return {.rows = expected >= 1 ? expected : 1};
}

Statistics Evidence::repaired(Quantity quantity, Index cell) const
{
    const auto with = [&](const Statistics& statistics, Quantity changed) {
        return withValue(statistics, changed,
                         m_split.prediction(changed).unscaled(cell, centre(changed, cell)));
    };
    if (!m_split.grid().isAbsent(cell))
        return with(m_split.grid().statistics[cell], quantity);
    Statistics statistics = expectedRows(cell);
    const Quantity complained = m_split.quantity();
    if (complained == Quantity::Ratio)
        statistics = with(statistics, Quantity::Per);
    if (complained == Quantity::Std || (complained == Quantity::Count && !m_split.metric().measure.isEmpty()))
        statistics = with(statistics, Quantity::Mean);
    return complained == Quantity::Count
               ? withValue(statistics, complained, m_split.prediction(complained).expected(cell))
               : with(statistics, complained);
}

Hypothesis Evidence::ofQuantity(Quantity quantity, Index cell, double share) const
{
    const Prediction& prediction = m_split.prediction(quantity);
    Hypothesis hypothesis{quantity, centre(quantity, cell), repaired(quantity, cell)};
    const double surprise = (prediction.scale.forward(prediction.response.values[cell]) - hypothesis.centre) /
                            prediction.spreads[cell];
    if (!std::isnan(surprise))
        hypothesis.logOdds = std::log(share) + prediction.tails.logErrorRatio(surprise);
    if (std::abs(surprise) > prior::notableSurprise)
        hypothesis.chance = prediction.tails.chance(surprise);
    return hypothesis;
}

std::vector<Hypothesis> Evidence::hypotheses(Index cell) const
{
    std::vector<Hypothesis> result;
    for (const DetectorPointer& detector : m_detectors)
        detector->propose(cell, result);
    return result;
}

std::vector<Outlier> Evidence::outliers() const
{
    std::vector<Outlier> result;
    for (const DetectorPointer& detector : m_detectors)
        detector->findOutliers(result);
    return result;
}

} // namespace reptile
