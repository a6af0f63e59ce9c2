#pragma once

#include "engine/factorised/feature_matrix.h"

namespace reptile
{

/// Walks the clusters of a feature matrix, and multiplies with the current cluster's rows Xᵢ.
///
/// Only the varying columns differ between those rows, so Xᵢ = A T with A = [1, varying columns]. A step
/// updates just the features of the axes whose node changed.
class ClusterCursor
{
public:
    explicit ClusterCursor(const FeatureMatrix& matrix, Index firstCluster = 0);

    bool atEnd() const { return m_cluster >= m_layout.clusterCount(); }
    void next();

    Index cluster() const { return m_cluster; }
    IndexRange cells() const { return m_cells; }
    /// The part of a row that all the cluster's rows share; 0 in the varying columns.
    const std::vector<double>& constants() const { return m_constants; }

    /// AᵀWA, row by row, from which XᵢᵀWXᵢ = Tᵀ (AᵀWA) T. `weights` has one value for each cell of the whole
    /// matrix, or none.
    const std::vector<double>& gram(std::span<const double> weights = {});
    /// vᵀXᵢ, for one value of v per cell of the cluster.
    void leftMultiply(const double* cellValues, double* result) const;
    /// Xᵢb, into one value per cell of the cluster.
    void rightMultiply(const double* coefficients, double* cellValues) const;

private:
    void moveTo(std::size_t axis, Index node);
    void enterCluster();

    const FeatureMatrix& m_matrix;
    const Layout& m_layout;
    Index m_cluster;
    IndexRange m_cells;
    std::vector<Index> m_nodes;
    std::vector<Index> m_nodeCounts;
    std::vector<double> m_constants;
    std::vector<const double*> m_varying; ///< Each varying column's values for the cluster's cells.
    std::vector<std::vector<double>> m_gathered;
    std::vector<double> m_gram;
    std::vector<double> m_weighted;
    bool m_gramDependsOnParentOnly;
    bool m_childrenRepeat = false; ///< All clusters have the same varying columns.
    std::optional<Index> m_parentOfGram;
};

} // namespace reptile
