#pragma once

#include "engine/cube/source.h"

#include <optional>

namespace reptile
{

/// The number of a node, cluster or cell. Half the width of size_t, because there is one for each cell.
using Index = std::uint32_t;

struct IndexRange {
    Index begin = 0;
    Index end = 0;

    Index size() const { return end - begin; }
};

/// The paths that occur in the first levels of one hierarchy. Nodes are numbered within each level, in key
/// order, so the children of a node are consecutive.
class LevelTree
{
public:
    /// `paths` is a cube of exactly these levels.
    explicit LevelTree(const Cube& paths);

    std::size_t depth() const { return m_levels.size(); }
    const QString& levelName(std::size_t level) const { return m_levels[level].name; }
    QStringList levelNames() const;
    /// The distinct keys of a level. A key may stand under several parents.
    const QStringList& keys(std::size_t level) const { return m_levels[level].keys; }

    Index nodeCount(std::size_t level) const { return Index(m_levels[level].code.size()); }
    Index leafCount() const { return nodeCount(depth() - 1); }
    /// The nodes just above the leaves; a tree of one level has one, its root.
    Index parentCount() const { return Index(m_levels.back().firstChild.size() - 1); }

    Index code(std::size_t level, Index node) const { return m_levels[level].code[node]; }
    const QString& key(std::size_t level, Index node) const { return keys(level)[code(level, node)]; }
    const QString& leafKey(Index leaf) const { return key(depth() - 1, leaf); }
    Index parent(std::size_t level, Index node) const { return m_levels[level].parent[node]; }
    /// The node at `level` above a node of the level `from`.
    Index ancestor(Index node, std::size_t from, std::size_t level) const
    {
        for (; from > level; --from)
            node = parent(from, node);
        return node;
    }
    Index ancestor(Index leaf, std::size_t level) const { return ancestor(leaf, depth() - 1, level); }
    GroupKey path(Index leaf) const;
    QStringList pathKeys(Index leaf) const;

    /// The nodes of `level` under a node of the level above it, or under the root 0.
    IndexRange children(std::size_t level, Index parent) const
    {
        return {m_levels[level].firstChild[parent], m_levels[level].firstChild[parent + 1]};
    }
    std::optional<Index> child(std::size_t level, Index parent, Index code) const;
    /// The node reached by following `group`'s exact keys through the first `levels` levels.
    std::optional<Index> find(const GroupKey& group, std::size_t levels) const;

    std::size_t bytes() const;

private:
    struct Level {
        QString name;
        QStringList keys;
        std::vector<Index> code;
        std::vector<Index> parent;
        std::vector<Index> firstChild; ///< For each node of the level above, and one past the end.
    };
    std::vector<Level> m_levels;
};

} // namespace reptile
