#pragma once

#include "engine/features/feature_column.h"

#include <random>

// Seeded grids, features and responses for the tests and the benchmarks.
namespace reptile::reference
{

using Random = std::mt19937_64;

/// A hierarchy in which each node has between `fewest` and `most` children.
TreePointer randomTree(const QString& name, int depth, int fewest, int most, Random& random);
/// A hierarchy in which each node above level i has `branching[i]` children.
TreePointer regularTree(const QString& name, const std::vector<int>& branching);

/// Keeps about `occupancy` of the cross product. The cells have no statistics.
Grid randomGrid(std::vector<TreePointer> axes, double occupancy, Random& random);

std::vector<double> normalValues(std::size_t count, Random& random);
/// `perLevel` features of each level of each axis.
std::vector<FeatureColumn> levelFeatures(const Layout& layout, int perLevel, Random& random);

/// A draw from the multi-level model with unit noise, in which every effect has this deviation between
/// clusters.
std::vector<double> multilevelResponse(const Layout& layout, const std::vector<FeatureColumn>& features,
                                       double effectDeviation, Random& random);

} // namespace reptile::reference
