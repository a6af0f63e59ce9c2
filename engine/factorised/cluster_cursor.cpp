#include "engine/factorised/cluster_cursor.h"

#include "engine/factorised/dot.h"

#include <algorithm>

namespace reptile
{

ClusterCursor::ClusterCursor(const FeatureMatrix& matrix, Index firstCluster)
    : m_matrix(matrix), m_layout(matrix.layout()), m_cluster(firstCluster), m_nodes(m_layout.axisCount()),
      m_constants(matrix.columnCount()), m_varying(matrix.varyingColumns().size()),
      m_gathered(m_varying.size()), m_gram((m_varying.size() + 1) * (m_varying.size() + 1)),
      m_gramDependsOnParentOnly(m_layout.isFull() &&
                                std::ranges::all_of(matrix.varyingColumns(), [&](std::size_t index) {
                                    return matrix.column(index).grain == FeatureColumn::Grain::Level;
                                }))
{
    m_constants[0] = 1;
    if (atEnd())
        return;
    for (std::size_t axis = 0; axis < m_nodes.size(); ++axis) {
        m_nodeCounts.push_back(m_layout.clusterNodeCount(axis));
        moveTo(axis, m_layout.clusterNode(m_cluster, axis));
    }
    m_childrenRepeat =
        m_gramDependsOnParentOnly && m_nodeCounts.back() == 1 && matrix.clusterGrainColumns().empty();
    m_cells.end = m_layout.cells(m_cluster).begin;
    enterCluster();
}

void ClusterCursor::moveTo(std::size_t axis, Index node)
{
    m_nodes[axis] = node;
    const FeatureMatrix::AxisTable& table = m_matrix.axisTable(axis);
    const double* value = table.values.data() + node * table.columns.size();
    for (const std::size_t index : table.columns)
        m_constants[index] = *value++;
}

void ClusterCursor::next()
{
    ++m_cluster;
    if (atEnd())
        return;
    if (m_layout.isFull()) {
        std::size_t axis = m_nodes.size() - 1;
        for (; m_nodes[axis] + 1 == m_nodeCounts[axis]; --axis)
            if (m_nodes[axis] != 0)
                moveTo(axis, 0);
        moveTo(axis, m_nodes[axis] + 1);
        if (m_childrenRepeat) {
            m_cells = {m_cells.end, m_cells.end + m_cells.size()};
            return;
        }
    } else {
        for (std::size_t axis = 0; axis < m_nodes.size(); ++axis)
            if (const Index node = m_layout.clusterNode(m_cluster, axis); node != m_nodes[axis])
                moveTo(axis, node);
    }
    enterCluster();
}

void ClusterCursor::enterCluster()
{
    const LevelTree& tree = m_layout.drilled();
    const IndexRange children = tree.children(tree.depth() - 1, m_nodes.back());
    m_cells = m_layout.isFull() ? IndexRange{m_cells.end, m_cells.end + children.size()}
                                : m_layout.cells(m_cluster);
    for (const std::size_t index : m_matrix.clusterGrainColumns())
        m_constants[index] = m_matrix.column(index).values[m_cluster];

    for (std::size_t position = 0; position < m_varying.size(); ++position) {
        const FeatureColumn& column = m_matrix.column(m_matrix.varyingColumns()[position]);
        if (column.grain == FeatureColumn::Grain::Cell) {
            m_varying[position] = column.values.data() + m_cells.begin;
        } else if (m_cells.size() == children.size()) {
            m_varying[position] = column.values.data() + children.begin;
        } else {
            std::vector<double>& gathered = m_gathered[position];
            gathered.resize(m_cells.size());
            for (Index cell = 0; cell < m_cells.size(); ++cell)
                gathered[cell] = column.values[m_layout.sparseChildren()[m_cells.begin + cell]];
            m_varying[position] = gathered.data();
        }
    }
}

const std::vector<double>& ClusterCursor::gram(std::span<const double> weights)
{
    const bool reusable = weights.empty() && m_gramDependsOnParentOnly;
    if (reusable && m_parentOfGram == m_nodes.back())
        return m_gram;
    m_parentOfGram = reusable ? std::optional(m_nodes.back()) : std::nullopt;

    const std::size_t count = m_cells.size();
    const std::size_t width = m_varying.size() + 1;
    const double* weight = weights.empty() ? nullptr : weights.data() + m_cells.begin;
    m_gram[0] = weight ? sumOf(weight, count) : double(count);
    m_weighted.resize(weight ? count : 0);
    for (std::size_t row = 1; row < width; ++row) {
        const double* weighted = m_varying[row - 1];
        if (weight) {
            std::transform(weighted, weighted + count, weight, m_weighted.begin(), std::multiplies());
            weighted = m_weighted.data();
        }
        m_gram[row] = m_gram[row * width] = sumOf(weighted, count);
        for (std::size_t other = 1; other <= row; ++other)
            m_gram[row * width + other] = m_gram[other * width + row] =
                dot(weighted, m_varying[other - 1], count);
    }
    return m_gram;
}

void ClusterCursor::leftMultiply(const double* cellValues, double* result) const
{
    const double total = sumOf(cellValues, m_cells.size());
    std::ranges::transform(m_constants, result, [total](double constant) { return total * constant; });
    for (std::size_t position = 0; position < m_varying.size(); ++position)
        result[m_matrix.varyingColumns()[position]] = dot(m_varying[position], cellValues, m_cells.size());
}

void ClusterCursor::rightMultiply(const double* coefficients, double* cellValues) const
{
    const std::size_t count = m_cells.size();
    std::fill_n(cellValues, count, dot(m_constants.data(), coefficients, m_constants.size()));
    for (std::size_t position = 0; position < m_varying.size(); ++position) {
        const double coefficient = coefficients[m_matrix.varyingColumns()[position]];
        const double* values = m_varying[position];
        for (std::size_t cell = 0; cell < count; ++cell)
            cellValues[cell] += coefficient * values[cell];
    }
}

} // namespace reptile
