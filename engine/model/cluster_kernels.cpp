#include "engine/model/cluster_kernels.h"

#include "engine/model/wide_vectors.h"

#include <algorithm>

namespace reptile::kernels
{
namespace
{

/// A pivot this small beside its column's square is rounding error: the column adds nothing in this cluster.
constexpr double dependentPivot = 1e-11;

Lanes inverseRoot(const Lanes& squares)
{
    return Lanes::generate([&](std::size_t lane) { return 1 / std::sqrt(squares[lane]); });
}

/// K = T S Tᵀ. Only its first row and column differ between clusters.
void effectCovariance(const Shape& shape, const Lanes* constants, const double* covariance, Lanes* result)
{
    const std::size_t stride = variableCount(shape);
    const std::size_t k = shape.effects;
    const auto timesConstants = [&](std::size_t row, std::size_t count) {
        Lanes total;
        for (std::size_t column = 0; column < count; ++column)
            total += covariance[row * stride + column] * constants[column];
        return total;
    };
    Lanes variance;
    for (std::size_t row = 0; row < shape.randomConstants; ++row)
        variance +=
            constants[row] * (2 * timesConstants(row, row) + covariance[row * stride + row] * constants[row]);
    result[0] = variance;
    for (std::size_t row = 1; row < k; ++row) {
        const std::size_t variable = shape.constants + row - 1;
        result[row] = result[row * k] = timesConstants(variable, shape.randomConstants);
        for (std::size_t column = 1; column < k; ++column)
            result[row * k + column] =
                Lanes::all(covariance[variable * stride + shape.constants + column - 1]);
    }
}

/// Writes J = L⁻¹R, one row at a time as L is found, and returns det L².
Lanes whitenPack(const Shape& shape, const Lanes* factor, const Lanes* covariance, Lanes* scratch,
                 Lanes* whitened)
{
    const std::size_t k = shape.effects;
    const std::size_t width = shape.width;
    Lanes* lower = scratch; // L, with the reciprocals of its diagonal.
    Lanes* rowTimesCovariance = scratch + k * k;
    Lanes determinant = Lanes::all(1);
    for (std::size_t row = 0; row < k; ++row) {
        for (std::size_t column = 0; column < k; ++column) {
            Lanes total;
            for (std::size_t inner = row; inner < k; ++inner)
                total += factor[row * width + inner] * covariance[inner * k + column];
            rowTimesCovariance[column] = total;
        }
        for (std::size_t column = 0; column <= row; ++column) {
            Lanes total;
            for (std::size_t inner = column; inner < k; ++inner)
                total += rowTimesCovariance[inner] * factor[column * width + inner];
            for (std::size_t inner = 0; inner < column; ++inner)
                total -= lower[row * k + inner] * lower[column * k + inner];
            if (column < row) {
                lower[row * k + column] = total * lower[column * k + column];
            } else {
                // Rounding may leave it below 0. A comparison would keep the roots from being vectorised.
                const Lanes pivot = Lanes::generate(
                    [&](std::size_t lane) { return 1 + (total[lane] + std::abs(total[lane])) / 2; });
                determinant = determinant * pivot;
                lower[row * k + row] = inverseRoot(pivot);
            }
        }
        for (std::size_t column = 0; column < width; ++column) {
            Lanes total = factor[row * width + column];
            for (std::size_t inner = 0; inner < row; ++inner)
                total -= lower[row * k + inner] * whitened[inner * width + column];
            whitened[row * width + column] = total * lower[row * k + row];
        }
    }
    return determinant;
}

/// An entry of JᵀJ.
Lanes crossProduct(const Shape& shape, const Lanes* whitened, std::size_t first, std::size_t second)
{
    Lanes total;
    for (std::size_t row = 0; row < shape.effects; ++row)
        total += whitened[row * shape.width + first] * whitened[row * shape.width + second];
    return total;
}

void addMultiple(Lanes* sums, const Lanes factor, const Lanes* values, std::size_t count)
{
    for (std::size_t index = 0; index < count; ++index)
        sums[index] += factor * values[index];
}

/// u = AᵀV⁻¹(y - Xβ).
void scores(const Shape& shape, const Lanes* constants, const Lanes* whitened, const double* coefficients,
            Lanes* result)
{
    Lanes offset;
    for (std::size_t index = 0; index < shape.constants; ++index)
        offset += coefficients[index] * constants[index];
    for (std::size_t row = 0; row < shape.effects; ++row) {
        const Lanes* values = whitened + row * shape.width;
        Lanes residual = offset * values[0];
        for (std::size_t column = 1; column < shape.width; ++column)
            residual += coefficients[shape.constants + column - 1] * values[column];
        for (std::size_t column = 0; column < shape.effects; ++column)
            result[column] =
                row == 0 ? residual * values[column] : result[column] + residual * values[column];
    }
}

void addTotals(const std::vector<Lanes>& laneSums, double* sums)
{
    for (const Lanes& lanes : laneSums)
        *sums++ += lanes.total();
}

void factoriseInLanes(const Shape& shape, Lanes* products, Lanes* factor)
{
    const std::size_t width = shape.width;
    for (std::size_t row = 0; row < width; ++row) {
        for (std::size_t column = row; column < width; ++column) {
            const Lanes original = products[row * width + column];
            Lanes rest = original;
            for (std::size_t above = 0; above < std::min(row, shape.effects); ++above)
                rest -= factor[above * width + row] * factor[above * width + column];
            if (row >= shape.effects) {
                products[row * width + column] = rest;
                continue;
            }
            if (column == row) {
                // The diagonal of `products` is done with, and keeps the reciprocal pivot for this row.
                products[row * width + row] = Lanes::generate([&](std::size_t lane) {
                    return rest[lane] > dependentPivot * original[lane] ? 1 / std::sqrt(rest[lane]) : 0;
                });
            }
            factor[row * width + column] = rest * products[row * width + row];
        }
    }
}

double whitenInLanes(const Shape& shape, const Packs& packs, const double* covariance, Lanes* whitened,
                     double* sums)
{
    const std::size_t k = shape.effects;
    const std::size_t variables = variableCount(shape);
    std::vector<Lanes> laneSums(variables * variables);
    std::vector<Lanes> scratch(2 * k * k + k);
    Lanes determinants = Lanes::all(1);
    double logDeterminant = 0;
    for (std::size_t pack = 0; pack < packs.count; ++pack, whitened += k * shape.width) {
        const Lanes* constants = packs.constants + pack * shape.constants;
        effectCovariance(shape, constants, covariance, scratch.data());
        determinants = determinants * whitenPack(shape, packs.factors + pack * k * shape.width,
                                                 scratch.data(), scratch.data() + k * k, whitened);
        // A logarithm costs as much as a small cluster, so it waits until the product grows large.
        if (determinants.total() > 1e60 || pack + 1 == packs.count) {
            for (const double determinant : determinants.values)
                logDeterminant += std::log(determinant);
            determinants = Lanes::all(1);
        }

        const Lanes ones = crossProduct(shape, whitened, 0, 0);
        for (std::size_t row = 0; row < shape.constants; ++row)
            addMultiple(&laneSums[row * variables], ones * constants[row], constants, row + 1);
        for (std::size_t row = 1; row < shape.width; ++row) {
            Lanes* rowSums = &laneSums[(shape.constants + row - 1) * variables];
            addMultiple(rowSums, crossProduct(shape, whitened, row, 0), constants, shape.constants);
            for (std::size_t column = 1; column <= row; ++column)
                rowSums[shape.constants + column - 1] += crossProduct(shape, whitened, row, column);
        }
    }
    addTotals(laneSums, sums);
    return logDeterminant;
}

void addScoreProductsInLanes(const Shape& shape, const Packs& packs, const double* coefficients, double* sums)
{
    const std::size_t variables = variableCount(shape);
    std::vector<Lanes> laneSums(variables * variables);
    std::vector<Lanes> score(shape.effects);
    for (std::size_t pack = 0; pack < packs.count; ++pack) {
        const Lanes* constants = packs.constants + pack * shape.constants;
        scores(shape, constants, packs.factors + pack * shape.effects * shape.width, coefficients,
               score.data());
        const Lanes square = score[0] * score[0];
        for (std::size_t row = 0; row < shape.randomConstants; ++row)
            addMultiple(&laneSums[row * variables], square * constants[row], constants, row + 1);
        for (std::size_t row = 1; row < shape.effects; ++row) {
            Lanes* rowSums = &laneSums[(shape.constants + row - 1) * variables];
            addMultiple(rowSums, score[row] * score[0], constants, shape.randomConstants);
            addMultiple(rowSums + shape.constants, score[row], &score[1], row);
        }
    }
    addTotals(laneSums, sums);
}

void posteriorInLanes(const Shape& shape, const Packs& pack, const double* covariance,
                      const double* coefficients, Lanes* means, Lanes* covariances)
{
    const std::size_t k = shape.effects;
    std::vector<Lanes> scratch(k * k + k);
    Lanes* prior = scratch.data();
    Lanes* vector = prior + k * k;
    const auto timesPrior = [&](const Lanes* values, Lanes* result) {
        std::fill_n(result, k, Lanes());
        for (std::size_t row = 0; row < k; ++row)
            addMultiple(result, values[row], prior + row * k, k);
    };

    effectCovariance(shape, pack.constants, covariance, prior);
    scores(shape, pack.constants, pack.factors, coefficients, vector);
    timesPrior(vector, means);
    if (!covariances)
        return;
    std::copy_n(prior, k * k, covariances);
    for (std::size_t observation = 0; observation < k; ++observation) {
        timesPrior(pack.factors + observation * shape.width, vector);
        for (std::size_t row = 0; row < k; ++row)
            addMultiple(covariances + row * k, -1 * vector[row], vector, k);
    }
}

} // namespace

void factorise(const Shape& shape, Lanes* products, Lanes* factor)
{
    callVectorised<factoriseInLanes>(shape, products, factor);
}

double whiten(const Shape& shape, const Packs& packs, const double* covariance, Lanes* whitened, double* sums)
{
    return callVectorised<whitenInLanes>(shape, packs, covariance, whitened, sums);
}

void addScoreProducts(const Shape& shape, const Packs& packs, const double* coefficients, double* sums)
{
    callVectorised<addScoreProductsInLanes>(shape, packs, coefficients, sums);
}

void posterior(const Shape& shape, const Packs& pack, const double* covariance, const double* coefficients,
               Lanes* means, Lanes* covariances)
{
    callVectorised<posteriorInLanes>(shape, pack, covariance, coefficients, means, covariances);
}

} // namespace reptile::kernels
