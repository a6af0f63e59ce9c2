#pragma once

#include "widgets/charts/axis_ticks.h"
#include "widgets/charts/chart_header.h"

namespace reptile
{

/// Turns the values of a heatmap into colours that also differ in lightness.
class ColourScale
{
public:
    ColourScale() = default;
    /// From the least to the greatest of the values.
    static ColourScale sequential(const std::vector<double>& values);
    /// For surprises: blue when too low, orange when too high, and pale in the expected range.
    static ColourScale diverging();

    /// From 0 to 1, or NaN.
    double shareOf(double value) const;
    /// Evenly spaced from share 0 to share 1.
    QList<QColor> stops(bool onDark) const;
    std::vector<LegendEntry> legend(bool onDark) const;

private:
    bool m_isDiverging = false;
    ValueScale m_scale;
    Extent m_positions{0, 1};
};

} // namespace reptile
