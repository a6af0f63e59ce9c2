#include "engine/cube/cube_tools.h"

#include "engine/table/keys.h"

#include <QHash>

#include <algorithm>
#include <map>

namespace reptile
{

std::optional<QString> keyAt(const GroupKey& group, const QString& level)
{
    const auto found = std::ranges::find(group, level, &Coordinate::level);
    return found == group.end() ? std::nullopt : std::optional(found->key);
}

bool contains(const GroupKey& outer, const GroupKey& inner)
{
    return std::ranges::all_of(outer,
                               [&](const Coordinate& part) { return keyAt(inner, part.level) == part.key; });
}

QStringList keysOf(const Cube& cube, std::size_t group)
{
    QStringList keys;
    for (std::size_t level = 0; level < cube.levels.size(); ++level)
        keys << cube.key(level, group);
    return keys;
}

Statistics totalOf(const Cube& cube)
{
    Statistics total;
    for (const Statistics& group : cube.groups)
        total.merge(group);
    return total;
}

Cube cubeFrom(const QStringList& levels, const std::vector<std::pair<QStringList, Statistics>>& groups)
{
    Cube cube;
    std::vector<QHash<QString, std::uint32_t>> codeOfKey(std::size_t(levels.size()));
    for (qsizetype level = 0; level < levels.size(); ++level) {
        auto& codes = codeOfKey[std::size_t(level)];
        for (const auto& group : groups)
            codes.insert(group.first[level], 0);
        QStringList keys = codes.keys();
        std::ranges::sort(keys, keyLess);
        for (qsizetype code = 0; code < keys.size(); ++code)
            codes[keys[code]] = std::uint32_t(code);
        cube.levels.push_back({levels[level], keys, {}});
    }

    std::map<std::vector<std::uint32_t>, Statistics> sorted;
    for (const auto& [keys, statistics] : groups) {
        std::vector<std::uint32_t> codes;
        for (std::size_t level = 0; level < codeOfKey.size(); ++level)
            codes.push_back(codeOfKey[level].value(keys[qsizetype(level)]));
        sorted[codes].merge(statistics);
    }
    for (const auto& [codes, statistics] : sorted) {
        for (std::size_t level = 0; level < codes.size(); ++level)
            cube.levels[level].codes.push_back(codes[level]);
        cube.groups.push_back(statistics);
    }
    return cube;
}

std::size_t bytesOf(const QStringList& keys)
{
    constexpr std::size_t allocationOverhead = 32;
    std::size_t total = 0;
    for (const QString& key : keys)
        total += sizeof(QString) + allocationOverhead + sizeof(QChar) * std::size_t(key.size());
    return total;
}

std::size_t bytesOf(const Cube& cube)
{
    std::size_t total = sizeof(Statistics) * cube.groups.size();
    for (const CubeLevel& level : cube.levels)
        total += bytesOf(level.keys) + sizeof(std::uint32_t) * level.codes.size();
    return total;
}

} // namespace reptile
