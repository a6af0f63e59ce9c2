#include "engine/cube/statistics.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace reptile
{
namespace
{

constexpr std::array statNames{"count", "sum", "mean", "std", "ratio"};

/// What two parts add to the squared deviations of their union by having different means.
double deviationsBetween(const Statistics& first, const Statistics& second)
{
    if (first.values <= 0 || second.values <= 0)
        return 0;
    const double gap = first.sum / first.values - second.sum / second.values;
    return gap * gap * first.values * second.values / (first.values + second.values);
}

} // namespace

QString statName(Stat stat)
{
    return QString::fromLatin1(statNames.at(std::size_t(stat)));
}

std::optional<Stat> statFromName(const QString& name)
{
    const auto found =
        std::ranges::find_if(statNames, [&](const char* known) { return name == QLatin1String(known); });
    return found == statNames.end() ? std::nullopt : std::optional(Stat(found - statNames.begin()));
}

QString describe(const Metric& metric)
{
    switch (metric.stat) {
    case Stat::Count:
        return Tr::tr("number of rows");
    case Stat::Sum:
        return Tr::tr("sum of %1").arg(metric.measure);
    case Stat::Mean:
        return Tr::tr("mean of %1").arg(metric.measure);
    case Stat::Std:
        return Tr::tr("spread of %1").arg(metric.measure);
    case Stat::Ratio:
        return Tr::tr("ratio of %1 to %2").arg(metric.measure, metric.per);
    }
    return {};
}

void Statistics::merge(const Statistics& other)
{
    squaredDeviations += other.squaredDeviations + deviationsBetween(*this, other);
    rows += other.rows;
    values += other.values;
    sum += other.sum;
    perSum += other.perSum;
    min = std::min(min, other.min);
    max = std::max(max, other.max);
}

void Statistics::remove(const Statistics& part)
{
    rows -= part.rows;
    values -= part.values;
    sum -= part.sum;
    perSum -= part.perSum;
    squaredDeviations =
        std::max(0.0, squaredDeviations - part.squaredDeviations - deviationsBetween(*this, part));
}

double Statistics::value(Stat stat) const
{
    switch (stat) {
    case Stat::Count:
        return rows;
    case Stat::Sum:
        return sum;
    case Stat::Mean:
        return values > 0 ? sum / values : undefined;
    case Stat::Std:
        return values > 1 ? std::sqrt(squaredDeviations / (values - 1)) : undefined;
    case Stat::Ratio:
        return perSum != 0 ? sum / perSum : undefined;
    }
    return undefined;
}

} // namespace reptile
