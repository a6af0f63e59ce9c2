#include "engine/project/derived_source.h"

#include "engine/base/tr.h"
#include "engine/cube/table_source.h"
#include "engine/database/database_source.h"
#include "engine/derive/derived_table.h"
#include "engine/explain/position.h"
#include "engine/project/session.h"
#include "engine/table/levels.h"

namespace reptile
{
namespace
{

void checkMergedColumn(const Schema& schema, const KeyMerge& merge)
{
    if (!levelType(schema, merge.column))
        throw unknownColumn(schema, merge.column);
    if (!canMergeKeys(schema, merge.column))
        throw Error(
            Tr::tr("“%1” holds dates or amounts, and only names and codes can be merged.").arg(merge.column));
    if (merge.key.isEmpty() || merge.into.isEmpty())
        throw Error(Tr::tr("The blank key of “%1” cannot be merged with another.").arg(merge.column));
}

/// Follows chains, so that a key which was renamed twice ends with its last name.
void addMerge(std::vector<KeyMerge>& merges, KeyMerge added)
{
    const GroupKey ends =
        withKeysMerged(GroupKey{{added.column, added.key}, {added.column, added.into}}, merges);
    added = {added.column, ends.front().key, ends.back().key};
    if (added.key == added.into)
        return;
    for (KeyMerge& merge : merges) {
        if (merge.column == added.column && merge.into == added.key)
            merge.into = added.into;
    }
    merges.push_back(added);
}

/// Next month's file may lack the old name, so a key that does not occur is no error.
void addMerges(Derivation& derivation, const std::vector<KeyMerge>& wanted, const CubeStore& store,
               const Job& job)
{
    for (const KeyMerge& merge : wanted) {
        checkMergedColumn(derivation.schema, merge);
        const TreePointer tree = store.tree({merge.column}, job);
        const auto spellings = [&](const QString& key) {
            try {
                return matchingKeys(tree->keys(0), {merge.column, key});
            } catch (const Error& unknown) {
                derivation.schema.notes.push_back(
                    {"idle-merge",
                     Tr::tr("A key that was to be merged does not occur. %1").arg(unknown.message()),
                     {},
                     {merge.column}});
                return QStringList{key};
            }
        };
        const QString into = spellings(merge.into).first();
        for (const QString& key : spellings(merge.key))
            addMerge(derivation.merges, {merge.column, key, into});
    }
    std::erase_if(derivation.merges, [&](const KeyMerge& merge) {
        const TreePointer tree = store.tree({merge.column}, job);
        return !tree->keys(0).contains(merge.key) || !tree->keys(0).contains(merge.into);
    });
}

} // namespace

QByteArray derivationKey(const Analysis& analysis)
{
    QByteArray key;
    for (const ComputedColumn& column : analysis.columns)
        key += cacheKey(0, column.name, column.formula);
    for (const RangeFilter& range : analysis.ranges)
        key += cacheKey(1, range.column, int(range.comparison), range.bound);
    for (const KeyMerge& merge : analysis.merges)
        key += cacheKey(2, merge.column, merge.key, merge.into);
    return key;
}

DerivedSource deriveSource(const Analysis& analysis, const CubeStore& store, const Job& job)
{
    const Source& rows = store.source();
    Derivation derivation{rows.schema()};
    addMerges(derivation, analysis.merges, store, job);
    for (const ComputedColumn& column : analysis.columns) {
        try {
            derivation.addColumn(column);
        } catch (const FormulaError& error) {
            throw error.inFormulaOf(column.name);
        }
    }
    for (const RangeFilter& range : analysis.ranges)
        derivation.addRange(range);

    DerivedSource derived{{}, nullptr, derivation.merges};
    if (const auto* database = dynamic_cast<const DatabaseSource*>(&rows)) {
        derived.rows = std::make_shared<DatabaseSource>(*database, derivation);
    } else {
        const Table& table = *dynamic_cast<const TableSource&>(rows).table();
        derived.rows =
            std::make_shared<TableSource>(std::make_shared<Table>(derivedTable(table, derivation, job)));
    }
    return derived;
}

void readRangesAsKeys(Analysis& analysis, const Schema& schema)
{
    std::erase_if(analysis.ranges, [&](const RangeFilter& range) {
        const QString sign = comparisonSigns.at(std::size_t(range.comparison));
        const QString name = range.column + sign.front();
        const bool isKey = sign.endsWith(u'=') && !levelType(schema, range.column) && levelType(schema, name);
        if (isKey)
            analysis.filters.push_back({name, range.bound});
        return isKey;
    });
}

Analysis withMerge(Analysis analysis, const KeyMerge& merge)
{
    if (std::ranges::count(analysis.merges, merge) == 0)
        analysis.merges.push_back(merge);
    analysis.filters = withKeysMerged(analysis.filters, {merge});
    for (Complaint& complaint : analysis.trail)
        complaint.where = withKeysMerged(complaint.where, {merge});
    return analysis;
}

} // namespace reptile
