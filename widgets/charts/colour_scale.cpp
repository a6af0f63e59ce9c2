#include "widgets/charts/colour_scale.h"

#include "engine/base/tr.h"

#include <algorithm>

namespace reptile
{

ColourScale ColourScale::sequential(const std::vector<double>& values)
{
    ColourScale scale;
    scale.m_scale = ValueScale(values);
    Extent extent;
    for (const double value : values)
        extent.add(value);
    const Extent positions{scale.m_scale.positionOf(extent.low), scale.m_scale.positionOf(extent.high)};
    scale.m_positions = positions.padded(0);
    return scale;
}

ColourScale ColourScale::diverging()
{
    constexpr double strongestSurprise = 6;
    ColourScale scale;
    scale.m_isDiverging = true;
    scale.m_positions = {-strongestSurprise, strongestSurprise};
    return scale;
}

double ColourScale::shareOf(double value) const
{
    return std::clamp((m_scale.positionOf(value) - m_positions.low) / m_positions.size(), 0.0, 1.0);
}

QList<QColor> ColourScale::stops(bool onDark) const
{
    if (m_isDiverging && onDark)
        return {0x8fd0ff, 0x4a8fc4, 0x33495a, 0x2e3236, 0x584230, 0xc07a35, 0xffb870};
    if (m_isDiverging)
        return {0x14528a, 0x5a9fd0, 0xd3e4f0, 0xf3f3f1, 0xf9e2c8, 0xeb9a4a, 0xa84600};
    if (onDark)
        return {0x26343f, 0x24577a, 0x2f86a6, 0x6fbdbf, 0xdcf2d0};
    return {0xeef6dc, 0xa9dbc0, 0x52b0c2, 0x2673ab, 0x1a3a76};
}

std::vector<LegendEntry> ColourScale::legend(bool onDark) const
{
    const QString low = m_isDiverging ? Tr::tr("Too low") : compactNumber(m_scale.valueAt(m_positions.low));
    const QString high =
        m_isDiverging ? Tr::tr("Too high") : compactNumber(m_scale.valueAt(m_positions.high));
    return {{LegendEntry::Shape::None, {}, low},
            {LegendEntry::Shape::Gradient,
             {},
             m_scale.isCompressed() ? Tr::tr("%1 (log scale)").arg(high) : high,
             stops(onDark)}};
}

} // namespace reptile
