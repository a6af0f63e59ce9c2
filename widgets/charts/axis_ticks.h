#pragma once

#include <QString>

#include <limits>
#include <vector>

namespace reptile
{

/// The least and the greatest of the defined values that were added.
struct Extent {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void add(double value);
    bool isEmpty() const { return low > high; }
    double size() const { return high - low; }
    /// Never of size 0, and wider on each side by this share.
    Extent padded(double share) const;
};

struct Tick {
    double position;
    QString label;
};

/// A round step that cuts the extent into at most about `count` parts.
double tickStep(const Extent& extent, double count);
std::vector<Tick> linearTicks(const Extent& extent, double count);

/// A number in little space: "1.25 M".
QString compactNumber(double value);

/// Places values on an axis or a colour bar: evenly, or nearly logarithmically when a few large ones would
/// crowd all others into a corner. Zero and negative values have a place on both.
class ValueScale
{
public:
    ValueScale() = default;
    explicit ValueScale(const std::vector<double>& values);

    bool isCompressed() const { return m_unit > 0; }
    double positionOf(double value) const;
    double valueAt(double position) const;
    std::vector<Tick> ticks(const Extent& positions, double count) const;

private:
    double m_unit = 0;
};

} // namespace reptile
