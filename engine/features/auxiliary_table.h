#pragma once

#include "engine/cube/cube_store.h"
#include "engine/features/feature.h"
#include "engine/features/feature_specs.h"

#include <QHash>

namespace reptile
{

/// A second table, reduced to one value of each measure for each combination of its keys.
class AuxiliaryTable
{
public:
    /// Suggests the keys and measures that `spec` leaves open. Throws Error when the table cannot be joined.
    AuxiliaryTable(const AuxiliarySpec& spec, const Source& rows, const CubeStore& data,
                   const QStringList& levels, const Job& job);
    /// A table that only lists the neighbours of one level, by its exact keys.
    AuxiliaryTable(const QString& level, std::vector<std::pair<QString, QString>> neighbours);

    const AuxiliaryMatch& match() const { return m_match; }

    /// One for each measure. A key need not be in the drill if the levels that are determine it.
    std::vector<Feature> features(const CubeStore& data, const Grid& grid, const Job& job) const;

    /// The pairs of neighbours, by joinKey(). Empty unless the table lists neighbours.
    const std::vector<std::pair<QString, QString>>& neighbours() const { return m_neighbours; }
    /// The form in which keys are compared: without case, spaces and Unicode form, and numbers by value.
    QString joinKey(const QString& key) const;

    std::size_t bytes() const;

private:
    void readMeasures(const Source& rows, RepeatedKeys repeatedKeys, const Job& job);
    void readNeighbours(const Source& rows, const QStringList& columns, const Job& job);
    void countMatches(const CubeStore& data, const Job& job);
    /// The numbers of these keys in one key column, or -1.
    std::vector<int> codesOf(std::size_t keyColumn, const QStringList& keys) const;
    /// The row for one code of each key column, or -1.
    int rowOf(const std::vector<int>& codes) const;

    AuxiliaryMatch m_match;
    bool m_keepSpellings;
    std::vector<QHash<QString, int>> m_codes;
    /// For each key column, the number of each combination of it with the columns before it.
    std::vector<QHash<std::pair<int, int>, int>> m_combinations;
    std::vector<std::vector<double>> m_values; ///< By measure and row.
    std::vector<std::pair<QString, QString>> m_neighbours;
};

/// What can be said of a table before it is joined: its columns, and the keys and measures given or
/// suggested.
AuxiliaryMatch suggestJoin(const AuxiliarySpec& spec, const Source& rows, const CubeStore& data,
                           const QStringList& levels, const Job& job);

} // namespace reptile
