#include "engine/features/power_scale.h"

#include "engine/base/order_statistics.h"

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace reptile
{
namespace
{

constexpr std::size_t powerSampleSize = 6000;
/// Within a narrower ratio of large to small values, all powers give about the same model.
constexpr double wideRatio = 3;

struct Deviation {
    double level;
    double distance;
};

/// A quantity with both signs, such as a change or a temperature, has no natural zero to scale from.
bool hasBothSigns(double negatives, const std::vector<double>& positives)
{
    return negatives > 0.1 * double(positives.size());
}

/// Well below nearly all amounts, but no finer than they are recorded.
double shiftFor(std::vector<double>& positives, double resolution)
{
    return std::max(resolution, quantile(positives, 0.05) * 0.2);
}

/// The slope of log distance on log level: 1/2 for counts of chance events, 1 where errors are proportional.
std::optional<double> growthOfSpread(std::vector<Deviation>& deviations)
{
    constexpr std::size_t fewestPerBin = 10;
    const std::size_t bins = std::min<std::size_t>(8, deviations.size() / fewestPerBin);
    std::ranges::sort(deviations, {}, &Deviation::level);
    std::vector<Deviation> logs;
    for (std::size_t bin = 0; bin < bins; ++bin) {
        const std::size_t begin = deviations.size() * bin / bins;
        const std::size_t end = deviations.size() * (bin + 1) / bins;
        std::vector<double> distances;
        for (std::size_t index = begin; index < end; ++index)
            distances.push_back(deviations[index].distance);
        if (const double typical = quantile(distances, 0.7); typical > 0)
            logs.push_back({std::log(deviations[(begin + end) / 2].level), std::log(typical)});
    }
    if (logs.size() < 2 || logs.back().level - logs.front().level < std::log(wideRatio))
        return std::nullopt;
    double meanLevel = 0;
    for (const Deviation& point : logs)
        meanLevel += point.level / double(logs.size());
    double products = 0;
    double squares = 0;
    for (const Deviation& point : logs) {
        products += (point.level - meanLevel) * point.distance;
        squares += (point.level - meanLevel) * (point.level - meanLevel);
    }
    return products / squares;
}

/// A power of 1 - growth steadies the spread. Round ones keep the choice from following noise.
double steadyingPower(double growth)
{
    return growth < 0.25 ? 1 : growth < 0.625 ? 0.5 : growth < 0.85 ? 0.25 : 0;
}

double mostSymmetricPower(std::vector<double>& positives, double shift)
{
    const std::array quantiles{quantile(positives, 0.1), quantile(positives, 0.5), quantile(positives, 0.9)};
    if (positives.size() < 10 || quantiles[2] < wideRatio * quantiles[0])
        return 1;
    return std::ranges::min(std::array{1.0, 0.5, 0.25, 0.0}, {}, [&](double power) {
        const PowerScale scale{power, shift};
        const double low = scale.forward(quantiles[0]);
        const double high = scale.forward(quantiles[2]);
        return std::abs(high + low - 2 * scale.forward(quantiles[1])) / (high - low);
    });
}

} // namespace

PowerScale choosePowerScale(std::span<const double> values, std::span<const double> usual, double resolution)
{
    std::vector<double> positives;
    std::vector<Deviation> deviations;
    double negatives = 0;
    double dropsToZero = 0;
    for (const std::size_t cell : samplePositions(values.size(), powerSampleSize)) {
        if (std::isnan(values[cell]))
            continue;
        negatives += values[cell] < 0;
        if (values[cell] > 0)
            positives.push_back(values[cell]);
        if (usual[cell] > 0) {
            deviations.push_back({usual[cell], std::abs(values[cell] - usual[cell])});
            dropsToZero += values[cell] <= 0;
        }
    }
    if (positives.empty() || hasBothSigns(negatives, positives))
        return {};

    PowerScale scale{1, shiftFor(positives, resolution)};
    if (const std::optional<double> growth = growthOfSpread(deviations))
        scale.power = steadyingPower(*growth);
    else
        scale.power = mostSymmetricPower(positives, scale.shift);
    // A root would hide how far a price has fallen, and is only needed to hold zeros.
    if (negatives == 0 && dropsToZero == 0 && scale.power == 0.25)
        scale.power = 0;
    // The logarithm would turn every routine zero into a huge deviation.
    if (dropsToZero > 0.01 * double(deviations.size()))
        scale.power = std::max(scale.power, 0.25);
    return scale;
}

PowerScale multiplyingScale(std::span<const double> values, double resolution)
{
    std::vector<double> positives = sampleDefined(values, powerSampleSize);
    const auto negatives = double(std::ranges::count_if(positives, [](double value) { return value < 0; }));
    std::erase_if(positives, [](double value) { return value <= 0; });
    // Within this ratio, adding effects and multiplying them come to the same.
    constexpr double narrowRatio = 2;
    if (positives.empty() || hasBothSigns(negatives, positives) ||
        quantile(positives, 0.9) < narrowRatio * quantile(positives, 0.1))
        return {};
    return {0, shiftFor(positives, resolution)};
}

double resolutionOf(std::span<const double> values)
{
    const std::vector<double> sample = sampleDefined(values, 500);
    for (const double steps : {1.0, 10.0, 100.0, 1000.0, 10000.0})
        if (std::ranges::all_of(sample, [&](double value) {
                return std::abs(value * steps - std::round(value * steps)) < 1e-5;
            }))
            return 1 / steps;
    return 0;
}

} // namespace reptile
