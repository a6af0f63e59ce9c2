#include "engine/explain/kinds/oddities.h"

#include <algorithm>
#include <array>

namespace reptile
{
namespace
{

using OddityCounts = std::array<double, 5>;

Oddities::Kind oddityOf(const Prediction& prediction, Index cell, double previous)
{
    const double value = prediction.response.values[cell];
    if (std::isnan(value))
        return !prediction.grid->isAbsent(cell) && prediction.grid->statistics[cell].values <= 0
                   ? Oddities::Kind::Blank
                   : Oddities::Kind::None;
    if (value == 0)
        return Oddities::Kind::Zero;
    if (value < 0)
        return Oddities::Kind::Negative;
    return value == previous ? Oddities::Kind::Repeated : Oddities::Kind::None;
}

} // namespace

Oddities::Oddities(const Prediction& prediction) : m_kinds(prediction.grid->size()), m_chances(m_kinds.size())
{
    std::optional<Partition> everything;
    if (!prediction.series)
        everything = partitionCells(*prediction.grid, Depths(prediction.grid->layout.axisCount(), 0));
    const Partition& lines = prediction.series ? prediction.series->lines() : *everything;
    const bool isTimed = prediction.series && prediction.series->isTimed();

    // A group's first oddity is as likely as first oddities are in all groups.
    std::vector<OddityCounts> counts(lines.size());
    OddityCounts firsts{};
    OddityCounts chancesForFirst{};
    for (Index line = 0; line < lines.size(); ++line) {
        double previous = undefined;
        for (const Index cell : lines.part(line)) {
            m_kinds[cell] = oddityOf(prediction, cell, previous);
            ++counts[line][std::size_t(m_kinds[cell])];
            previous = isTimed ? prediction.response.values[cell] : undefined;
        }
        for (std::size_t kind = 0; kind < firsts.size(); ++kind) {
            if (counts[line][kind] <= 1) {
                firsts[kind] += counts[line][kind];
                chancesForFirst[kind] += double(lines.part(line).size());
            }
        }
    }

    for (Index cell = 0; cell < m_kinds.size(); ++cell) {
        if (m_kinds[cell] == Kind::None)
            continue;
        const auto kind = std::size_t(m_kinds[cell]);
        const double others = counts[lines.partOf[cell]][kind] - 1;
        const double first = std::max(firsts[kind], 1.0) / (chancesForFirst[kind] + 1);
        const double own = others / double(lines.partWith(cell).size());
        // Whole numbers that vary by a few steps often repeat by chance.
        const double steps = prediction.spreads[cell] / (prediction.response.step(cell) *
                                                         prediction.scale.slopeAt(prediction.centres[cell]));
        const double coincidence = m_kinds[cell] == Kind::Repeated ? std::min(1.0, 0.4 / steps) : 0;
        m_chances[cell] = float(std::max({first, own, coincidence}));
    }
}

} // namespace reptile
