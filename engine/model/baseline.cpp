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

} // namespace

Baseline::Baseline(Prediction& prediction, const ModelRequest& request, const Job& job)
{
    const Grid& grid = *prediction.grid;
    const Response& response = prediction.response;
    std::vector<double> levels(grid.size(), undefined);
    if (isSwitchedOn({QStringLiteral("usual"), {}}, request.options)) {
        Series series(grid, request.horizon);
        std::vector<double> medians = series.runningMedian(response.values);
        if (2 * std::ranges::count_if(medians, [](double level) { return !std::isnan(level); }) >=
            grid.size()) {
            levels = std::move(medians);
            prediction.series = std::move(series);
        }
    }
    job.checkpoint();

    const PowerScale scale = prediction.scale =
        choosePowerScale(response.values, levels, response.sizes.empty() ? response.resolution : 0);
    scaled.resize(grid.size());
    forEachIndex(grid.size(), [&](std::size_t cell) {
        scaled[cell] = scale.forward(response.values[cell]);
        levels[cell] = scale.forward(levels[cell]);
    });
    if (std::ranges::any_of(levels, [](double level) { return std::isnan(level); }))
        compareWithSiblings(grid);
    if (prediction.series)
        compareWithHistory(grid, *prediction.series, levels);
    job.checkpoint();

    noiseModel.emplace(grid, response, scale,
                       prediction.series ? std::optional(prediction.series->twoSided()) : std::nullopt);
    noise = noiseModel->scales(prediction.series ? levels : siblings, residuals).values;
    clean();
}

void Baseline::compareWithSiblings(const Grid& grid)
{
    std::vector<double> sample = sampleDefined(scaled, 8000);
    const double overall = median(sample);
    siblings = medianOfOthers(partitionByCluster(grid), scaled);
    residuals.resize(grid.size());
    for (Index cell = 0; cell < grid.size(); ++cell) {
        if (std::isnan(siblings[cell]))
            siblings[cell] = overall;
        residuals[cell] = scaled[cell] - siblings[cell];
    }
    siblingNoise = scaleOfDefined(residuals);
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
