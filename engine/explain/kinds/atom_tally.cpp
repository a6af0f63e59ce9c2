#include "engine/explain/kinds/atom_tally.h"

#include <algorithm>

namespace reptile
{

void Tally::add(const RowModel& rows, Index atom)
{
    ++atoms;
    doubled += rows.isDoubled[atom];
    if (rows.residuals.empty() || std::isnan(rows.residuals[atom]))
        return;
    const double residual = rows.residuals[atom];
    ++values;
    sum += residual;
    squares += residual * residual;
}

double Tally::variance(double noise) const
{
    constexpr double imaginedAtoms = 4;
    const double own =
        (squares - sum * mean() + imaginedAtoms * noise * noise) / (values - 1 + imaginedAtoms);
    return std::max(own, noise * noise) / values;
}

AtomTally::AtomTally(const RowModel& rows) : m_rows(rows), m_nodes(rows.atoms.layout.axisCount())
{
    for (std::size_t axis = 0; axis < m_nodes.size(); ++axis) {
        const LevelTree& tree = rows.atoms.layout.axis(axis);
        m_nodes[axis].assign(tree.depth(), rows.atoms.leaves[axis]);
        for (std::size_t level = tree.depth() - 1; level > 0; --level)
            std::ranges::transform(m_nodes[axis][level], m_nodes[axis][level - 1].begin(),
                                   [&](Index node) { return tree.parent(level, node); });
    }
}

double AtomTally::sizeOf(const Depths& view) const
{
    double size = 1;
    for (std::size_t axis = 0; axis < view.size(); ++axis)
        size *= view[axis] > 0 ? m_rows.atoms.layout.axis(axis).nodeCount(view[axis] - 1) : 1;
    return size;
}

std::vector<std::uint32_t> AtomTally::cellsOf(const Depths& view, std::span<const Index> atoms) const
{
    std::vector<std::uint32_t> cells(atoms.size());
    for (std::size_t axis = 0; axis < view.size(); ++axis) {
        if (view[axis] == 0)
            continue;
        const Index count = m_rows.atoms.layout.axis(axis).nodeCount(view[axis] - 1);
        const std::vector<Index>& nodes = m_nodes[axis][view[axis] - 1];
        for (std::size_t index = 0; index < atoms.size(); ++index)
            cells[index] = cells[index] * count + nodes[atoms[index]];
    }
    return cells;
}

std::vector<Tally> AtomTally::tally(const Depths& view, std::span<const Index> atoms) const
{
    const std::vector<std::uint32_t> cells = cellsOf(view, atoms);
    std::vector<Index> places(std::size_t(sizeOf(view)), 0);
    std::vector<Tally> tallies;
    for (std::size_t index = 0; index < atoms.size(); ++index) {
        Index& place = places[cells[index]];
        if (place == 0) {
            tallies.push_back({cells[index]});
            place = Index(tallies.size());
        }
        tallies[place - 1].add(m_rows, atoms[index]);
    }
    return tallies;
}

} // namespace reptile
