#include "engine/model/known_noise.h"

#include "engine/base/order_statistics.h"

#include <algorithm>
#include <array>

namespace reptile
{
namespace
{

/// A standard error from a cell's own rows is itself noisy, so only this much of it is taken for certain.
constexpr double certainShare = 0.8;
/// The uncovered part of a period may differ from the rest by this much, as winter does from the year.
constexpr double seasonalSwing = 0.25;

/// The standard error that a cell's own rows give it, as a share of its value.
double relativeError(const Statistics& cell, Quantity quantity)
{
    if (quantity == Quantity::Count)
        return 1 / std::sqrt(cell.rows);
    // A sum also varies by how many rows there happen to be.
    const double byNumber = quantity == Quantity::Sum ? cell.sum * cell.sum / cell.values : 0;
    const double correction = quantity == Quantity::Mean ? cell.values / (cell.values - 1) : 1;
    return std::sqrt(cell.squaredDeviations * correction + byNumber) / std::abs(cell.sum);
}

void addRowScatter(Prediction& prediction)
{
    const Grid& grid = *prediction.grid;
    const Quantity quantity = prediction.response.quantity;
    const PowerScale scale = prediction.scale;
    const std::vector<double>& values = prediction.response.values;
    // Rows that a design fixes in part scatter less than drawn ones, and the learnt noise shows by how much.
    std::vector<double> ratios;
    for (const std::size_t cell : samplePositions(grid.size(), 2000)) {
        const double known = relativeError(grid.statistics[cell], quantity) * std::abs(values[cell]);
        if (known > 0)
            ratios.push_back(prediction.spreads[cell] / (known * scale.slopeAt(scale.forward(values[cell]))));
    }
    if (ratios.empty())
        return;
    const double share = certainShare * std::min(1.0, median(ratios));
    for (Index cell = 0; cell < grid.size(); ++cell) {
        // One standard error from the larger of the two toward the smaller: a lone dear item goes all the
        // way.
        const double expected = prediction.expected(cell);
        const bool isHigh = std::abs(values[cell]) > std::abs(expected);
        const double larger = isHigh ? values[cell] : expected;
        const double smaller = isHigh ? expected : values[cell];
        const double error =
            quantity == Quantity::Count
                ? std::sqrt(larger)
                : relativeError(grid.statistics[cell], quantity) *
                      std::abs(quantity == Quantity::Mean && scale.power == 1 ? values[cell] : larger);
        const double step =
            std::copysign(std::min(share * error, std::abs(larger - smaller)), larger - smaller);
        if (const double known = std::abs(scale.forward(larger) - scale.forward(larger - step));
            known > prediction.spreads[cell])
            prediction.spreads[cell] = known;
    }
}

/// Whether nothing but its siblings tells how large the cell should be.
bool standsAlone(const Prediction& prediction, Index cell)
{
    const std::optional<Series>& series = prediction.series;
    return !series || (!series->isTimed() && series->lines().partWith(cell).size() == 1);
}

/// A robust scale would take a second large group for a second error.
void addSiblingScatter(Prediction& prediction)
{
    std::vector<Statistics> residuals(prediction.centres.size());
    Statistics all;
    for (std::size_t cell = 0; cell < residuals.size(); ++cell) {
        const double residual =
            prediction.scale.forward(prediction.response.values[cell]) - prediction.centres[cell];
        if (!std::isnan(residual) && standsAlone(prediction, Index(cell)))
            residuals[cell] = {.values = 1, .sum = residual};
        all.merge(residuals[cell]);
    }
    for (std::size_t cell = 0; cell < residuals.size(); ++cell) {
        if (!standsAlone(prediction, Index(cell)))
            continue;
        Statistics others = all;
        others.remove(residuals[cell]);
        if (const double scatter = others.value(Stat::Std); scatter > prediction.spreads[cell])
            prediction.spreads[cell] = scatter;
    }
}

} // namespace

void addKnownNoise(Prediction& prediction)
{
    const Quantity quantity = prediction.response.quantity;
    if (prediction.grid->hasDrawnRows &&
        (quantity == Quantity::Count || quantity == Quantity::Sum || quantity == Quantity::Mean))
        addRowScatter(prediction);
    if (!(prediction.series && prediction.series->isTimed()) && prediction.added.empty() &&
        prediction.scale.power < 1)
        addSiblingScatter(prediction);
}

void widenEnds(Prediction& prediction)
{
    // More cells teach the model their trends, and its noise how much less a series' end has to go by.
    constexpr Index enoughCells = 300;
    constexpr std::size_t steps = 3;
    if (!prediction.series || !prediction.series->isTimed() || prediction.grid->size() >= enoughCells)
        return;
    const auto scaled = [&](Index cell) {
        return prediction.scale.forward(prediction.response.values[cell]);
    };
    const auto widen = [&](auto end) {
        std::array<double, steps> changes{};
        for (int step = 0; step < int(steps); ++step)
            changes[std::size_t(step)] = scaled(end[step + 2]) - scaled(end[step + 1]);
        if (std::ranges::all_of(changes, [&](double change) { return change * changes[0] > 0; }))
            prediction.spreads[*end] = std::max(prediction.spreads[*end], std::abs(median(changes)) / 2);
    };
    const Partition& lines = prediction.series->lines();
    for (Index line = 0; line < lines.size(); ++line) {
        if (const std::span<const Index> cells = lines.part(line); cells.size() > steps + 1) {
            widen(cells.begin());
            widen(cells.rbegin());
        }
    }
}

void restrictToPart(Prediction& prediction, Index cell, double share)
{
    const PowerScale scale = prediction.scale;
    const double size = prediction.response.addsUp() ? share : 1;
    const double whole = scale.backward(prediction.centres[cell]);
    double error = prediction.spreads[cell] / scale.slopeAt(prediction.centres[cell]) / std::sqrt(share);
    // Siblings show the season of the covered part, but other periods cannot.
    if (prediction.grid->timeAxis == prediction.grid->layout.drilledAxis())
        error = std::hypot(error, seasonalSwing * (1 - share) * whole);
    prediction.centres[cell] = scale.forward(size * whole);
    prediction.spreads[cell] = size * error * scale.slopeAt(prediction.centres[cell]);
}

} // namespace reptile
