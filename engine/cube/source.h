#pragma once

#include "engine/base/job.h"
#include "engine/cube/statistics.h"
#include "engine/table/schema.h"

#include <cstdint>
#include <vector>

namespace reptile
{

/// One level's value. A blank key is the empty string.
struct Coordinate {
    QString level;
    QString key;

    bool operator==(const Coordinate&) const = default;
};

/// Names a group. Empty for the grand total.
using GroupKey = std::vector<Coordinate>;

/// A row passes when, for each level, it has one of the keys to keep (if any) and none of those to exclude.
/// A key that does not occur exactly is matched by foldKey(), or as the same number.
struct Filter {
    QString level;
    QString key;
    bool exclude = false;

    bool operator==(const Filter&) const = default;
};

/// The rows that pass `filters` and belong to the group `where`.
struct Selection {
    std::vector<Filter> filters = {};
    GroupKey where = {};

    bool operator==(const Selection&) const = default;
};

struct Query {
    QStringList levels;
    QString measure = {}; ///< Empty to count rows only.
    QString per = {};
    Selection selection = {};

    bool operator==(const Query&) const = default;
};

struct CubeLevel {
    QString name;
    QStringList keys;                 ///< Exactly those that occur in the cube, in keyLess() order.
    std::vector<std::uint32_t> codes; ///< For each group, an index into `keys`.
};

/// The occupied groups of a query, sorted by the codes of the first level, then the second, and so on.
/// Without levels it holds one group, or none when no row is selected.
struct Cube {
    std::vector<CubeLevel> levels;
    std::vector<Statistics> groups;

    const QString& key(std::size_t level, std::size_t group) const
    {
        return levels[level].keys[levels[level].codes[group]];
    }
};

struct Record {
    QString file;          ///< Empty for a database.
    std::int64_t line = 0; ///< In that file, from 1; 0 when there is none.
    QStringList fields;    ///< As in a clean file, one for each column of the page.
};

struct RecordPage {
    std::vector<ColumnInfo> columns;
    std::vector<Record> records;
    std::int64_t offset = 0;
    std::int64_t total = 0; ///< Rows in the whole selection.
};

/// The engine's only way to the rows. An unknown level, or a measure that is not numeric, throws Error.
class Source
{
public:
    virtual ~Source() = default;

    virtual const Schema& schema() const = 0;
    virtual Cube aggregate(const Query& query, const Job& job) const = 0;
    virtual RecordPage records(const Selection& selection, std::int64_t offset, std::int64_t limit,
                               const Job& job) const = 0;
};

} // namespace reptile
