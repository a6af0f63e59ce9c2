#include "engine/model/cluster_systems.h"

#include "engine/base/parallel.h"
#include "engine/factorised/cluster_cursor.h"
#include "engine/factorised/dot.h"
#include "engine/model/cluster_kernels.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Calls `add(firstPack, endPack, sums)` for blocks of packs on all cores, and adds up their sums in a fixed
/// order.
template <typename Add>
std::vector<double> sumOverBlocks(std::size_t packs, std::size_t packsPerBlock, std::size_t sumCount,
                                  const Add& add)
{
    std::vector<std::vector<double>> blocks((packs + packsPerBlock - 1) / packsPerBlock);
    parallelBlocks(packs, packsPerBlock, [&](std::size_t begin, std::size_t end) {
        std::vector<double>& sums = blocks[begin / packsPerBlock];
        sums.resize(sumCount);
        add(begin, end, sums.data());
    });
    std::vector<double> total(sumCount);
    for (const std::vector<double>& sums : blocks)
        std::ranges::transform(total, sums, total.begin(), std::plus());
    return total;
}

/// Enough arithmetic to be worth starting a thread for.
std::size_t packsPerSolve(const ClusterSystems::Shape& shape)
{
    const std::size_t variables = kernels::variableCount(shape);
    return std::max<std::size_t>(64,
                                 60000 / (variables * variables + shape.effects * shape.width * shape.width));
}

/// A symmetric matrix over the first `size` columns of [X y], from a lower triangle in `order`.
std::vector<double> inMatrixOrder(const std::vector<double>& lower, const std::vector<std::size_t>& order,
                                  std::size_t size)
{
    std::vector<double> result(size * size);
    for (std::size_t row = 0; row < size; ++row)
        for (std::size_t column = 0; column <= row; ++column)
            result[order[row] * size + order[column]] = result[order[column] * size + order[row]] =
                lower[row * order.size() + column];
    return result;
}

} // namespace

ClusterSystems::ClusterSystems(const FeatureMatrix& matrix, std::span<const double> response,
                               std::span<const double> weights, const std::vector<bool>& isRandom,
                               const Job& job)
    : m_clusters(matrix.layout().clusterCount()), m_packs((m_clusters + Lanes::count - 1) / Lanes::count)
{
    const auto appendRandomFirst = [&](std::vector<std::size_t> columns) {
        const auto fixed =
            std::ranges::stable_partition(columns, [&](std::size_t column) { return isRandom[column]; });
        m_order.insert(m_order.end(), columns.begin(), columns.end());
        return columns.size() - fixed.size();
    };
    m_shape.constants = matrix.constantColumns().size();
    m_shape.randomConstants = appendRandomFirst(matrix.constantColumns());
    m_shape.effects = appendRandomFirst(matrix.varyingColumns()) + 1;
    m_shape.width = matrix.varyingColumns().size() + 2;
    m_order.push_back(matrix.columnCount());

    m_constants.resize(m_packs * m_shape.constants);
    m_factors.resize(m_packs * m_shape.effects * m_shape.width);
    m_whitened.resize(m_factors.size());
    constexpr std::size_t cellsPerBlock = 16384;
    const std::size_t packsPerBlock = std::max<std::size_t>(1, m_packs * cellsPerBlock / response.size());
    m_leftOver = sumOverBlocks(m_packs, packsPerBlock, m_shape.width * m_shape.width,
                               [&](std::size_t begin, std::size_t end, double* sums) {
                                   job.checkpoint();
                                   condense(matrix, response, weights, begin, end, sums);
                               });
}

void ClusterSystems::condense(const FeatureMatrix& matrix, std::span<const double> response,
                              std::span<const double> weights, std::size_t firstPack, std::size_t endPack,
                              double* leftOver)
{
    const std::size_t width = m_shape.width;
    const std::size_t last = width - 1;
    // Where each column of B is in the matrix, and in the cursor's Gram matrix.
    std::vector<std::size_t> inMatrix{0};
    std::vector<std::size_t> inGram{0};
    for (std::size_t column = 1; column < last; ++column) {
        const std::vector<std::size_t>& varying = matrix.varyingColumns();
        inMatrix.push_back(m_order[m_shape.constants + column - 1]);
        inGram.push_back(std::size_t(std::ranges::find(varying, inMatrix.back()) - varying.begin()) + 1);
    }

    std::vector<Lanes> products(width * width);
    std::vector<Lanes> leftOvers(width * width);
    std::vector<double> withResponse(matrix.columnCount());
    std::vector<double> weighted;
    ClusterCursor cursor(matrix, Index(firstPack * Lanes::count));
    for (std::size_t pack = firstPack; pack < endPack; ++pack) {
        std::ranges::fill(products, Lanes());
        for (std::size_t lane = 0; lane < Lanes::count && !cursor.atEnd(); ++lane, cursor.next()) {
            const IndexRange cells = cursor.cells();
            const double* values = response.data() + cells.begin;
            const double* weightedValues = values;
            if (!weights.empty()) {
                weighted.resize(cells.size());
                std::transform(values, values + cells.size(), weights.data() + cells.begin, weighted.begin(),
                               std::multiplies());
                weightedValues = weighted.data();
            }
            const std::vector<double>& gram = cursor.gram(weights);
            cursor.leftMultiply(weightedValues, withResponse.data());
            for (std::size_t row = 0; row < last; ++row) {
                for (std::size_t column = row; column < last; ++column)
                    products[row * width + column][lane] = gram[inGram[row] * last + inGram[column]];
                products[row * width + last][lane] = withResponse[inMatrix[row]];
            }
            products.back()[lane] = dot(values, weightedValues, cells.size());
            for (std::size_t index = 0; index < m_shape.constants; ++index)
                m_constants[pack * m_shape.constants + index][lane] = cursor.constants()[m_order[index]];
        }
        kernels::factorise(m_shape, products.data(), &m_factors[pack * m_shape.effects * width]);
        for (std::size_t index = m_shape.effects * width; index < products.size(); ++index)
            leftOvers[index] += products[index];
    }
    std::ranges::transform(leftOvers, leftOver, &Lanes::total);
}

ClusterSystems::Solution ClusterSystems::solve(std::span<const double> covariance)
{
    const std::size_t variables = m_order.size();
    const std::size_t columns = variables - 1;
    m_covariance.assign(variables * variables, 0);
    for (std::size_t row = 0; row < columns; ++row)
        for (std::size_t column = 0; column < columns; ++column)
            m_covariance[row * variables + column] = covariance[m_order[row] * columns + m_order[column]];

    const std::size_t packSize = m_shape.effects * m_shape.width;
    const std::size_t entries = variables * variables;
    std::vector<double> sums =
        sumOverBlocks(m_packs, packsPerSolve(m_shape), entries + 1,
                      [&](std::size_t begin, std::size_t end, double* blockSums) {
                          const kernels::Packs packs{end - begin, &m_constants[begin * m_shape.constants],
                                                     &m_factors[begin * packSize]};
                          blockSums[entries] = kernels::whiten(m_shape, packs, m_covariance.data(),
                                                               &m_whitened[begin * packSize], blockSums);
                      });
    const std::size_t shift = m_shape.constants - 1;
    for (std::size_t row = m_shape.effects; row < m_shape.width; ++row)
        for (std::size_t column = m_shape.effects; column <= row; ++column)
            sums[(shift + row) * variables + shift + column] += m_leftOver[column * m_shape.width + row];
    return {sums[entries], inMatrixOrder(sums, m_order, variables)};
}

std::vector<double> ClusterSystems::inOwnOrder(std::span<const double> coefficients) const
{
    std::vector<double> result;
    for (const std::size_t column : m_order)
        result.push_back(column < coefficients.size() ? -coefficients[column] : 1);
    return result;
}

std::vector<double> ClusterSystems::scoreProducts(std::span<const double> coefficients) const
{
    const std::vector<double> own = inOwnOrder(coefficients);
    const std::size_t packSize = m_shape.effects * m_shape.width;
    const std::vector<double> sums =
        sumOverBlocks(m_packs, 2 * packsPerSolve(m_shape), own.size() * own.size(),
                      [&](std::size_t begin, std::size_t end, double* blockSums) {
                          const kernels::Packs packs{end - begin, &m_constants[begin * m_shape.constants],
                                                     &m_whitened[begin * packSize]};
                          kernels::addScoreProducts(m_shape, packs, own.data(), blockSums);
                      });
    return inMatrixOrder(sums, m_order, coefficients.size());
}

std::vector<std::size_t> ClusterSystems::effectColumns() const
{
    std::vector<std::size_t> columns{0};
    std::copy_n(m_order.begin() + std::ptrdiff_t(m_shape.constants), m_shape.effects - 1,
                std::back_inserter(columns));
    return columns;
}

ClusterSystems::Effects ClusterSystems::effects(std::span<const double> coefficients,
                                                bool withCovariances) const
{
    const std::size_t k = m_shape.effects;
    const std::vector<double> own = inOwnOrder(coefficients);
    Effects result{std::vector<double>(m_clusters * k),
                   std::vector<double>(withCovariances ? m_clusters * k * k : 0)};
    std::vector<Lanes> means(k);
    std::vector<Lanes> covariances(k * k);
    for (std::size_t cluster = 0; cluster < m_clusters; ++cluster) {
        const std::size_t pack = cluster / Lanes::count;
        const std::size_t lane = cluster % Lanes::count;
        if (lane == 0)
            kernels::posterior(
                m_shape, {1, &m_constants[pack * m_shape.constants], &m_whitened[pack * k * m_shape.width]},
                m_covariance.data(), own.data(), means.data(),
                withCovariances ? covariances.data() : nullptr);
        for (std::size_t index = 0; index < k; ++index)
            result.means[cluster * k + index] = means[index][lane];
        for (std::size_t index = 0; withCovariances && index < k * k; ++index)
            result.covariances[cluster * k * k + index] = covariances[index][lane];
    }
    return result;
}

} // namespace reptile
