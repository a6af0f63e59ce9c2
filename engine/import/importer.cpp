#include "engine/import/importer.h"

#include "engine/base/tr.h"
#include "engine/import/bytes/byte_stream.h"
#include "engine/import/cells/typing.h"
#include "engine/import/layout/file_reader.h"
#include "engine/import/layout/unpivot.h"
#include "engine/import/structure/hierarchy_detection.h"
#include "engine/import/structure/measure_checks.h"
#include "engine/import/structure/mixed_periods.h"
#include "engine/import/structure/row_checks.h"
#include "engine/import/structure/running_totals.h"
#include "engine/import/structure/summing_rows.h"
#include "engine/table/keys.h"
#include "engine/table/levels.h"

namespace reptile
{
namespace
{

void describeColumns(Table& table)
{
    table.schema.rows = std::int64_t(table.rowCount());
    table.schema.columns.assign(table.columns.begin(), table.columns.end());
}

void typeColumns(Table& table, ImportOptions options, ImportGuesses& guesses, const Job& job)
{
    describeColumns(table);
    for (const auto& [name, type] : options.columnTypes) {
        if (!table.column(name) && name != options.unpivotKey && name != options.unpivotValue)
            throw unknownColumn(table.schema, name);
    }
    if (!options.unpivotKey.isEmpty()) {
        for (const QString& name : guesses.periodColumns)
            options.columnTypes[name] = ColumnType::Number;
    }
    assignTypes(table, options, guesses, job);
}

void offerReshaping(Table& table, const ImportOptions& options, const ImportGuesses& guesses)
{
    const QStringList& periods = guesses.periodColumns;
    if (!periods.isEmpty() && options.unpivotKey.isEmpty()) {
        table.schema.notes.push_back(
            {"wide-file",
             Tr::tr(
                 "%n column(s), from “%1” to “%2”, are periods. To compare across time, unpivot them (--unpivot period=value).",
                 nullptr, int(periods.size()))
                 .arg(periods.first(), periods.last()),
             {},
             periods});
    }
    QStringList cumulative = guesses.runningTotals;
    cumulative.removeIf([&](const QString& name) { return options.differenced.contains(name); });
    if (!cumulative.isEmpty()) {
        table.schema.notes.push_back(
            {"cumulative",
             Tr::tr(
                 "These measures hardly ever fall, and may be cumulative: %1. Running totals can be replaced with their change per period (--difference).")
                 .arg(quotedList(cumulative)),
             {},
             cumulative});
    }
}

Table importTable(const QStringList& files, const ImportOptions& options, ImportGuesses& guesses,
                  const Job& job)
{
    Table table = readFiles(files, options, guesses, job);
    job.report(Tr::tr("Checking the rows"));
    noteDuplicateRows(table, job); // While times of day still tell rows apart.
    guesses.periodColumns = periodColumns(table, options);
    typeColumns(table, options, guesses, job);
    removeSummingRows(table, options, guesses, job);
    if (!options.unpivotKey.isEmpty())
        unpivot(table, options, guesses, job);
    if (options.allows(Guess::MixedPeriods))
        removeLongerPeriods(table, options, job);
    describeColumns(table);
    noteStrayCells(table, job);

    job.report(Tr::tr("Finding hierarchies"));
    detectStructure(table, job, options);
    noteBlankKeys(table, job);
    noteSentinels(table, job);
    noteUnlikeQuantities(table, job);
    const RunningTotals running = findRunningTotals(table, job);
    guesses.runningTotals = running.rising;
    // Running totals do not add up over time, so they make a poor default measure.
    std::ranges::stable_partition(table.schema.measures, [&](const QString& name) {
        return !running.rising.contains(name) || options.differenced.contains(name) ||
               (options.allows(Guess::Roles) && running.stocks.contains(name));
    });
    if (!options.differenced.isEmpty())
        differenceColumns(table, options.differenced, job);
    offerReshaping(table, options, guesses);
    return table;
}

} // namespace

std::shared_ptr<const Table> importFiles(const QStringList& files, const ImportOptions& options,
                                         ImportGuesses& guesses, const Job& job)
{
    if (files.isEmpty())
        throw Error(Tr::tr("No data file was given. Choose a CSV, .csv.gz or .xlsx file."));
    try {
        return std::make_shared<const Table>(importTable(files, options, guesses, job));
    } catch (const std::bad_alloc&) {
        throw Error(
            Tr::tr(
                "There is not enough memory to open “%1”. Close other programs, export fewer rows or columns, or load the table into a database and connect to that.")
                .arg(shownName(files.first())));
    }
}

std::shared_ptr<const Table> importFiles(const QStringList& files, const ImportOptions& options,
                                         const Job& job)
{
    ImportGuesses guesses;
    return importFiles(files, options, guesses, job);
}

} // namespace reptile
