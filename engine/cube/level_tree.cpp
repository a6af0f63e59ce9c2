#include "engine/cube/level_tree.h"

#include "engine/cube/cube_tools.h"

#include <algorithm>

namespace reptile
{

LevelTree::LevelTree(const Cube& paths)
{
    std::vector<Index> nodeOfPath(paths.groups.size(), 0);
    for (const CubeLevel& source : paths.levels) {
        Level level{source.name, source.keys, {}, {}, {}};
        for (std::size_t path = 0; path < nodeOfPath.size(); ++path) {
            const bool newParent = level.parent.empty() || level.parent.back() != nodeOfPath[path];
            if (newParent)
                level.firstChild.push_back(Index(level.code.size()));
            if (newParent || level.code.back() != source.codes[path]) {
                level.code.push_back(source.codes[path]);
                level.parent.push_back(nodeOfPath[path]);
            }
            nodeOfPath[path] = Index(level.code.size() - 1);
        }
        level.firstChild.push_back(Index(level.code.size()));
        m_levels.push_back(std::move(level));
    }
}

QStringList LevelTree::levelNames() const
{
    QStringList names;
    for (const Level& level : m_levels)
        names << level.name;
    return names;
}

GroupKey LevelTree::path(Index leaf) const
{
    GroupKey group;
    for (std::size_t level = 0; level < depth(); ++level)
        group.push_back({levelName(level), key(level, ancestor(leaf, level))});
    return group;
}

QStringList LevelTree::pathKeys(Index leaf) const
{
    QStringList result;
    for (std::size_t level = 0; level < depth(); ++level)
        result << key(level, ancestor(leaf, level));
    return result;
}

std::optional<Index> LevelTree::child(std::size_t level, Index parent, Index code) const
{
    const std::vector<Index>& codes = m_levels[level].code;
    const IndexRange range = children(level, parent);
    // Siblings often have consecutive codes, which spares the search.
    if (const Index guess = range.begin + code - codes[range.begin];
        guess >= range.begin && guess < range.end && codes[guess] == code)
        return guess;
    const auto found = std::lower_bound(codes.begin() + range.begin, codes.begin() + range.end, code);
    if (found == codes.begin() + range.end || *found != code)
        return std::nullopt;
    return Index(found - codes.begin());
}

std::optional<Index> LevelTree::find(const GroupKey& group, std::size_t levels) const
{
    std::optional<Index> node = 0;
    for (std::size_t level = 0; node && level < levels; ++level) {
        const std::optional<QString> wanted = keyAt(group, levelName(level));
        const qsizetype wantedCode = wanted ? keys(level).indexOf(*wanted) : -1;
        node = wantedCode < 0 ? std::nullopt : child(level, *node, Index(wantedCode));
    }
    return node;
}

std::size_t LevelTree::bytes() const
{
    std::size_t total = 0;
    for (const Level& level : m_levels)
        total += bytesOf(level.keys) + 3 * sizeof(Index) * level.code.size();
    return total;
}

} // namespace reptile
