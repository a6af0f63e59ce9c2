#pragma once

#include "engine/model/cluster_systems.h"
#include "engine/model/fit.h"

// The only part of fitting that needs Eigen. Each function fills in the parameters of `fit`.
namespace reptile
{

/// [X y]ᵀ W [X y], row by row, and the number of cells in it.
struct NormalEquations {
    std::vector<double> products;
    double cells = 0;
};

/// Finds the redundant columns and the least-squares fit. The log-likelihood omits the weights' share.
void estimateLinear(const NormalEquations& equations, Fit& fit);

/// Goes on from the linear fit, for the columns in `fit.isRandom`, and leaves `systems` solved at the result.
void estimateMultilevel(const NormalEquations& equations, ClusterSystems& systems, double clusters,
                        const FitOptions& options, const Job& job, Fit& fit);

} // namespace reptile
