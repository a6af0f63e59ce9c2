#pragma once

#include "engine/cube/cube_store.h"
#include "engine/table/table.h"

namespace reptile
{

/// Arithmetic that nearly all rows obey: the first column is the sum, or the product, of the others.
struct Identity {
    struct Term {
        const Column* column = nullptr;
        double step = 0;         ///< In which it is recorded; 0 for continuous values.
        bool isDiscount = false; ///< It counts as 1 − value.
    };

    /// What one term must be in a row if the others are right; NaN when they do not tell.
    double implied(std::size_t term, Row row) const;
    /// By how many times the rounding of its terms the row misses; NaN when one of them is blank.
    double miss(Row row) const;
    /// The place of a column among the terms.
    std::optional<std::size_t> termOf(const QString& column) const;
    /// Such as "patients = women + men".
    QString text() const;

    std::vector<Term> terms;
    bool isProduct = false;
    double factor = 1; ///< A power of ten, as with percentages.
};

struct Identities {
    std::size_t bytes() const { return all.size() * sizeof(Identity); }

    std::shared_ptr<const Table> table; ///< Keeps their columns alive.
    std::vector<Identity> all;
};

/// The shortest identities that a measure is part of, as a sample of rows shows them. None without a table.
std::shared_ptr<const Identities> identitiesOf(const CubeStore& store, const QString& measure);

} // namespace reptile
