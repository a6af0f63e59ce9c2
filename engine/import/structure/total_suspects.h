#pragma once

#include "engine/base/job.h"
#include "engine/table/column.h"

namespace reptile
{

/// Why a row might be a total. A row with several reasons has the last of them.
enum class Suspicion : std::uint8_t {
    None,
    Unlabelled, ///< A key is blank, or repeats the key to its left.
    Phrase,     ///< "North total"
    Word,       ///< "Total"
    Half,       ///< Its key has as much as all the others together.
};

/// Which rows a key column puts under suspicion of being totals.
class SuspectKeys
{
public:
    explicit SuspectKeys(const Column& keys) : column(&keys) {}

    /// With `takesCodes`, the T of statistical offices is suspected too, and a key with only two parts.
    void suspectLabels(const Column& measure, bool takesCodes, const Job& job);
    /// Adds the rows without a label if their amounts are large, as sums are, and returns whether it did.
    bool suspectUnlabelled(const Column* left, const Column& measure, const Job& job);

    bool hasSuspects() const;
    bool repeatsLeft(std::size_t row) const;
    Suspicion at(std::size_t row) const
    {
        const Suspicion ofKey = m_suspicion[column->codes[row]];
        return ofKey == Suspicion::None && m_left && repeatsLeft(row) ? Suspicion::Unlabelled : ofKey;
    }

    const Column* column;

private:
    void suspectHalf(const Column& measure, bool takesCodes);
    void matchLeft(const Column& left);

    std::vector<Suspicion> m_suspicion; ///< For each code.
    const Column* m_left = nullptr;
    std::vector<Code> m_leftCode; ///< For each code, that of the same text in `m_left`.
};

} // namespace reptile
