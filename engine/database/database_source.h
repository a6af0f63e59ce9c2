#pragma once

#include "engine/cube/source.h"
#include "engine/database/address.h"
#include "engine/import/import_options.h"

#include <memory>

namespace reptile
{

struct Derivation;
struct RemoteTable;
class Conditions;

/// The rows of a table in PostgreSQL or ClickHouse, which stay there. Any column can be a level. It may be
/// used from several threads. Each call gives a whole answer or throws, and the next one connects anew.
class DatabaseSource : public Source
{
public:
    /// Connects, and detects hierarchies and measures. Of `options`, only those about times apply.
    DatabaseSource(const DatabaseAddress& address, const QString& table, const ImportOptions& options = {},
                   const Job& job = {});
    /// The same table with computed columns, ranges and merged keys. It asks the server nothing.
    DatabaseSource(const DatabaseSource& source, const Derivation& derivation);
    ~DatabaseSource() override;

    const Schema& schema() const override;
    /// Throws TooManyGroups past DatabaseAddress::maxGroups.
    Cube aggregate(const Query& query, const Job& job) const override;
    /// Records are sorted by all their columns, since a table has no order of its own.
    RecordPage records(const Selection& selection, std::int64_t offset, std::int64_t limit,
                       const Job& job) const override;

private:
    std::unique_ptr<RemoteTable> m_table;
    std::unique_ptr<Conditions> m_conditions;
};

/// The tables and views that the user may read, by the names that DatabaseSource takes.
QStringList listTables(const DatabaseAddress& address, const Job& job = {});

} // namespace reptile
