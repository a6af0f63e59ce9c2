#include "engine/model/baseline.h"

#include "engine/base/for_each_index.h"
#include "engine/base/order_statistics.h"

#include <algorithm>

namespace reptile
{
namespace
{

constexpr std::size_t fewestForMedian = 3;
constexpr double clippedSurprise = 2.5;

double scaleOfDefined(std::span<const double> residuals)
{
    std::vector<double> distances = sampleDefined(residuals, 8000);
    for (double& distance : distances)
        distance = std::abs(distance);
    return robustScale(std::move(distances));
}

/// Subtracts each cluster's median from its cells, and returns those medians.
std::vector<double> removeClusterMedians(const Grid& grid, std::vector<double>& values)
{
    std::vector<double> medians = clusterMedians(grid, values, fewestForMedian);
    std::ranges::replace_if(
        medians, [](double value) { return std::isnan(value); }, 0);
    for (Index cell = 0; cell < grid.size(); ++cell)
        values[cell] -= medians[grid.clusterOf[cell]];
    return medians;
}

double wholeStep(const Response& response)
{
    return response.addsUp() ? response.resolution : 0;
}

std::vector<double> onScale(std::vector<double> values, PowerScale scale)
{
    forEachIndex(values.size(), [&](std::size_t cell) { values[cell] = scale.forward(values[cell]); });
    return values;
}

/// A cell that rests on few rows, or counts few events, says less about its margins.
std::vector<double> precisionsOf(const Grid& grid, const Response& response)
{
    // With this many, chance and a typical misfit of 30 % weigh the same.
    constexpr double evenCount = 10;
    const bool countsEvents = response.addsUp() && response.resolution == 1;
    std::vector<double> precisions;
    for (Index cell = 0; cell < grid.size() && (grid.hasDrawnRows || countsEvents); ++cell) {
        const Statistics& statistics = grid.statistics[cell];
        const double count =
            1 + (grid.hasDrawnRows ? statistics.rows : std::abs(valueOf(statistics, response.quantity)));
        precisions.push_back(count / (count + evenCount));
    }
    return precisions;
}

/// In a table without noise, such as the rows that a design gives, no scatter tells the scale. Siblings that
/// move together still do: by one factor, or by one amount.
bool movesByExactFactors(const Grid& grid, std::span<const double> values, std::span<const double> levels)
{
    const auto isSame = [](double left, double right) {
        return std::abs(left - right) <= 1e-9 * std::abs(right);
    };
    std::size_t exact = 0;
    const std::vector<std::size_t> sample = samplePositions(values.size(), 500);
    for (const std::size_t cell : sample)
        exact += isSame(values[cell], levels[cell]) ? 1 : 0;
    if (2 * exact <= sample.size())
        return false;
    int lead = 0;
    for (Index cell = 1; cell < grid.size(); ++cell) {
        const Index sibling = cell - 1;
        const bool hasMoved = values[cell] > 0 && levels[sibling] > 0 && !isSame(values[cell], levels[cell]);
        if (grid.clusterOf[sibling] != grid.clusterOf[cell] || !hasMoved)
            continue;
        lead += int(isSame(levels[cell] * values[sibling] / levels[sibling], values[cell])) -
                int(isSame(levels[cell] + values[sibling] - levels[sibling], values[cell]));
    }
    return lead > 1; // One pair may be chance.
}

/// Whether most cells lie in series that are long enough to show their own level.
bool hasLongSeries(const Series& series)
{
    constexpr std::size_t fewestPeriods = 6;
    std::size_t cells = 0;
    for (Index line = 0; line < series.lines().size(); ++line)
        cells += series.lines().part(line).size() >= fewestPeriods ? series.lines().part(line).size() : 0;
    return series.isTimed() && 2 * cells >= series.lines().members.size();
}

} // namespace

Baseline::Baseline(Prediction& prediction, const ModelRequest& request, const Job& job)
{
    const Grid& grid = *prediction.grid;
    std::vector<double> levels(grid.size(), undefined);
    if (isSwitchedOn({QStringLiteral("usual"), {}}, request.options)) {
        Series series(grid, request.horizon);
        std::vector<double> medians = series.runningMedian(prediction.response.values);
        const bool isCrossed =
            grid.layout.drilled().leafCount() < grid.size() && grid.layout.clusterCount() < grid.size();
        const bool needsMargins = isCrossed && !hasLongSeries(series);
        if (2 * std::ranges::count_if(medians, [](double level) { return !std::isnan(level); }) >=
            grid.size()) {
            levels = std::move(medians);
            prediction.series = std::move(series);
        } else if (needsMargins) {
            prediction.series.emplace(partitionByChild(grid));
        }
        if (needsMargins)
            startFromMargins(prediction, job);
    }
    job.checkpoint();
    if (!margins)
        startFromHistory(prediction, std::move(levels), job);
    clean();
}

void Baseline::startFromMargins(Prediction& prediction, const Job& job)
{
    const Grid& grid = *prediction.grid;
    const Response& response = prediction.response;
    prediction.scale = multiplyingScale(response.values, wholeStep(response));
    scaled = onScale(response.values, prediction.scale);
    margins.emplace(grid, scaled, precisionsOf(grid, response), Margins::Terms::Interactions, job);
    for (Index cell = 0; cell < grid.size(); ++cell)
        residuals.push_back((scaled[cell] - margins->expected()[cell]) / margins->inflation()[cell]);
    noiseModel.emplace(grid, response, prediction.scale, Series(partitionByChild(grid)));
    noise = noiseModel->scales(margins->expected(), residuals).values;
}

void Baseline::startFromHistory(Prediction& prediction, std::vector<double> levels, const Job& job)
{
    const Grid& grid = *prediction.grid;
    const Response& response = prediction.response;
    prediction.scale = choosePowerScale(response.values, levels, wholeStep(response));
    // Few skewed rows scatter by a factor, even where all groups are of one size.
    if (const PowerScale multiplying = multiplyingScale(response.values, wholeStep(response));
        multiplying.power == 0 && (grid.hasDrawnRows || !prediction.series) &&
        (response.quantity != Quantity::Count || !prediction.series))
        prediction.scale = multiplying;
    // With a shift this small, equal factors are equal steps.
    constexpr double negligibleShare = 1e-3;
    if (response.lowest > 0 && movesByExactFactors(grid, response.values, levels))
        prediction.scale = {0, negligibleShare * response.lowest};
    scaled = onScale(response.values, prediction.scale);
    levels = onScale(std::move(levels), prediction.scale);
    if (std::ranges::any_of(levels, [](double level) { return std::isnan(level); }))
        compareWithSiblings(grid);
    if (prediction.series) {
        fallBackOnMargins(prediction, job);
        compareWithHistory(grid, *prediction.series, levels);
    }
    job.checkpoint();
    noiseModel.emplace(grid, response, prediction.scale,
                       prediction.series ? std::optional(prediction.series->twoSided()) : std::nullopt);
    noise = noiseModel->scales(prediction.series ? levels : fallbacks, residuals).values;
}

/// For the cells that are alone in their series.
void Baseline::fallBackOnMargins(const Prediction& prediction, const Job& job)
{
    const Grid& grid = *prediction.grid;
    const Response& response = prediction.response;
    const Partition& lines = prediction.series->lines();
    const auto isAlone = [&](Index cell) {
        return std::ranges::all_of(lines.partWith(cell),
                                   [&](Index other) { return other == cell || std::isnan(scaled[other]); });
    };
    std::vector<Index> alone;
    for (Index cell = 0; cell < fallbacks.size(); ++cell)
        if (!std::isnan(scaled[cell]) && isAlone(cell))
            alone.push_back(cell);
    if (alone.empty())
        return;
    const PowerScale scale = multiplyingScale(response.values, wholeStep(response));
    const std::vector<double> values = onScale(response.values, scale);
    const Margins others(grid, values, {}, Margins::Terms::MainEffects, job);
    const auto converted = [&](double value) { return prediction.scale.forward(scale.backward(value)); };
    for (const Index cell : alone) {
        const double centre = others.expected()[cell];
        const double spread = others.noise() * others.inflation()[cell];
        fallbacks[cell] = converted(centre);
        // Being large is no error: it surprises no more than on the scale where sizes multiply.
        const double reach = std::max(spread, std::abs(values[cell] - centre));
        const double chord =
            std::abs(converted(centre + std::copysign(reach, values[cell] - centre)) - fallbacks[cell]);
        fallbackNoise[cell] = std::max(fallbackNoise[cell], reach > 0 ? chord * spread / reach : 0);
    }
}

void Baseline::compareWithSiblings(const Grid& grid)
{
    std::vector<double> sample = sampleDefined(scaled, 8000);
    const double overall = median(sample);
    fallbacks = medianOfOthers(partitionByCluster(grid), scaled);
    residuals.resize(grid.size());
    for (Index cell = 0; cell < grid.size(); ++cell) {
        if (std::isnan(fallbacks[cell]))
            fallbacks[cell] = overall;
        residuals[cell] = scaled[cell] - fallbacks[cell];
    }
    fallbackNoise.assign(grid.size(), scaleOfDefined(residuals));
}

void Baseline::compareWithHistory(const Grid& grid, const Series& series, std::vector<double> levels)
{
    const auto subtractLevels = [&] {
        residuals.resize(grid.size());
        std::ranges::transform(scaled, levels, residuals.begin(), std::minus());
        return removeClusterMedians(grid, residuals);
    };
    const std::vector<double> shifts = subtractLevels();
    if (series.isTimed())
        return removeSeason(series);
    // Clusters that are not periods differ widely, so the children's levels are found again without them.
    for (Index cell = 0; cell < grid.size(); ++cell)
        levels[cell] = scaled[cell] - shifts[grid.clusterOf[cell]];
    levels = series.runningMedian(levels);
    subtractLevels();
}

void Baseline::removeSeason(const Series& series)
{
    season = series.findSeason(residuals);
    if (season == 0)
        return;
    phases = series.byPhase(season);
    std::vector<double> rest = phases->runningMedian(residuals);
    for (std::size_t cell = 0; cell < rest.size(); ++cell)
        rest[cell] = residuals[cell] - (std::isnan(rest[cell]) ? 0 : rest[cell]);
    // Medians by phase add noise of their own, so a true season may cost a little.
    constexpr double toleratedGrowth = 1.05;
    if (scaleOfDefined(rest) < toleratedGrowth * scaleOfDefined(residuals))
        residuals = std::move(rest);
}

void Baseline::clean()
{
    cleaned = scaled;
    forEachIndex(cleaned.size(), [&](std::size_t cell) {
        // Beyond the limit a residual is clipped, and beyond twice the limit it fades toward 0.
        const double limit = clippedSurprise * noise[cell];
        const double distance = std::abs(residuals[cell]);
        if (distance > limit)
            cleaned[cell] +=
                std::copysign(limit * std::min(1.0, 2 * limit / distance), residuals[cell]) - residuals[cell];
    });
}

} // namespace reptile
