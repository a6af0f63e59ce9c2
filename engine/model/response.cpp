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
        statistics.sum = value;
        break;
    case Quantity::Mean:
        statistics.sum = value * statistics.values;
        break;
    case Quantity::Std:
        statistics.squaredDeviations = value * std::max(value, 0.0) * std::max(0.0, statistics.values - 1);
        break;
    case Quantity::Ratio:
        statistics.sum = value * statistics.perSum;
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
