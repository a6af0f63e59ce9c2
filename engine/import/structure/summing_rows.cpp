#include "engine/import/structure/summing_rows.h"

#include "engine/import/cells/rekeying.h"
#include "engine/import/structure/aggregate_keys.h"
#include "engine/import/structure/measure_ranking.h"
#include "engine/import/structure/outline_rows.h"
#include "engine/import/structure/summary_rows.h"
#include "engine/import/structure/total_rows.h"

namespace reptile
{

void removeSummingRows(Table& table, const ImportOptions& options, const ImportGuesses& guesses,
                       const Job& job)
{
    std::vector<Role> roles = columnRoles(table, options, job);
    RankedMeasures measures = rankMeasures(table, roles, options);
    if (measures.names.isEmpty())
        return;
    const bool takesAll = options.allows(Guess::Totals) && !options.keepTotals;
    if (takesAll && unfoldOutline(table, roles, *table.column(measures.names.first())))
        return;
    const std::size_t rows = table.rowCount();
    if (takesAll && hasTotalBelowSummary(table, roles))
        removeSummaryRows(table, roles, *table.column(measures.names.first()));
    removeTotalRows(table, roles, measures.names, options, job);
    if (takesAll)
        removeSummaryRows(table, roles, *table.column(measures.names.first()));
    if (takesAll && table.rowCount() < rows)
        dropUnusedKeys(table);
    // A wide file has its settings side by side.
    const QStringList compared =
        guesses.periodColumns.isEmpty() ? measures.names.first(1) : guesses.periodColumns;
    const auto addsUp = [&](const QString& name) {
        return measures.names.contains(name) && !measures.averaged.contains(name);
    };
    QStringList amounts;
    std::ranges::copy_if(compared, std::back_inserter(amounts), addsUp);
    if (!options.keepTotals && !amounts.isEmpty())
        removeAggregateKeys(table, roles, amounts, options, job);
}

} // namespace reptile
