#pragma once

#include "engine/factorised/decomposed_aggregates.h"
#include "engine/features/feature_column.h"

#include <span>

namespace reptile
{

/// The feature matrix X of a drill, with one row for each cell, and never materialised: a feature is stored
/// once for each value of its level. Column 0 is the intercept. ClusterCursor has the per-cluster operations.
class FeatureMatrix
{
public:
    /// The layout must outlive the matrix. Aggregates that are not given are counted when they are needed.
    FeatureMatrix(const Layout& layout, std::vector<FeatureColumn> features,
                  std::optional<DecomposedAggregates> aggregates = std::nullopt);

    const Layout& layout() const { return *m_layout; }
    std::size_t columnCount() const { return m_columns.size(); }
    const FeatureColumn& column(std::size_t index) const { return m_columns[index]; }
    /// The columns that can differ between the cells of a cluster.
    const std::vector<std::size_t>& varyingColumns() const { return m_varying; }
    /// The others, starting with the intercept.
    const std::vector<std::size_t>& constantColumns() const { return m_constant; }

    /// XᵀX, row by row. For level features of a full layout it does not touch the cells.
    std::vector<double> gram() const;
    /// vᵀX, for one value of v per cell.
    std::vector<double> leftMultiply(std::span<const double> cellValues) const;
    /// Xβ, into one value per cell.
    void rightMultiply(std::span<const double> coefficients, std::span<double> cellValues) const;

    /// The columns that one axis holds constant in a cluster, with their values at each
    /// Layout::clusterNode().
    struct AxisTable {
        std::vector<std::size_t> columns;
        std::vector<double> values; ///< At node * columns.size() + column.
    };
    const AxisTable& axisTable(std::size_t axis) const { return m_axisTables[axis]; }
    const std::vector<std::size_t>& clusterGrainColumns() const { return m_clusterGrain; }

private:
    void tabulateAxis(std::size_t axis);

    const Layout* m_layout;
    std::vector<FeatureColumn> m_columns;
    std::optional<DecomposedAggregates> m_aggregates;
    std::vector<std::size_t> m_varying;
    std::vector<std::size_t> m_constant;
    std::vector<std::size_t> m_clusterGrain;
    std::vector<AxisTable> m_axisTables;
};

} // namespace reptile
