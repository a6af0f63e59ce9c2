#include "engine/import/cells/rekeying.h"

#include "engine/import/bytes/dictionary.h"

namespace reptile
{

void replaceKeys(Column& column, const std::vector<std::string>& keys)
{
    Dictionary dictionary;
    std::vector<Code> translation;
    for (const std::string& key : keys)
        translation.push_back(dictionary.encode(key));
    column.keys = std::move(dictionary).takeKeys();
    column.codes.translate(translation);
}

void dropUnusedKeys(Table& table)
{
    for (Column& column : table.columns) {
        if (!column.isCoded)
            continue;
        const std::vector<Row> counts = column.codes.histogram(column.keys.size());
        if (std::find(counts.begin() + 1, counts.end(), 0) == counts.end())
            continue;
        KeyPool used;
        std::vector<Code> translation(counts.size());
        for (Code code = 1; code < counts.size(); ++code) {
            if (counts[code] == 0)
                continue;
            translation[code] = used.add(column.keys[code]);
            if (!column.keyValues.empty())
                column.keyValues[translation[code]] = column.keyValues[code];
        }
        column.keyValues.resize(std::min(column.keyValues.size(), used.size()));
        column.keys = std::move(used);
        column.codes.translate(translation);
    }
}

Column textColumn(const QString& name, const KeyPool& keys, std::span<const Code> codes)
{
    Column column{{name}, keys, {}, {}, true, {}};
    column.codes.append(codes, keys.size());
    return column;
}

QString freeColumnName(const Table& table, const QString& wanted)
{
    QString name = wanted;
    for (int copy = 2; table.column(name); ++copy)
        name = wanted + u'_' + QString::number(copy);
    return name;
}

} // namespace reptile
