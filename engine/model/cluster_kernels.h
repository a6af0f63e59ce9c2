#pragma once

#include "engine/model/cluster_systems.h"

// The arithmetic of ClusterSystems, for packs of Lanes::count clusters. Its header has the formulas.
// Variables are in its own order: constants, then B without its 1. Sums fill the lower triangle.
namespace reptile::kernels
{

using Shape = ClusterSystems::Shape;

/// Consecutive packs.
struct Packs {
    std::size_t count;
    const Lanes* constants;
    const Lanes* factors;
};

inline std::size_t variableCount(const Shape& shape)
{
    return shape.constants + shape.width - 1;
}

/// Turns one pack's BᵀWB (upper triangle) into R, and leaves E in its place.
void factorise(const Shape& shape, Lanes* products, Lanes* factor);

/// Writes J, adds [X y]ᵀ V⁻¹ [X y] without E to `sums`, and returns the sum of 2 log det L.
double whiten(const Shape& shape, const Packs& packs, const double* covariance, Lanes* whitened,
              double* sums);

/// Adds s sᵀ to `sums`. Here and below `factors` is J, and `coefficients` is [-β, 1].
void addScoreProducts(const Shape& shape, const Packs& packs, const double* coefficients, double* sums);

/// For one pack: K u and, unless `covariances` is null, K - K (AᵀV⁻¹A) K, where u = AᵀV⁻¹(y - Xβ).
void posterior(const Shape& shape, const Packs& pack, const double* covariance, const double* coefficients,
               Lanes* means, Lanes* covariances);

} // namespace reptile::kernels
