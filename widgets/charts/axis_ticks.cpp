#include "widgets/charts/axis_ticks.h"

#include "engine/base/tr.h"
#include "widgets/charts/chart_data.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

/// `magnitude` chooses the unit.
QString abbreviated(double value, double magnitude, int digits)
{
    if (value == 0 || magnitude < 1e6 || magnitude >= 1e18)
        return formatNumber(value, digits);
    if (magnitude >= 1e12)
        return Tr::tr("%1 tn", "millions of millions").arg(formatNumber(value / 1e12, digits));
    if (magnitude < 1e9)
        return Tr::tr("%1 M", "millions").arg(formatNumber(value / 1e6, digits));
    return Tr::tr("%1 bn", "thousands of millions").arg(formatNumber(value / 1e9, digits));
}

} // namespace

void Extent::add(double value)
{
    // Differences between larger values would overflow.
    if (std::abs(value) < 1e300) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
}

Extent Extent::padded(double share) const
{
    if (isEmpty())
        return {0, 1};
    const double magnitude = std::max(std::abs(low), std::abs(high));
    if (magnitude < 1e-200)
        return {0, 1};
    const double margin = size() > magnitude * 1e-12 ? size() * share : magnitude / 10;
    return {low - margin, high + margin};
}

double tickStep(const Extent& extent, double count)
{
    const double least = extent.size() / std::max(count, 2.0);
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double multiple : {1.0, 2.0, 2.5, 5.0}) {
        if (multiple * power >= least)
            return multiple * power;
    }
    return 10 * power;
}

std::vector<Tick> linearTicks(const Extent& extent, double count)
{
    const double step = tickStep(extent, count);
    const double magnitude = std::max(std::abs(extent.low), std::abs(extent.high));
    const int digits = int(std::ceil(std::log10(magnitude / step))) + 3;
    const double first = std::ceil(extent.low / step);
    std::vector<Tick> ticks;
    for (int index = 0; index < 100 && (first + index) * step <= extent.high; ++index) {
        const double value = (first + index) * step;
        ticks.push_back({value, abbreviated(value, digits > 6 ? 0 : magnitude, digits)});
    }
    return ticks;
}

QString compactNumber(double value)
{
    return abbreviated(value, std::abs(value), 3);
}

ValueScale::ValueScale(const std::vector<double>& values)
{
    constexpr double crowdingRatio = 25;
    constexpr std::size_t sampleSize = 20011;
    std::vector<double> sizes;
    for (std::size_t index = 0; index < std::min(values.size(), sampleSize); ++index) {
        const double value = values[values.size() <= sampleSize ? index : index * values.size() / sampleSize];
        if (std::isfinite(value) && value != 0)
            sizes.push_back(std::abs(value));
    }
    if (sizes.size() >= 8 && std::ranges::max(sizes) > crowdingRatio * quantileOf(sizes, 0.5))
        m_unit = std::pow(10, std::floor(std::log10(quantileOf(sizes, 0.1))));
}

double ValueScale::positionOf(double value) const
{
    return isCompressed() ? std::asinh(value / m_unit) : value;
}

double ValueScale::valueAt(double position) const
{
    return isCompressed() ? m_unit * std::sinh(position) : position;
}

std::vector<Tick> ValueScale::ticks(const Extent& positions, double count) const
{
    const double decades = positions.size() / std::log(10.0);
    std::vector<Tick> ticks;
    if (!isCompressed() || decades < 2) {
        ticks = linearTicks({valueAt(positions.low), valueAt(positions.high)}, count);
    } else {
        const int stride = int(std::ceil(decades / std::max(count, 2.0)));
        const double largest = std::max(-valueAt(positions.low), valueAt(positions.high));
        ticks.push_back({0, compactNumber(0)});
        for (int power = stride; power < 300 && m_unit * std::pow(10, power) <= largest; power += stride) {
            for (const double sign : {-1, 1})
                ticks.push_back({sign * m_unit * std::pow(10, power),
                                 compactNumber(sign * m_unit * std::pow(10, power))});
        }
    }
    for (Tick& tick : ticks)
        tick.position = positionOf(tick.position);
    std::erase_if(ticks, [&](const Tick& tick) {
        return tick.position < positions.low || tick.position > positions.high;
    });
    return ticks;
}

} // namespace reptile
