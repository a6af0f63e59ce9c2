#include "engine/features/auxiliary_table.h"

#include "engine/table/keys.h"
#include "engine/table/levels.h"

#include <QSet>

#include <algorithm>

namespace reptile
{
namespace
{

/// The level of the data that has this name, or that is the date part of this name.
std::optional<QString> levelNamed(const QString& column, const Schema& schema, const QStringList& levels)
{
    QStringList candidates = levels;
    for (const ColumnInfo& info : schema.columns)
        if (!schema.measures.contains(info.name))
            candidates << info.name;
    if (candidates.contains(column))
        return column;
    for (const QString& candidate : candidates)
        if (foldKey(candidate) == foldKey(column))
            return candidate;
    for (const ColumnInfo& info : schema.columns)
        if (const QString part = info.name + u'.' + foldKey(column); levelType(schema, part))
            return part;
    return std::nullopt;
}

QSet<QString> foldedKeys(const Cube& cube)
{
    QSet<QString> keys;
    for (const QString& key : cube.levels.front().keys)
        keys << foldKey(key);
    return keys;
}

/// The level most of whose keys occur in a column, for a column that is named differently.
std::optional<QString> levelLike(const QSet<QString>& keys, const CubeStore& data, const QStringList& levels,
                                 const Job& job)
{
    std::optional<QString> best;
    double bestShare = 0.5;
    for (const QString& level : levels) {
        QSet<QString> own = foldedKeys(*data.cube({level}, {}, {}, job));
        const auto count = double(own.size());
        if (const double share = double(own.intersect(keys).size()) / count; share > bestShare) {
            best = level;
            bestShare = share;
        }
    }
    return best;
}

std::vector<AuxiliaryKey> suggestKeys(const AuxiliarySpec& spec, const Source& rows, const CubeStore& data,
                                      QStringList levels, const Job& job)
{
    const Schema& schema = rows.schema();
    std::vector<AuxiliaryKey> keys;
    QStringList unnamed;
    for (const ColumnInfo& column : schema.columns) {
        if (spec.measures.contains(column.name))
            continue;
        const std::optional<QString> level = levelNamed(column.name, data.source().schema(), levels);
        if (level && std::ranges::find(keys, *level, &AuxiliaryKey::level) == keys.end())
            keys.push_back({*level, column.name});
        else if (!schema.measures.contains(column.name))
            unnamed << column.name;
    }
    for (const AuxiliaryKey& key : keys)
        levels.removeAll(key.level);
    for (const QString& column : unnamed) {
        if (const auto level = levelLike(foldedKeys(rows.aggregate({{column}}, job)), data, levels, job)) {
            keys.push_back({*level, column});
            levels.removeAll(*level);
        }
    }
    return keys;
}

} // namespace

AuxiliaryMatch suggestJoin(const AuxiliarySpec& spec, const Source& rows, const CubeStore& data,
                           const QStringList& levels, const Job& job)
{
    AuxiliaryMatch match;
    match.file = spec.file;
    for (const ColumnInfo& column : rows.schema().columns) {
        match.columns << column.name;
        if (column.type == ColumnType::Number)
            match.numericColumns << column.name;
    }
    match.keys = spec.keys.empty() ? suggestKeys(spec, rows, data, levels, job) : spec.keys;
    match.measures = spec.measures;
    if (match.measures.isEmpty())
        for (const QString& column : match.numericColumns)
            if (std::ranges::find(match.keys, column, &AuxiliaryKey::column) == match.keys.end())
                match.measures << column;

    if (match.columns.size() == 2 && match.keys.size() == 1 && spec.measures.isEmpty()) {
        const auto keysIn = [&](qsizetype column) {
            return foldedKeys(rows.aggregate({{match.columns[column]}}, job));
        };
        const qsizetype other = match.keys.front().column == match.columns[0] ? 1 : 0;
        const QSet<QString> listed = keysIn(other);
        const QSet<QString> known = foldedKeys(*data.cube({match.keys.front().level}, {}, {}, job));
        const bool isText = !match.numericColumns.contains(match.columns[other]);
        // Numbers are neighbours only if they are all codes of the level, or a measure could pass for them.
        match.listsNeighbours =
            isText ? known.intersects(listed) : known.contains(listed) && 2 * listed.size() > known.size();
        if (match.listsNeighbours)
            match.measures.clear();
    }
    return match;
}

} // namespace reptile
