#pragma once

#include <span>
#include <vector>

namespace reptile
{

/// These reorder `values`, which must hold no NaN, and return NaN when it is empty.
double median(std::span<double> values);
double quantile(std::span<double> values, double share);

/// The standard deviation that these distances from 0 would have without their outliers; 0 when there are
/// none. It stays above 0 when most, but not all, are exactly 0.
double robustScale(std::vector<double> distances);

/// The defined values among at most about `limit` positions, spread evenly but not periodically.
std::vector<double> sampleDefined(std::span<const double> values, std::size_t limit);
/// The positions that sampleDefined() looks at.
std::vector<std::size_t> samplePositions(std::size_t count, std::size_t limit);

/// The median of a set with any one of its members left out, in constant time.
class MedianWithout
{
public:
    explicit MedianWithout(std::span<double> values);

    /// `member` is one of the values, or NaN to leave out none.
    double operator()(double member) const;

private:
    std::size_t m_count;
    double m_below = 0;
    double m_middle = 0;
    double m_above = 0;
};

} // namespace reptile
