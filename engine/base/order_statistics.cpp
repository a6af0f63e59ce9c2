#include "engine/base/order_statistics.h"

#include "engine/base/number_format.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

namespace reptile
{

namespace
{

/// Moves the values that pass to the front, and returns how many they are.
template <typename Test>
std::size_t moveToFront(std::span<double> values, const Test& passes)
{
    std::size_t count = 0;
    for (double& value : values) {
        const bool isMoved = passes(value);
        std::swap(value, values[count]);
        count += isMoved;
    }
    return count;
}

/// std::nth_element, whose time goes into mispredicted branches, gets only the last few values, or all that
/// are left after too many bad pivots.
void placeRank(std::span<double> values, std::size_t rank)
{
    constexpr std::size_t fewValues = 8;
    for (auto tries = 2 * std::bit_width(values.size()); tries > 0 && values.size() > fewValues; --tries) {
        const auto [low, high] = std::minmax(values.front(), values.back());
        const double pivot = std::max(low, std::min(values[values.size() / 2], high));
        const std::size_t below = moveToFront(values, [=](double value) { return value < pivot; });
        if (rank < below) {
            values = values.first(below);
            continue;
        }
        // A pivot that is the least value is often one of many that are equal.
        const std::size_t done =
            below > 0 ? below : moveToFront(values, [=](double value) { return value <= pivot; });
        if (rank < done)
            return;
        values = values.subspan(done);
        rank -= done;
    }
    std::nth_element(values.begin(), values.begin() + std::ptrdiff_t(rank), values.end());
}

} // namespace

double quantile(std::span<double> values, double share)
{
    if (values.empty())
        return undefined;
    const double position = share * double(values.size() - 1);
    const auto lower = values.begin() + std::ptrdiff_t(position);
    placeRank(values, std::size_t(position));
    const double fraction = position - std::floor(position);
    return fraction > 0 ? *lower + fraction * (*std::min_element(lower + 1, values.end()) - *lower) : *lower;
}

double median(std::span<double> values)
{
    return quantile(values, 0.5);
}

double robustScale(std::vector<double> distances)
{
    if (distances.empty())
        return 0;
    // The constants make each step right for a normal distribution.
    const auto clippedMean = [&](double limit) {
        double total = 0;
        for (const double distance : distances)
            total += std::min(distance, limit);
        return 1.26 * total / double(distances.size());
    };
    double scale = quantile(distances, 0.6) / 0.842;
    if (scale == 0)
        scale = clippedMean(HUGE_VAL);
    return clippedMean(2.5 * clippedMean(2.5 * scale));
}

std::vector<std::size_t> samplePositions(std::size_t count, std::size_t limit)
{
    const std::size_t stride = (count + limit - 1) / limit;
    std::vector<std::size_t> positions;
    positions.reserve(std::min(count, limit));
    std::uint32_t jitter = 0;
    for (std::size_t start = 0; start < count; start += stride) {
        // A fixed stride could fall in step with the clusters and always pick the same child.
        jitter = jitter * 1664525U + 1013904223U;
        positions.push_back(std::min(count - 1, start + (jitter >> 8) % std::uint32_t(stride)));
    }
    return positions;
}

std::vector<double> sampleDefined(std::span<const double> values, std::size_t limit)
{
    std::vector<double> sample;
    for (const std::size_t position : samplePositions(values.size(), limit))
        if (!std::isnan(values[position]))
            sample.push_back(values[position]);
    return sample;
}

MedianWithout::MedianWithout(std::span<double> values) : m_count(values.size())
{
    if (values.empty())
        return;
    const auto middle = values.begin() + std::ptrdiff_t(m_count / 2);
    placeRank(values, m_count / 2);
    m_middle = *middle;
    m_below = middle == values.begin() ? m_middle : *std::max_element(values.begin(), middle);
    m_above = middle + 1 == values.end() ? m_middle : *std::min_element(middle + 1, values.end());
}

double MedianWithout::operator()(double member) const
{
    const bool even = m_count % 2 == 0;
    if (m_count <= (std::isnan(member) ? 0 : 1))
        return undefined;
    if (std::isnan(member))
        return even ? (m_below + m_middle) / 2 : m_middle;
    if (even)
        return member < m_middle ? m_middle : m_below;
    return ((member < m_middle ? m_middle : m_below) + (member > m_middle ? m_middle : m_above)) / 2;
}

} // namespace reptile
