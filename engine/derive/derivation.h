#pragma once

#include "engine/derive/derivation_specs.h"
#include "engine/features/formula.h"
#include "engine/table/schema.h"

#include <QDate>

namespace reptile
{

/// What is done to a source's rows before any grouping, checked against its columns. Files and databases
/// each carry it out in their own way.
struct Derivation {
    struct Computed {
        QString name;
        Formula formula;
    };
    struct Range {
        QString column;
        Comparison comparison;
        double number = 0; ///< The bound of a numeric column.
        QDate day = {};    ///< That of a date column, which is compared by its day.
    };

    Schema schema; ///< With the computed columns last. Its rows are those before any range.
    std::vector<Computed> columns = {};
    std::vector<Range> ranges = {};
    std::vector<KeyMerge> merges = {}; ///< Both keys occur exactly so, and no `into` is merged itself.

    /// Throws FormulaError for the formula, and Error for the name.
    void addColumn(const ComputedColumn& column);
    /// Throws Error.
    void addRange(const RangeFilter& range);
};

/// Whether there is such a column, and it holds neither dates nor amounts.
bool canMergeKeys(const Schema& schema, const QString& column);

/// "price ≥ 10"
QString describeRange(const RangeFilter& range);
/// "shop: Old → New"
QString describeMerge(const KeyMerge& merge);

} // namespace reptile
