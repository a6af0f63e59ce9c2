#pragma once

#include "engine/cube/partition.h"
#include "engine/model/row_model.h"

namespace reptile
{

/// What the atoms of one group have in common.
struct Tally {
    std::uint32_t cell = 0; ///< The group's number within its view.
    float atoms = 0;
    float doubled = 0;
    float values = 0;
    double sum = 0; ///< Of the residuals, like `squares`.
    double squares = 0;

    void add(const RowModel& rows, Index atom);
    double mean() const { return sum / values; }
    /// The variance of that mean by the atoms' scatter: their own, or that of all atoms where it is larger.
    double variance(double noise) const;
};

/// Tallies atoms in one view after another.
class AtomTally
{
public:
    explicit AtomTally(const RowModel& rows);

    /// The number of groups that a view could have.
    double sizeOf(const Depths& view) const;
    Index node(std::size_t axis, std::size_t level, Index atom) const { return m_nodes[axis][level][atom]; }
    /// Each atom's group in a view.
    std::vector<std::uint32_t> cellsOf(const Depths& view, std::span<const Index> atoms) const;
    /// The occupied groups.
    std::vector<Tally> tally(const Depths& view, std::span<const Index> atoms) const;

private:
    const RowModel& m_rows;
    std::vector<std::vector<std::vector<Index>>> m_nodes;
};

} // namespace reptile
