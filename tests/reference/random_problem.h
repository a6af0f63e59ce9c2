#pragma once

#include "tests/reference/random_design.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace reptile::reference
{

/// Ragged hierarchies with features of every grain. Even seeds give a full cube, odd ones a sparse one.
struct RandomProblem {
    explicit RandomProblem(int seed, int fewestChildren = 1) : random(std::uint64_t(seed))
    {
        const int count = fewestChildren > 1 ? 2 : 1 + seed / 2 % 3;
        std::vector<TreePointer> axes;
        for (int axis = 0; axis < count; ++axis)
            axes.push_back(randomTree(QString(QChar('a' + axis)),
                                      1 + int(random() % (count + fewestChildren > 3 ? 2 : 3)),
                                      fewestChildren, fewestChildren + 3, random));
        grid = randomGrid(axes, seed % 2 == 0 ? 1 : 0.6, random);
        features = levelFeatures(grid.layout, 1, random);
        if (seed % 3 != 0) {
            features.push_back({FeatureColumn::Grain::Cell, {}, normalValues(grid.size(), random)});
            features.push_back(
                {FeatureColumn::Grain::Cluster, {}, normalValues(grid.layout.clusterCount(), random)});
        }
        std::ranges::shuffle(features, random);
    }

    Random random;
    Grid grid;
    std::vector<FeatureColumn> features;
};

/// The largest difference, relative to the size of the expected values; infinite for a NaN or a wrong length.
inline double relativeError(std::span<const double> actual, std::span<const double> expected)
{
    double largest = actual.size() == expected.size() ? 0 : HUGE_VAL;
    double size = 1;
    for (std::size_t index = 0; index < std::min(actual.size(), expected.size()); ++index) {
        const double difference = std::abs(actual[index] - expected[index]);
        largest = std::max(largest, std::isnan(difference) ? HUGE_VAL : difference);
        size = std::max(size, std::abs(expected[index]));
    }
    return largest / size;
}

/// XᵢᵀXᵢ in full, from the cursor's AᵀA.
inline void expandGram(const std::vector<double>& gram, const std::vector<double>& constants,
                       const std::vector<std::size_t>& varying, double* result)
{
    const std::size_t columns = constants.size();
    const auto fillRow = [&](std::size_t row, double factor, const double* products) {
        const double withOnes = factor * products[0];
        for (std::size_t column = 0; column < columns; ++column)
            result[row * columns + column] = withOnes * constants[column];
        for (std::size_t position = 0; position < varying.size(); ++position)
            result[row * columns + varying[position]] = factor * products[position + 1];
    };
    for (std::size_t row = 0; row < columns; ++row)
        fillRow(row, constants[row], gram.data());
    for (std::size_t position = 0; position < varying.size(); ++position)
        fillRow(varying[position], 1, &gram[(position + 1) * (varying.size() + 1)]);
}

} // namespace reptile::reference
