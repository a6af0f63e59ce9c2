#pragma once

#include "engine/cube/source.h"
#include "engine/table/grouping.h"
#include "engine/table/table.h"

#include <map>
#include <mutex>

namespace reptile
{

/// A column, or a part of its dates, ready to group and to filter by.
struct TableLevel {
    const Codes* codes = nullptr;
    std::vector<Code> rankOfCode; ///< An index into `keys`.
    QStringList keys;             ///< In keyLess() order.
    Codes ownCodes;               ///< For a numeric column that the table keeps uncoded.
};

/// Prepares each level of a table when it is first used.
class LevelCache
{
public:
    explicit LevelCache(const Table& table) : m_table(table) {}

    /// Throws Error for an unknown name.
    const TableLevel& level(const QString& name, const Job& job);
    RowSet select(const Selection& selection, const Job& job);

private:
    const Table& m_table;
    std::mutex m_mutex;
    std::map<QString, std::unique_ptr<const TableLevel>> m_levels;
};

} // namespace reptile
