#include "engine/explain/kinds/level_shifts.h"

#include "engine/base/order_statistics.h"
#include "engine/explain/priors.h"
#include "engine/features/timeline.h"

#include <algorithm>

namespace reptile
{
namespace
{

constexpr double notableJump = 4;
/// Fewer rows that are drawn by chance do not show a level.
constexpr double fewestDrawnRows = 8;

std::vector<double> withoutAddedEffects(const Prediction& prediction)
{
    const Grid& grid = *prediction.grid;
    std::vector<double> values = prediction.response.values;
    for (double& value : values)
        value = prediction.scale.forward(value);
    if (!prediction.regression)
        return values;
    const Regression& regression = *prediction.regression;
    for (std::size_t feature = 0; feature < regression.features.size(); ++feature) {
        if (regression.features[feature].role != Feature::Role::Added ||
            regression.features[feature].usesResponse)
            continue;
        for (Index cell = 0; cell < grid.size(); ++cell)
            values[cell] -= regression.term(grid, feature, cell);
    }
    return values;
}

/// Takes from each step of each series the median of that step among its peers.
void removeSharedSteps(const Grid& grid, const Partition& lines, std::vector<double>& values)
{
    std::vector<double> steps(values.size(), undefined);
    for (Index line = 0; line < lines.size(); ++line) {
        double previous = undefined;
        for (const Index cell : lines.part(line)) {
            steps[cell] = values[cell] - previous;
            previous = std::isnan(values[cell]) ? previous : values[cell];
        }
    }
    // The median of a few noisy steps would bring more noise than it takes out.
    const std::vector<double> shared = clusterMedians(grid, steps, grid.hasDrawnRows ? 8 : 3);
    for (Index line = 0; line < lines.size(); ++line) {
        double drift = 0;
        for (const Index cell : lines.part(line)) {
            drift += std::isnan(shared[grid.clusterOf[cell]]) ? 0 : shared[grid.clusterOf[cell]];
            values[cell] -= drift;
        }
    }
}

double medianOfRange(std::span<const double> values)
{
    std::vector<double> copy(values.begin(), values.end());
    return median(copy);
}

double siblingsSpread(const Prediction& prediction, Index cell)
{
    const IndexRange siblings = prediction.grid->layout.cells(prediction.grid->clusterOf[cell]);
    std::vector<double> spreads =
        sampleDefined(std::span(prediction.spreads).subspan(siblings.begin, siblings.size()), 15);
    return median(spreads);
}

} // namespace

LevelShifts::LevelShifts(const Prediction& prediction)
{
    if (!prediction.series || !prediction.series->isTimed())
        return;
    const Grid& grid = *prediction.grid;
    const LevelTree& periods = grid.layout.axis(grid.timeAxis.value_or(0));
    // A whole week on each side, so that weekends are no jumps.
    m_width = timelineOf(periods, periods.depth() - 1).isDaily && periods.leafCount() >= 28 ? 7
              : periods.leafCount() >= 6                                                    ? 3
                                                                                            : 2;
    const Partition& lines = prediction.series->lines();
    m_levels = withoutAddedEffects(prediction);
    if (grid.timeAxis != grid.layout.drilledAxis())
        removeSharedSteps(grid, lines, m_levels);

    constexpr std::size_t cellsToSample = 10000;
    for (const std::size_t line :
         samplePositions(lines.size(), 1 + cellsToSample * lines.size() / grid.size())) {
        m_sampledPlaces += double(lines.part(Index(line)).size() - 1);
        for (const Jump& jump : jumps(prediction, lines.part(Index(line))))
            m_ordinaryJumps.push_back(std::abs(jump.surprise));
    }
    std::ranges::sort(m_ordinaryJumps);
    m_null.emplace(m_ordinaryJumps, m_sampledPlaces,
                   Tails{std::min(prediction.tails.degreesOfFreedom, prior::lightestFreedom)});
}

std::vector<LevelShifts::Jump> LevelShifts::jumps(const Prediction& prediction,
                                                  std::span<const Index> series) const
{
    std::vector<Index> places;
    std::vector<double> levels;
    for (Index place = 0; place < series.size(); ++place) {
        const bool isKnown = !prediction.grid->hasDrawnRows ||
                             prediction.grid->statistics[series[place]].rows >= fewestDrawnRows;
        if (isKnown && !std::isnan(m_levels[series[place]])) {
            places.push_back(place);
            levels.push_back(m_levels[series[place]]);
        }
    }
    std::vector<Jump> found;
    // Among many periods that say nothing, a few high ones in a row are no level.
    const double leastKnownShare = prediction.grid->hasDrawnRows ? 0.9 : 0.5;
    if (double(places.size()) < leastKnownShare * double(series.size()))
        return found;
    for (std::size_t next = 2; next + 2 <= levels.size(); ++next) {
        const double step = levels[next] - levels[next - 1];

        const double noise = std::min(prediction.spreads[series[places[next - 2]]],
                                      prediction.spreads[series[places[next + 1]]]);
        if (!(std::abs(step) > notableJump / 2 * noise))
            continue;
        const std::size_t earlier = std::min<std::size_t>(m_width, next);
        const std::span<const double> left(&levels[next - earlier], earlier);
        const std::span<const double> right(&levels[next],
                                            std::min<std::size_t>(m_width, levels.size() - next));
        const double before = medianOfRange(left);
        const double after = medianOfRange(right);
        // Two periods on each side must agree, or it is a spike or a trend.
        const double middle = (before + after) / 2;
        const auto isRaised = [&](double level) { return (level - middle) * step > 0; };
        if (!(step / (after - before) > 0.5) || !isRaised(levels[next]) || !isRaised(levels[next + 1]) ||
            isRaised(levels[next - 1]) || isRaised(levels[next - 2]))
            continue;

        constexpr std::size_t reach = 15;
        std::vector<double> otherSteps;
        for (std::size_t other = std::max(next, reach + 1) - reach;
             other < std::min(next + reach, levels.size()); ++other)
            if (other != next)
                otherSteps.push_back(std::abs(levels[other] - levels[other - 1]));
        // The difference of two short medians is about as noisy as one cell. A jump inflates the noise of its
        // own
        // series, though, which the siblings then tell better.
        const double leastNoise =
            std::clamp(siblingsSpread(prediction, series[places[next]]), noise / 2, noise);
        const double surprise = (after - before) / std::max(leastNoise, robustScale(std::move(otherSteps)));
        if (std::abs(surprise) > notableJump / std::sqrt(2))
            found.push_back({places[next], before, after, surprise});
    }
    return found;
}

std::vector<LevelShifts::Run> LevelShifts::runs(const Prediction& prediction,
                                                std::span<const Index> series) const
{
    std::vector<Run> result;
    if (m_levels.empty())
        return result;
    for (const Jump& jump : jumps(prediction, series)) {
        // Real series jump for honest reasons too, and the other series show how often.
        const auto larger =
            m_ordinaryJumps.end() - std::ranges::upper_bound(m_ordinaryJumps, std::abs(jump.surprise));
        const double seen = double(larger) / m_sampledPlaces;
        const Tails tails{std::min(prediction.tails.degreesOfFreedom, double(series.size() + 2))};
        const double logRatio = std::min(tails.logErrorRatio(jump.surprise),
                                         std::log(Tails::errorChance(jump.surprise) / (seen + 1e-300)));
        const double chance = std::max(tails.chance(jump.surprise), m_null->chance(jump.surprise));

        const double size = jump.after - jump.before;
        const auto sideOf = [&](Index place) {
            return (m_levels[series[place]] - (jump.before + jump.after) / 2) * size;
        };
        Index last = jump.place;
        while (last + 1 < series.size() && !(sideOf(last + 1) < 0))
            ++last;
        Index first = jump.place - 1;
        while (first > 0 && !(sideOf(first - 1) > 0))
            --first;
        result.push_back({jump.place, last, true, size, logRatio, chance, size / jump.surprise});
        result.push_back({first, jump.place - 1, false, -size, logRatio, chance, size / jump.surprise});
    }
    return result;
}

} // namespace reptile
