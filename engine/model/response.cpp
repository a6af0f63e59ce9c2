#include "engine/model/response.h"

#include "engine/base/number_format.h"
#include "engine/base/order_statistics.h"
#include "engine/features/power_scale.h"

#include <algorithm>

namespace reptile
{

Metric metricOf(Quantity quantity, const Metric& metric)
{
    if (quantity == Quantity::Per)
        return {Stat::Sum, metric.per};
    return {Stat(quantity), metric.measure, quantity == Quantity::Ratio ? metric.per : QString()};
}

double valueOf(const Statistics& statistics, Quantity quantity)
{
    return quantity == Quantity::Per ? statistics.perSum : statistics.value(Stat(quantity));
}

namespace
{

/// Amounts that are off by more than this were more likely multiplied than shifted.
constexpr double leastFactor = 3;

/// Gives the values a new sum. They are shifted, or scaled where they are far off or one would cross 0.
void moveValues(Statistics& statistics, double sum)
{
    const double from = statistics.value(Stat::Mean);
    statistics.sum = sum;
    const double to = statistics.value(Stat::Mean);
    if (std::isnan(to))
        return;
    if (!(statistics.min < statistics.max)) {
        statistics.min = statistics.max = to;
        return;
    }
    const bool isOfOneSign = statistics.min * statistics.max >= 0 && from * to >= 0;
    const bool isByFactor = std::abs(std::log(to / from)) > std::log(leastFactor);
    const double nearest = from > 0 ? statistics.min : statistics.max;
    const double slope = isOfOneSign && (isByFactor || (nearest + to - from) * from < 0) ? to / from : 1;
    statistics.squaredDeviations *= slope * slope;
    statistics.min = to + slope * (statistics.min - from);
    statistics.max = to + slope * (statistics.max - from);
}

} // namespace

Statistics withValue(Statistics statistics, Quantity quantity, double value)
{
    if (!std::isfinite(value))
        return statistics;
    if (quantity != Quantity::Count && quantity != Quantity::Per && statistics.values <= 0)
        statistics.values = statistics.rows;
    switch (quantity) {
    case Quantity::Count: {
        const double growth = statistics.rows > 0 ? std::max(value, 0.0) / statistics.rows : 0;
        const double variance =
            statistics.values > 1 ? statistics.squaredDeviations / (statistics.values - 1) : 0;
        statistics.rows = std::max(value, 0.0);
        statistics.values *= growth;
        statistics.sum *= growth;
        statistics.perSum *= growth;
        statistics.squaredDeviations = variance * std::max(0.0, statistics.values - 1);
        break;
    }
    case Quantity::Sum:
        moveValues(statistics, value);
        break;
    case Quantity::Mean:
        moveValues(statistics, value * statistics.values);
        break;
    case Quantity::Std:
        statistics.squaredDeviations = value * std::max(value, 0.0) * std::max(0.0, statistics.values - 1);
        break;
    case Quantity::Ratio:
        moveValues(statistics, value * statistics.perSum);
        break;
    case Quantity::Per:
        statistics.perSum = value;
        break;
    }
    return statistics;
}

Response::Response(const Grid& grid, Quantity modelled) : quantity(modelled), values(grid.size(), undefined)
{
    const bool ofRows = quantity == Quantity::Count || quantity == Quantity::Per;
    for (Index cell = 0; cell < grid.size(); ++cell) {
        const Statistics& statistics = grid.statistics[cell];
        const double value = valueOf(statistics, quantity);
        if ((ofRows ? statistics.rows : statistics.values) <= 0 || !std::isfinite(value))
            continue;
        values[cell] = value;
        ++definedCount;
        negativeCount += value < 0 ? 1 : 0;
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
    }

    std::vector<double> totals;
    for (const std::size_t cell : samplePositions(grid.size(), 500))
        totals.push_back(valueOf(grid.statistics[cell], ofRows ? quantity : Quantity::Sum));
    resolution = resolutionOf(totals);
    if (ofRows || quantity == Quantity::Sum || definedCount == 0)
        return;

    for (const Statistics& statistics : grid.statistics) {
        const double size = quantity == Quantity::Ratio ? std::abs(statistics.perSum) : statistics.values;
        sizes.push_back(size > 0 ? size : undefined);
    }
    std::vector<double> sample = sampleDefined(sizes, 2000);
    std::ranges::replace_if(
        sizes, [](double size) { return std::isnan(size); }, sample.empty() ? 1 : median(sample));
}

} // namespace reptile
