#include "engine/cube/cube_store.h"

#include "engine/cube/absent_cells.h"
#include "engine/cube/cube_tools.h"
#include "engine/cube/row_pattern.h"

namespace reptile
{

CubeStore::CubeStore(std::shared_ptr<const Source> source, const QByteArray& sourceKey,
                     std::vector<Filter> filters, Cache& cache)
    : m_source(std::move(source)), m_filters(std::move(filters)), m_cache(cache), m_sourceKey(sourceKey),
      m_key(cacheKey(sourceKey))
{
    for (const Filter& filter : m_filters)
        m_key += cacheKey(filter.level, filter.key, filter.exclude);
}

CubeStore CubeStore::narrowed(const std::vector<Filter>& more) const
{
    std::vector<Filter> filters = m_filters;
    // The kept keys of one level are alternatives, so adding to them would narrow nothing.
    std::erase_if(filters, [&](const Filter& filter) {
        return !filter.exclude && std::ranges::any_of(more, [&](const Filter& other) {
            return !other.exclude && other.level == filter.level;
        });
    });
    filters.insert(filters.end(), more.begin(), more.end());
    return {m_source, m_sourceKey, std::move(filters), m_cache};
}

std::shared_ptr<const Cube> CubeStore::cube(const QStringList& levels, const Metric& metric,
                                            const GroupKey& where, const Job& job) const
{
    return m_cache.get(
        key("cube", levels, metric.measure, metric.per, groupCacheKey(where)),
        [&] {
            return m_source->aggregate({levels, metric.measure, metric.per, {m_filters, where}}, job);
        },
        [](const Cube& cube) { return bytesOf(cube); });
}

TreePointer CubeStore::tree(const QStringList& levels, const Job& job) const
{
    return m_cache.get(key("tree", levels), [&] {
        return LevelTree(m_source->aggregate({levels, {}, {}, {m_filters}}, job));
    });
}

QByteArray CubeStore::gridKey(const std::vector<Hierarchy>& axes, const Metric& metric) const
{
    QByteArray result = key("grid", metric.measure, metric.per);
    for (const Hierarchy& axis : axes)
        result += cacheKey(axis.levels, axis.isTime);
    return result;
}

GridPointer CubeStore::grid(const std::vector<Hierarchy>& axes, const Metric& metric, const Job& job) const
{
    return m_cache.get(gridKey(axes, metric), [&] {
        QStringList levels;
        std::vector<TreePointer> trees;
        std::optional<std::size_t> timeAxis;
        for (const Hierarchy& axis : axes) {
            levels << axis.levels;
            trees.push_back(tree(axis.levels, job));
            if (axis.isTime && (!timeAxis || trees.back()->leafCount() > trees[*timeAxis]->leafCount()))
                timeAxis = trees.size() - 1;
        }
        Grid result = gridFrom(m_source->aggregate({levels, metric.measure, metric.per, {m_filters}}, job),
                               trees, timeAxis);
        job.checkpoint();
        result.hasDrawnRows = rowsAreDrawn(result);
        // A second date follows the first, so most of their combinations cannot occur.
        if (std::ranges::count(axes, true, &Hierarchy::isTime) < 2)
            addAbsentCells(result);
        return result;
    });
}

QByteArray groupCacheKey(const GroupKey& group)
{
    QByteArray key;
    for (const Coordinate& part : group)
        key += cacheKey(part.level, part.key);
    return key;
}

} // namespace reptile
