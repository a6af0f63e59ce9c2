#pragma once

#include "engine/cube/grid.h"

namespace reptile
{

/// One column of the feature matrix, stored at the coarsest grain at which it varies.
struct FeatureColumn {
    enum class Grain {
        Level,   ///< One value for each node of the level at `place`.
        Cluster, ///< A feature of several of the view's levels.
        Cell     ///< A feature of the drilled level and others.
    };

    Grain grain = Grain::Cell;
    LevelPlace place = {};
    std::vector<double> values = {};

    double at(const Grid& grid, Index cell) const
    {
        return values[grain == Grain::Cell      ? cell
                      : grain == Grain::Cluster ? grid.clusterOf[cell]
                                                : grid.node(cell, place)];
    }
    std::vector<double> perCell(const Grid& grid) const;
};

/// The coarsest column that gives each cell these values.
FeatureColumn compactColumn(const Grid& grid, std::vector<double> cellValues);

} // namespace reptile
