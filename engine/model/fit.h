#pragma once

#include "engine/base/job.h"
#include "engine/factorised/feature_matrix.h"

namespace reptile
{

struct FitOptions {
    /// For each column of the matrix, whether its effect varies between clusters. Empty: a linear model.
    std::vector<bool> isRandom = {};
    /// Take exactly this many of the paper's EM steps instead of converging.
    std::optional<int> emSteps = {};
    /// Stop once the log-likelihood gains less than this.
    double tolerance = 1e-4;
    int maxEvaluations = 3000;
    /// Fit::relativeCovariance of a similar fit, to start from.
    std::vector<double> start = {};
    bool withLeverage = false;
};

/// A maximum-likelihood fit of y = Xβ + Zb + ε, with b ~ N(0, σ²S) for each cluster and ε ~ N(0, σ²/weight).
struct Fit {
    std::vector<double> coefficients; ///< β; 0 for a redundant column.
    std::vector<bool> isRedundant;    ///< The column follows from the ones before it.
    std::vector<bool> isRandom;
    std::vector<double> relativeCovariance; ///< S, with a row and a column for each column of X.
    double variance = 0;                    ///< σ².
    double logLikelihood = 0;               ///< Infinite when the features explain the response exactly.
    int parameters = 0;
    bool converged = true;
    int evaluations = 0;

    std::vector<double> fitted; ///< Xβ + Zb, for each cell.
    /// For each cell, the share of its own response in its Zb. Only with FitOptions::withLeverage.
    std::vector<double> leverage;

    double aic() const { return 2 * (parameters - logLikelihood); }
};

/// `weights` may be empty. A cell of weight 0 is predicted but not trained on; its response may be NaN.
/// Features should be roughly centred, or large offsets will cost precision.
Fit fitModel(const FeatureMatrix& matrix, std::span<const double> response, std::span<const double> weights,
             const FitOptions& options, const Job& job = {});

} // namespace reptile
