#include "engine/factorised/feature_matrix.h"

#include "engine/factorised/dot.h"

#include <algorithm>

namespace reptile
{

using Grain = FeatureColumn::Grain;

FeatureMatrix::FeatureMatrix(const Layout& layout, std::vector<FeatureColumn> features,
                             std::optional<DecomposedAggregates> aggregates)
    : m_layout(&layout), m_columns(std::move(features)), m_aggregates(std::move(aggregates)), m_constant{0},
      m_axisTables(layout.axisCount())
{
    m_columns.insert(m_columns.begin(),
                     {Grain::Level, {}, std::vector<double>(layout.axis(0).nodeCount(0), 1)});
    for (std::size_t index = 1; index < m_columns.size(); ++index) {
        const FeatureColumn& feature = m_columns[index];
        const bool ofDrilledLevel = feature.grain == Grain::Level &&
                                    feature.place.axis == layout.drilledAxis() &&
                                    feature.place.level + 1 == layout.drilled().depth();
        if (feature.grain == Grain::Cell || ofDrilledLevel) {
            m_varying.push_back(index);
            continue;
        }
        m_constant.push_back(index);
        (feature.grain == Grain::Cluster ? m_clusterGrain : m_axisTables[feature.place.axis].columns)
            .push_back(index);
    }
    for (std::size_t axis = 0; axis < layout.axisCount(); ++axis)
        tabulateAxis(axis);
}

void FeatureMatrix::tabulateAxis(std::size_t axis)
{
    const LevelTree& tree = m_layout->axis(axis);
    AxisTable& table = m_axisTables[axis];
    for (Index node = 0; node < m_layout->clusterNodeCount(axis); ++node) {
        for (const std::size_t index : table.columns) {
            const std::size_t nodeLevel = tree.depth() - (axis == m_layout->drilledAxis() ? 2 : 1);
            table.values.push_back(
                m_columns[index].values[tree.ancestor(node, nodeLevel, m_columns[index].place.level)]);
        }
    }
}

std::vector<double> FeatureMatrix::gram() const
{
    const std::size_t count = columnCount();
    std::vector<double> result(count * count);
    const auto set = [&](std::size_t row, std::size_t other, double value) {
        result[row * count + other] = result[other * count + row] = value;
    };

    std::vector<std::size_t> factorised;
    for (std::size_t index = 0; index < count; ++index) {
        if (m_layout->isFull() && m_columns[index].grain == Grain::Level) {
            factorised.push_back(index);
            continue;
        }
        std::vector<double> unit(count, 0);
        std::vector<double> cellValues(m_layout->cellCount());
        unit[index] = 1;
        rightMultiply(unit, cellValues);
        const std::vector<double> products = leftMultiply(cellValues);
        for (std::size_t other = 0; other < count; ++other)
            set(index, other, products[other]);
    }
    if (factorised.empty())
        return result;

    const DecomposedAggregates aggregates = m_aggregates ? *m_aggregates : DecomposedAggregates(*m_layout);
    std::vector<double> sums(count);
    for (const std::size_t index : factorised)
        sums[index] = aggregates.sum(m_columns[index].place.axis, m_columns[index].place.level,
                                     m_columns[index].values);
    for (const std::size_t first : factorised) {
        for (const std::size_t second : factorised) {
            const FeatureColumn& fine = m_columns[first];
            const FeatureColumn& coarse = m_columns[second];
            if (fine.place.axis != coarse.place.axis)
                set(first, second, sums[first] * sums[second] / aggregates.total());
            else if (std::pair(fine.place.level, first) >= std::pair(coarse.place.level, second))
                set(first, second,
                    aggregates.sumOfProducts(fine.place.axis, fine.place.level, fine.values,
                                             coarse.place.level, coarse.values));
        }
    }
    return result;
}

std::vector<double> FeatureMatrix::leftMultiply(std::span<const double> cellValues) const
{
    // Summing v over each level's values first leaves one short product per feature.
    std::vector<double> byCluster(m_layout->clusterCount());
    std::vector<double> byChild(m_layout->drilled().leafCount());
    m_layout->forEachCell([&](Index cluster, Index cell, Index child) {
        byCluster[cluster] += cellValues[cell];
        byChild[child] += cellValues[cell];
    });

    std::vector<double> result(columnCount());
    result[0] = sumOf(byChild.data(), byChild.size());
    for (const std::size_t index : m_varying) {
        const std::vector<double>& values = m_columns[index].values;
        result[index] =
            dot(values.data(), m_columns[index].grain == Grain::Cell ? cellValues.data() : byChild.data(),
                values.size());
    }
    for (const std::size_t index : m_clusterGrain)
        result[index] = dot(m_columns[index].values.data(), byCluster.data(), byCluster.size());
    for (std::size_t axis = 0; axis < m_axisTables.size(); ++axis) {
        const AxisTable& table = m_axisTables[axis];
        if (table.columns.empty())
            continue;
        std::vector<double> byNode(m_layout->clusterNodeCount(axis));
        m_layout->forEachClusterNode(axis,
                                     [&](Index cluster, Index node) { byNode[node] += byCluster[cluster]; });
        const double* value = table.values.data();
        for (const double total : byNode)
            for (const std::size_t index : table.columns)
                result[index] += total * *value++;
    }
    return result;
}

void FeatureMatrix::rightMultiply(std::span<const double> coefficients, std::span<double> cellValues) const
{
    // Each level's share of a row is computed once per value, and the cells only add shares up.
    const auto addColumn = [&](std::size_t index, double* totals) {
        const double coefficient = coefficients[index];
        if (coefficient != 0)
            for (const double value : m_columns[index].values)
                *totals++ += coefficient * value;
    };

    std::vector<double> byCluster(m_layout->clusterCount(), coefficients[0]);
    for (const std::size_t index : m_clusterGrain)
        addColumn(index, byCluster.data());
    for (std::size_t axis = 0; axis < m_axisTables.size(); ++axis) {
        const AxisTable& table = m_axisTables[axis];
        if (table.columns.empty())
            continue;
        std::vector<double> byNode(m_layout->clusterNodeCount(axis));
        const double* value = table.values.data();
        for (double& total : byNode)
            for (const std::size_t index : table.columns)
                total += coefficients[index] * *value++;
        m_layout->forEachClusterNode(axis,
                                     [&](Index cluster, Index node) { byCluster[cluster] += byNode[node]; });
    }

    std::vector<double> byChild(m_layout->drilled().leafCount());
    for (const std::size_t index : m_varying)
        if (m_columns[index].grain == Grain::Level)
            addColumn(index, byChild.data());
    m_layout->forEachCell([&](Index cluster, Index cell, Index child) {
        cellValues[cell] = byCluster[cluster] + byChild[child];
    });
    for (const std::size_t index : m_varying)
        if (m_columns[index].grain == Grain::Cell)
            addColumn(index, cellValues.data());
}

} // namespace reptile
