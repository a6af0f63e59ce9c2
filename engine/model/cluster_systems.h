#pragma once

#include "engine/base/job.h"
#include "engine/factorised/feature_matrix.h"
#include "engine/model/lanes.h"

namespace reptile
{

/// All that the likelihood needs of the cells, collected in one pass. No iteration touches a cell again.
///
/// In cluster i, y = Xβ + Zb + ε with b ~ N(0, σ²S) and ε ~ N(0, σ²/w). Let A = [1, varying random columns],
/// of width k, so that Z = A T, and let B = [A, varying fixed columns, y]. The first k rows R = [Rₐ, ·] of
/// the Cholesky factor of BᵀWB stand for the cells, and what they leave of BᵀWB is a constant E. With V the
/// covariance of y over σ², and K = T S Tᵀ:
///
///     L Lᵀ = I + Rₐ K Rₐᵀ       J = L⁻¹ R       BᵀV⁻¹B = JᵀJ + E       log det V = 2 log det L - Σ log w
///
/// So a cluster costs one k × k factorisation, of a matrix that is never singular, and S is never inverted.
///
/// Matrices are passed row by row. S has a row and a column for each column of X, zero where that is not
/// random.
class ClusterSystems
{
public:
    /// `weights` may be empty. `isRandom` has an entry for each column of the matrix.
    ClusterSystems(const FeatureMatrix& matrix, std::span<const double> response,
                   std::span<const double> weights, const std::vector<bool>& isRandom, const Job& job);

    struct Solution {
        double logDeterminant = 0;    ///< Of V, without the weights' share.
        std::vector<double> products; ///< [X y]ᵀ V⁻¹ [X y].
    };
    /// The members below refer to the S of the last call.
    Solution solve(std::span<const double> covariance);

    /// The sum over clusters of s sᵀ, where s = ZᵀV⁻¹(y - Xβ).
    std::vector<double> scoreProducts(std::span<const double> coefficients) const;

    /// The columns of X that make up A.
    std::vector<std::size_t> effectColumns() const;
    struct Effects {
        std::vector<double> means;       ///< For each cluster, the posterior mean of T b.
        std::vector<double> covariances; ///< For each cluster, its k × k covariance over σ².
    };
    Effects effects(std::span<const double> coefficients, bool withCovariances) const;

    /// The sizes of the blocks in which a pack of clusters is stored.
    struct Shape {
        std::size_t constants = 0; ///< Columns that are constant in a cluster; the random ones come first.
        std::size_t randomConstants = 0;
        std::size_t effects = 0; ///< k.
        std::size_t width = 0;   ///< Of B.
    };

private:
    void condense(const FeatureMatrix& matrix, std::span<const double> response,
                  std::span<const double> weights, std::size_t firstPack, std::size_t endPack,
                  double* leftOver);
    std::vector<double> inOwnOrder(std::span<const double> coefficients) const;

    Shape m_shape;
    std::size_t m_clusters;
    std::size_t m_packs;
    std::vector<std::size_t> m_order; ///< The columns of [X y]: the constant ones, then B without its 1.
    std::vector<Lanes> m_constants;
    std::vector<Lanes> m_factors;     ///< R.
    std::vector<Lanes> m_whitened;    ///< J.
    std::vector<double> m_leftOver;   ///< The sum of E.
    std::vector<double> m_covariance; ///< S in the order of m_order.
};

} // namespace reptile
