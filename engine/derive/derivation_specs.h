#pragma once

#include <QString>

#include <array>

namespace reptile
{

/// A number for each row, from the row's numeric columns and earlier computed ones: "price * quantity".
struct ComputedColumn {
    QString name;
    QString formula;

    bool operator==(const ComputedColumn&) const = default;
};

enum class Comparison { Below, AtMost, AtLeast, Above };
inline constexpr std::array comparisonSigns{"<", "<=", ">=", ">"};

/// Keeps the rows whose number or date compares so with the bound. A blank never does.
struct RangeFilter {
    QString column;
    Comparison comparison = Comparison::AtLeast;
    QString bound = {}; ///< A number, or 2024, 2024-Q1, 2024-03, 2024-W10 or 2024-03-31.

    bool operator==(const RangeFilter&) const = default;
};

/// The rows that have `key` count as those of `into`, as when a shop was renamed.
struct KeyMerge {
    QString column;
    QString key;
    QString into;

    bool operator==(const KeyMerge&) const = default;
};

} // namespace reptile
