#pragma once

#include "engine/base/job.h"
#include "engine/table/table.h"

namespace reptile
{

/// A key column in a sample of the rows.
struct SampledKey {
    const Column* column;
    Codes codes;
    std::size_t distinct = 0; ///< Without the blank.
    std::size_t filled = 0;
};

/// At most this many rows, spread over the table and the same on every run.
std::vector<Row> sampleRows(std::size_t rowCount, std::size_t most);
/// With `ignoresNull`, keys such as NULL and N/A count as blank.
SampledKey sampleKey(const Column& column, std::span<const Row> rows, bool ignoresNull = false);

/// How nearly each value of a child column belongs to one value of a parent column. Rows with a blank are
/// ignored.
struct Dependency {
    std::size_t rows = 0;
    std::size_t parents = 0;
    std::size_t children = 0;
    std::size_t pairs = 0;
    std::size_t singles = 0;      ///< Children with one parent.
    std::size_t brokenRows = 0;   ///< Not under their child's usual parent.
    std::size_t minorityRows = 0; ///< Not under the most common parent.
    double pairsIfIndependent = 0;

    /// The child determines the parent, apart from a few rows.
    bool isStrict() const;
    /// Most children have one parent, and the others are names that repeat under a few.
    bool hasRepeatedNames() const;
};

/// The dependency of `second` on `first`, and the reverse.
std::pair<Dependency, Dependency> measureDependencies(const SampledKey& first, const SampledKey& second,
                                                      const Job& job);

/// The number of different combinations of these keys.
std::size_t countPaths(const std::vector<const SampledKey*>& keys, const Job& job);

/// Notes the rows of the whole table whose child is nearly always under another parent.
void noteBrokenRows(Table& table, const Column& parent, const Column& child, const Job& job);

/// Notes the groups at the end of `levels` that have more than one code, and so may be several things.
void noteSharedNames(Table& table, const QStringList& levels, const Column& codes, const Job& job);

} // namespace reptile
