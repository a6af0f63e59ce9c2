#pragma once

#include "engine/cube/layout.h"

namespace reptile
{

struct LevelPlace {
    std::size_t axis = 0;
    std::size_t level = 0;
};

/// The groups of one drill and of all its parallel drills, as the cells of a Layout.
struct Grid {
    Layout layout;
    std::optional<std::size_t> timeAxis;
    std::vector<std::vector<Index>> leaves; ///< For each axis, the leaf of each cell.
    std::vector<Index> clusterOf;
    std::vector<Statistics> statistics; ///< A cell that is absent but expected has no rows.
    /// For an absent cell, how ordinary it is for that child to be absent, as a probability.
    std::vector<float> absenceRate;
    bool hasDrawnRows = false; ///< See rowsAreDrawn().

    Index size() const { return layout.cellCount(); }
    bool isAbsent(Index cell) const { return statistics[cell].rows <= 0; }
    Index node(Index cell, LevelPlace place) const
    {
        return layout.axis(place.axis).ancestor(leaves[place.axis][cell], place.level);
    }
    const QString& key(Index cell, std::size_t axis) const
    {
        return layout.axis(axis).leafKey(leaves[axis][cell]);
    }
    GroupKey groupKey(Index cell) const;
    /// Whether the cell's own key, on any axis, is blank.
    bool hasBlankKey(Index cell) const;
    std::vector<Index> leavesOf(Index cell) const;
    std::optional<Index> findCell(const std::vector<Index>& wanted) const;
    std::optional<LevelPlace> findLevel(const QString& name) const;
    /// The cells inside a group that is given by its whole path, in exact keys. It may end at any level of
    /// the drilled axis.
    IndexRange cellsUnder(const GroupKey& group) const;

    /// Derives `layout` and `clusterOf` from `leaves`.
    void arrange(std::vector<TreePointer> axes);
    std::size_t bytes() const;
};

/// `cube` has the levels of `axes`, in that order, and comes from the same rows.
Grid gridFrom(Cube cube, std::vector<TreePointer> axes, std::optional<std::size_t> timeAxis);
/// The same with the trees of the paths that occur in `cube`.
Grid gridFrom(Cube cube, const std::vector<Hierarchy>& axes);
/// All cells, absent ones too, in the grid's order.
Cube cubeOf(const Grid& grid);

} // namespace reptile
