#pragma once

#include <QStringList>

#include <cstdint>
#include <vector>

namespace reptile
{

enum class ColumnType { Text, Number, Date };

struct ColumnInfo {
    QString name;
    ColumnType type = ColumnType::Text;

    bool operator==(const ColumnInfo&) const = default;
};

/// Levels from coarse to fine. A level is a column, or COL.year, COL.quarter, COL.month or COL.week of a
/// date column, whose keys read 2021, 2021-Q1, 2021-01 and 2021-W02.
struct Hierarchy {
    QString name;
    QStringList levels;
    /// Its groups are periods in the order of their keys. Dates and years are recognised without this.
    bool isTime = false;

    bool operator==(const Hierarchy&) const = default;
};

/// Something that the user should know about the data or a result.
struct Note {
    QString kind; ///< A stable name for scripts, such as "total-rows".
    QString message;
    std::vector<std::int64_t> lines = {}; ///< The first source lines concerned.
    QStringList columns = {};             ///< The columns concerned.
    QStringList keys = {};                ///< The keys or cells concerned, where a remedy needs them.
};

/// What a source holds.
struct Schema {
    std::int64_t rows = 0;
    std::vector<ColumnInfo> columns;
    std::vector<Hierarchy> hierarchies; ///< As detected, the most useful first.
    QStringList measures;               ///< Numeric columns that are not keys, the likeliest first.
    std::vector<Note> notes;
    QStringList averaged =
        {}; ///< The measures whose mean says more than their sum: prices, rates and the like.
};

} // namespace reptile
