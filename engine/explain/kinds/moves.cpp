#include "engine/explain/kinds/moves.h"

#include <algorithm>
#include <numeric>

namespace reptile
{
namespace
{

/// With fewer periods, or fewer on one side, a step cannot be told from a trend or a spike.
constexpr Index fewestStepPeriods = 12;
constexpr Index fewestPerSide = 3;
/// Each label must change by this factor, and by this share of all labels' amount.
constexpr double leastMoveFactor = 3;
constexpr double leastMovedShare = 0.05;
/// The gaining label must take at least this much of the loss, and at most its inverse.
constexpr double leastTakenShare = 0.5;

/// A label's amounts in all periods, with 0 where it has none.
struct Amounts {
    double mean(Index begin, Index end) const { return (totals[end] - totals[begin]) / (end - begin); }
    Index periods() const { return Index(totals.size() - 1); }
    double stepAt(Index period) const { return mean(period, periods()) - mean(0, period); }
    double explainedAt(Index period) const
    {
        return std::pow(stepAt(period), 2) * period * (periods() - period) / periods();
    }

    Index bestStep() const
    {
        Index best = fewestPerSide;
        for (Index period = best; period + fewestPerSide <= periods(); ++period)
            best = explainedAt(period) > explainedAt(best) ? period : best;
        return best;
    }

    /// The sum of squares around the mean, and the part of it that a straight line explains.
    std::pair<double, double> squares() const
    {
        const double count = periods();
        double all = 0;
        double products = 0;
        for (Index period = 0; period < periods(); ++period) {
            const double deviation = mean(period, period + 1) - mean(0, periods());
            all += deviation * deviation;
            products += deviation * (period - (count - 1) / 2);
        }
        return {all, products * products * 12 / (count * (count * count - 1))};
    }

    Index cell;
    std::vector<double> totals; ///< Running, from 0.
};

std::optional<Moves::Move> lossOf(const Amounts& label, double whole)
{
    const Index best = label.bestStep();
    const double before = label.mean(0, best);
    const double after = label.mean(best, label.periods());
    const auto [squares, byTrend] = label.squares();
    if (after < 0 || before < leastMoveFactor * after || before - after < leastMovedShare * whole ||
        label.explainedAt(best) <= byTrend)
        return std::nullopt;
    const double variance =
        std::max(squares - label.explainedAt(best), 1e-6 * squares) / (label.periods() - 2);
    const double chance =
        Tails{label.periods() - 2.0}.chance(std::sqrt(label.explainedAt(best) / variance)) * label.periods();
    return Moves::Move{label.cell, 0, best, before, std::sqrt(variance), std::max(chance, 1e-100)};
}

/// Whether the second label rises just as the first falls, so that their sum is steadier than either.
bool makesUpFor(const Amounts& gainer, const Amounts& loser, Index period)
{
    constexpr double leastAgreement = 0.8;
    const double taken = gainer.stepAt(period) / -loser.stepAt(period);
    const double explained = gainer.explainedAt(period);
    Amounts both = loser;
    std::ranges::transform(both.totals, gainer.totals, both.totals.begin(), std::plus());
    return taken >= leastTakenShare && taken <= 1 / leastTakenShare &&
           gainer.mean(period, gainer.periods()) >= leastMoveFactor * gainer.mean(0, period) &&
           explained > gainer.squares().second &&
           explained > leastAgreement * gainer.explainedAt(gainer.bestStep()) &&
           both.squares().first < loser.squares().first;
}

void addMoves(const std::vector<Amounts>& labels, std::vector<Moves::Move>& moves)
{
    double whole = 0;
    for (const Amounts& label : labels)
        whole += label.mean(0, label.periods());
    for (const Amounts& label : labels) {
        std::optional<Moves::Move> move = lossOf(label, whole);
        if (!move)
            continue;
        const Index period = move->period;
        const Amounts& gainer = *std::ranges::max_element(labels, {}, [&](const Amounts& other) {
            return other.mean(period, other.periods()) >= leastMoveFactor * other.mean(0, period)
                       ? other.stepAt(period)
                       : 0;
        });
        // One key that stops while another starts is a succession, or a shop that closes.
        const bool bothGoOn = gainer.mean(0, (period + 3) / 4) > 0 ||
                              (label.mean(period, period + fewestPerSide) > 0 &&
                               label.mean((period + 3 * label.periods()) / 4, label.periods()) > 0);
        if (bothGoOn && makesUpFor(gainer, label, period)) {
            move->to = gainer.cell;

            moves.push_back(*move);
        }
    }
}

} // namespace

Moves::Moves(const Prediction& prediction)
{
    const Grid& grid = *prediction.grid;
    const Index periods = grid.timeAxis ? grid.layout.axis(*grid.timeAxis).leafCount() : 0;
    // Among many labels none holds enough to matter.
    constexpr Index mostLabels = 40;
    const auto hasFewLabels = [&](std::size_t axis) {
        return axis != grid.timeAxis && grid.layout.axis(axis).leafCount() <= mostLabels;
    };
    for (std::size_t axis = 0; axis < grid.layout.axisCount(); ++axis) {
        if (!grid.timeAxis || periods < fewestStepPeriods || !prediction.response.addsUp() ||
            !hasFewLabels(axis))
            continue;
        Depths depths = allLevels(grid);
        depths[*grid.timeAxis] = depths[axis] = 0;
        const Partition contexts = partitionCells(grid, depths);
        for (Index context = 0; context < contexts.size(); ++context) {
            std::vector<Amounts> labels(grid.layout.axis(axis).leafCount(),
                                        {0, std::vector<double>(periods + 1)});
            for (const Index cell : contexts.part(context)) {
                Amounts& label = labels[grid.leaves[axis][cell]];
                label.cell = cell;
                label.totals[grid.leaves[*grid.timeAxis][cell] + 1] =
                    valueOf(grid.statistics[cell], prediction.response.quantity);
            }
            for (Amounts& label : labels)
                std::partial_sum(label.totals.begin(), label.totals.end(), label.totals.begin());
            std::erase_if(labels, [](const Amounts& label) { return !(label.totals.back() > 0); });
            addMoves(labels, all);
        }
    }
}

} // namespace reptile
