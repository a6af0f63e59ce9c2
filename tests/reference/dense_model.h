#pragma once

#include "engine/features/feature_column.h"
#include "engine/model/fit.h"

namespace reptile::reference
{

/// The feature matrix written out in full, with the paper's formulas in plain Eigen. It shares no arithmetic
/// with the engine, so it serves as the reference in tests and as the baseline in benchmarks.
class DenseModel
{
public:
    DenseModel(const Grid& grid, const std::vector<FeatureColumn>& features);
    ~DenseModel();

    std::vector<double> gram() const;
    std::vector<double> leftMultiply(std::span<const double> cellValues) const;
    void rightMultiply(std::span<const double> coefficients, std::span<double> cellValues) const;
    /// The per-cluster forms, with the conventions of ClusterCursor, except that the Gram matrix is XᵢᵀXᵢ.
    void clusterGram(IndexRange cells, double* result) const;
    void clusterLeftMultiply(IndexRange cells, const double* cellValues, double* result) const;
    void clusterRightMultiply(IndexRange cells, const double* coefficients, double* cellValues) const;

    /// Precomputes XᵀX and each ZᵢᵀZᵢ, as the paper does, and takes the engine's starting values.
    void startEm(std::span<const double> response, const std::vector<bool>& isRandom);
    void emStep();
    /// The current β, σ² and S, and the fitted values of one more E step.
    Fit emResult() const;

    /// The log-likelihood of a fit's parameters, and their Xβ + Zb, from each cluster's whole covariance
    /// matrix.
    Fit evaluate(const Fit& parameters, std::span<const double> response,
                 std::span<const double> weights) const;

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace reptile::reference
