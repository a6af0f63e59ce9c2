#pragma once

#include "engine/cube/source.h"

#include <memory>

namespace reptile
{

struct Grouping;
struct Table;
class LevelCache;
class RowSet;

/// The rows of an imported table. Any column can be a level. It may be used from several threads.
class TableSource : public Source
{
public:
    explicit TableSource(std::shared_ptr<const Table> table);
    ~TableSource() override;

    const std::shared_ptr<const Table>& table() const { return m_table; }

    const Schema& schema() const override;
    Cube aggregate(const Query& query, const Job& job) const override;
    RecordPage records(const Selection& selection, std::int64_t offset, std::int64_t limit,
                       const Job& job) const override;

    RowSet select(const Selection& selection, const Job& job) const;
    Grouping group(const QStringList& levels, const RowSet& rows, const Job& job) const;
    /// Of these rows instead of the query's selection. The groups are numbered as group() numbers them.
    Cube aggregateRows(const Query& query, const RowSet& rows, const Job& job) const;

private:
    std::shared_ptr<const Table> m_table;
    std::unique_ptr<LevelCache> m_levels;
};

} // namespace reptile
