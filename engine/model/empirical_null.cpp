#include "engine/model/empirical_null.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Up to this many groups, or this share of them, may be errors without widening the tails.
constexpr double mostErrors = 8;
constexpr double mostErrorShare = 0.01;
/// Tails that are this much too narrow have the wrong shape, and get the heaviest that sound groups may have.
constexpr double toleratedStretch = 1.25;
constexpr double heaviestFreedom = 4;
/// In well-measured groups, heavier tails than these are made of events.
constexpr double heaviestFreedomOfEvents = 10;

} // namespace

EmpiricalNull::EmpiricalNull(std::vector<double> distances, double tests, Tails assumed, Excess excess)
    : m_tails(assumed)
{
    if (excess == Excess::IsEvents)
        m_tails.degreesOfFreedom =
            std::max(m_tails.degreesOfFreedom, std::min(heaviestFreedomOfEvents, tests / 4));
    const auto rank =
        std::size_t(std::max(mostErrors, mostErrorShare * std::min(tests, double(distances.size()))));
    if (rank >= distances.size() || 4 * double(rank) > tests)
        return;
    std::ranges::nth_element(distances, distances.begin() + std::ptrdiff_t(rank), std::greater());
    const auto stretch = [&] {
        return std::max(1.0, distances[rank] / m_tails.surpriseWith(double(rank + 1) / tests));
    };
    if (excess == Excess::IsEvents) {
        // Half of the excess, on a log scale, is put down to chance.
        m_stretch = std::sqrt(stretch());
        return;
    }
    if (stretch() > toleratedStretch)
        m_tails.degreesOfFreedom = std::min(m_tails.degreesOfFreedom, heaviestFreedom);
    m_stretch = stretch();
}

} // namespace reptile
