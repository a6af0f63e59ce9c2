#include "engine/explain/anchors.h"

#include "engine/base/order_statistics.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The children that sit at the anchor and far from the majority, if the majority is off to `side`.
Index witnessesFor(const Prediction& prediction, IndexRange children, int side,
                   const std::vector<double>& anchor)
{
    constexpr double near = 2.5;
    constexpr double far = 4;
    Index witnesses = 0;
    Index moved = 0;
    Index between = 0;
    for (Index cell = children.begin; cell < children.end; ++cell) {
        const double fromCentre = side * prediction.estimate(cell).surprise;
        const double fromAnchor = side * prediction.estimate(cell, anchor[cell - children.begin]).surprise;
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

} // namespace

std::vector<double> anchoredCentres(const Prediction& prediction, IndexRange children, int side)
{
    std::vector<std::vector<double>> anchors(1 + prediction.added.size());
    for (Index cell = children.begin; cell < children.end; ++cell) {
        anchors.front().push_back(prediction.centres[cell] - prediction.sharedEffect(cell));
        for (std::size_t feature = 0; feature < prediction.added.size(); ++feature)
            anchors[feature + 1].push_back(
                prediction.scale.forward(prediction.added[feature].column.at(*prediction.grid, cell)));
    }
    std::vector<double> best;
    Index mostWitnesses = 0;
    for (std::vector<double>& anchor : anchors) {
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
