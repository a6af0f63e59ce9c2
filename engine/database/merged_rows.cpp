#include "engine/database/merged_rows.h"

#include "engine/base/tr.h"
#include "engine/database/database_errors.h"

#include <QRegularExpression>

#include <utility>

namespace reptile
{
namespace
{

/// Also in their Replicated, Shared and Versioned forms.
constexpr auto mergingEngines = "(Replacing|Collapsing|Aggregating|Coalescing)MergeTree";
/// Its sums are right unmerged. FINAL would drop the rows that are 0 in whichever columns a query happens to
/// read.
constexpr auto summingEngine = "SummingMergeTree";
constexpr auto indirectEngines = "^(Distributed|Merge|Buffer|MaterializedView|View)$";

bool mentions(const QString& text, const char* pattern)
{
    return text.contains(QRegularExpression(pattern));
}

/// The definition, followed by those of the tables that it names on this server, and so on.
QString withSources(QString definitions, const Connection& connection, const Job& job)
{
    const QByteArray engines = QByteArray(mergingEngines) + '|' + summingEngine + '|' + indirectEngines;
    const ResultRows tables =
        connection.run({{"name", "create_table_query"},
                        "FROM system.tables WHERE match(engine, " + connection.dialect().text(engines) + ')'},
                       job);
    std::vector<bool> isReached(tables.size());
    for (QString unread = definitions; !unread.isEmpty(); definitions += unread) {
        const QString text = std::exchange(unread, {});
        for (std::size_t row = 0; row < tables.size(); ++row) {
            job.checkpoint();
            const QString name = tables.text(row, 0);
            // As in db.name, Merge(db, '^name') or Distributed(cluster, db, 'name'), there also unquoted.
            const QString pattern =
                QString("[.'^]`?%1(?!\\w)|, `?%1`?[,)]").arg(QRegularExpression::escape(name));
            if (isReached[row] || !text.contains(name) || !text.contains(QRegularExpression(pattern)))
                continue;
            isReached[row] = true;
            unread += u'\n' + tables.text(row, 1);
        }
    }
    return definitions;
}

/// Only the server can tell, because the tables behind this one may be on other shards.
bool takesFinal(const RemoteTable& table, const Job& job)
{
    // All columns, because version 18.16 fails on rows from a shard that lack the keys by which it merged
    // them.
    Select firstRow{{"0"}, "FROM " + table.sql + " FINAL LIMIT 1"};
    for (const RemoteColumn& column : table.columns)
        firstRow.outputs << column.sql;
    try {
        table.connection.run(firstRow, job);
        return true;
    } catch (const FinalRefused&) {
        return false;
    }
}

/// FINAL does not reach through a view. The setting `final` does, where the server has it and lets it be
/// changed.
void mergeBehindView(RemoteTable& view, const QString& definitions, const Job& job)
{
    view.connection.askForMergedRows();
    if (!mentions(definitions, mergingEngines) || definitions.contains(" FINAL"))
        return;
    if (view.connection.run({{"1", "2"}, "FROM system.settings WHERE name = 'final' AND value = '1'"}, job)
            .size() == 0)
        view.schema.notes.push_back(
            {"unmerged-rows",
             Tr::tr(
                 "This view reads a table without FINAL, so rows that are not merged yet may count twice. Add FINAL to the view, or connect to that table.")});
}

} // namespace

void readMergedRows(RemoteTable& table, const QString& schema, const QString& name, const Job& job)
{
    const Dialect& dialect = table.connection.dialect();
    const ResultRows described =
        table.connection.run({{"engine", "create_table_query"},
                              "FROM system.tables WHERE database = " + dialect.text(schema.toUtf8()) +
                                  " AND name = " + dialect.text(name.toUtf8())},
                             job);
    if (described.size() == 0)
        return;
    const QString engine = described.text(0, 0);
    if (mentions(engine, mergingEngines))
        table.sql += " FINAL";
    if (!mentions(engine, indirectEngines))
        return;
    const QString definitions = withSources(described.text(0, 1), table.connection, job);
    if (mentions(definitions, summingEngine) && !mentions(definitions, mergingEngines))
        return;
    if (engine == "View")
        mergeBehindView(table, definitions, job);
    else if (takesFinal(table, job))
        table.sql += " FINAL";
}

} // namespace reptile
