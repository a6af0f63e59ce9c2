#pragma once

#include "engine/rows/identities.h"
#include "engine/rows/marked_rows.h"

namespace reptile
{

/// The rows that break an identity, by the term that is most likely wrong in them.
struct BrokenRows {
    /// Looks at `rows`, and learns what each column usually is in the groups of each of `hierarchies`. It
    /// finds none where so many break the identity that it is no rule.
    BrokenRows(const TableSource& source, Identity obeyed, const RowSet& rows,
               const std::vector<Hierarchy>& hierarchies, const Job& job);

    Identity identity;
    double checked = 0; ///< The rows that have all its terms.
    double broken = 0;
    std::vector<MarkedRows> byTerm;
};

} // namespace reptile
