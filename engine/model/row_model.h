#pragma once

#include "engine/cube/cube_store.h"
#include "engine/features/power_scale.h"

namespace reptile
{

/// The data at the finest levels of all hierarchies at once. Where rows are drawn, such an *atom* is mostly
/// one row, and what it has beyond the main effects of its keys is far better behaved than any sum of
/// amounts.
struct RowModel {
    /// Hierarchies are cut short until there can be at most `mostAtoms`.
    RowModel(const CubeStore& store, std::vector<Hierarchy> all, const Metric& metric, double mostAtoms,
             const Job& job);

    std::size_t bytes() const { return atoms.bytes() + residuals.size() * sizeof(float) + isDoubled.size(); }

    std::vector<Hierarchy> hierarchies; ///< One for each axis of `atoms`.
    Grid atoms;
    PowerScale scale;
    /// Of each atom's mean, on `scale`; NaN where there is none. Empty unless the rows are drawn and have
    /// values.
    std::vector<float> residuals;
    double noise = 0;
    /// Whether the atom's rows could be pairs of copies. Empty unless the rows are drawn.
    std::vector<std::uint8_t> isDoubled;
    double doubledShare = 0;
};

} // namespace reptile
