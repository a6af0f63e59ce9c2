#pragma once

#include <cmath>
#include <span>

namespace reptile
{

/// A signed Box-Cox scale, on which large and small amounts vary by more similar steps.
struct PowerScale {
    double power = 1; ///< 1, 1/2, 1/4, or 0 for the logarithm.
    double shift = 1; ///< Amounts well below this are not stretched, so that 0 is an ordinary value.

    double forward(double value) const
    {
        if (power == 1)
            return value;
        const double grown = 1 + std::abs(value) / shift;
        const double root = power == 0.5 ? std::sqrt(grown) : power == 0.25 ? std::sqrt(std::sqrt(grown)) : 0;
        return std::copysign(power == 0 ? std::log(grown) : (root - 1) / power, value);
    }

    double backward(double scaled) const
    {
        if (power == 1)
            return scaled;
        const double size = std::abs(scaled);
        const double grown =
            power == 0 ? std::exp(std::min(size, 600.0)) : std::pow(1 + power * size, 1 / power);
        return std::copysign((grown - 1) * shift, scaled);
    }

    /// The derivative of forward() at the value that has become `scaled`.
    double slopeAt(double scaled) const
    {
        if (power == 1)
            return 1;
        const double root = 1 + power * std::abs(scaled);
        return (power == 0 ? std::exp(-std::abs(scaled)) : 1 / (power == 0.5 ? root : root * root * root)) /
               shift;
    }
};

/// Picks the power by how the values' distance from their `usual` levels grows with those levels or, where
/// `usual` is undefined, by their skew. `resolution` is the step in which the values are recorded, or 0.
PowerScale choosePowerScale(std::span<const double> values, std::span<const double> usual, double resolution);

/// The logarithm where the values are amounts that differ by a factor, and otherwise their own scale.
PowerScale multiplyingScale(std::span<const double> values, double resolution);

/// The largest of 1, 0.1, ... 0.0001 that divides the values, or 0 when none does.
double resolutionOf(std::span<const double> values);

} // namespace reptile
