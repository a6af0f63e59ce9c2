#include "engine/explain/anchors.h"

#include "engine/base/order_statistics.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The children that sit at the anchor and far from the majority, if the majority is off to `side`.
Index witnessesFor(const Prediction& prediction, IndexRange children, int side, const Anchor& anchor)
{
    constexpr double near = 2.5;
    constexpr double far = 4;
    Index witnesses = 0;
    Index moved = 0;
    Index between = 0;
    for (Index cell = children.begin; cell < children.end; ++cell) {
        const double observed = prediction.scale.forward(prediction.response.values[cell]);
        const double spread = std::min(prediction.spreads[cell], anchor.mostSpread);
        const double fromCentre = side * (observed - prediction.centres[cell]) / spread;
        const double fromAnchor = side * (observed - anchor.centres[cell - children.begin]) / spread;
        if (std::abs(fromAnchor) < near && fromCentre < -near)
            ++witnesses;
        else if (fromAnchor > far)
            ++moved;
        else
            ++between;
    }
    // Two camps with little between them, and not the tail of one.
    const bool isSplit = witnesses >= 2 && 10 * witnesses >= children.size() &&
                         2 * moved >= children.size() && 2 * between <= witnesses;
    return isSplit ? witnesses : 0;
}

/// Rousseeuw and Croux's Qn of the distances from the centres. It looks at near pairs, so it sees past two
/// camps.
double spreadWithinCamps(const Prediction& prediction, IndexRange children, std::span<const double> centres)
{
    std::vector<double> distances;
    for (const std::size_t child : samplePositions(children.size(), 100))
        if (const double distance =
                prediction.scale.forward(prediction.response.values[children.begin + child]) - centres[child];
            !std::isnan(distance))
            distances.push_back(distance);
    constexpr std::size_t fewest = 8;
    if (distances.size() < fewest)
        return HUGE_VAL;
    std::vector<double> gaps;
    for (std::size_t first = 0; first < distances.size(); ++first)
        for (std::size_t second = 0; second < first; ++second)
            gaps.push_back(std::abs(distances[first] - distances[second]));
    return std::max(2.22 * quantile(gaps, 0.25), 0.02 * prediction.spreads[children.begin]);
}

} // namespace

std::optional<Anchor> findAnchor(const Prediction& prediction, IndexRange children, int side)
{
    std::vector<Anchor> anchors(1 + prediction.added.size());
    for (Index cell = children.begin; cell < children.end; ++cell) {
        anchors.front().centres.push_back(prediction.centres[cell] - prediction.sharedEffect(cell));
        for (std::size_t feature = 0; feature < prediction.added.size(); ++feature)
            anchors[feature + 1].centres.push_back(
                prediction.scale.forward(prediction.added[feature].column.at(*prediction.grid, cell)));
    }
    if (2 * children.size() >= prediction.grid->size())
        for (Anchor& anchor : std::span(anchors).subspan(1))
            anchor.mostSpread = spreadWithinCamps(prediction, children, anchor.centres);

    std::optional<Anchor> best;
    Index mostWitnesses = 0;
    for (Anchor& anchor : anchors) {
        if (const Index witnesses = witnessesFor(prediction, children, side, anchor);
            witnesses > mostWitnesses) {
            mostWitnesses = witnesses;
            best = std::move(anchor);
        }
    }
    return best;
}

Index childrenOffTogether(const Prediction& prediction, IndexRange children, int side)
{
    std::vector<double> shifts;
    Index off = 0;
    for (Index cell = children.begin; cell < children.end; ++cell) {
        const double shift = side * (prediction.scale.forward(prediction.response.values[cell]) -
                                     prediction.centres[cell] + prediction.sharedEffect(cell));
        if (!std::isnan(shift))
            shifts.push_back(shift / prediction.spreads[cell]);
        off += shift > 0 ? 1 : 0;
    }
    const auto count = double(shifts.size());
    const double typical = median(shifts);
    return count >= 3 && off >= 0.75 * count && typical > std::max(0.75, 3 / std::sqrt(count)) ? off : 0;
}

} // namespace reptile
