#pragma once

#include "engine/cube/cache.h"
#include "engine/cube/grid.h"

namespace reptile
{

using GridPointer = std::shared_ptr<const Grid>;

/// Cubes, trees and grids of one source under one set of filters, remembered between complaints.
class CubeStore
{
public:
    /// `sourceKey` tells this source from all others that share the cache.
    CubeStore(std::shared_ptr<const Source> source, const QByteArray& sourceKey, std::vector<Filter> filters,
              Cache& cache);

    const Source& source() const { return *m_source; }
    const std::vector<Filter>& filters() const { return m_filters; }
    Cache& cache() const { return m_cache; }
    /// The same source and cache under further filters, whose kept keys must pass the present ones.
    CubeStore narrowed(const std::vector<Filter>& more) const;
    CubeStore unfiltered() const { return {m_source, m_sourceKey, {}, m_cache}; }

    /// A cache key for something else that is derived from these rows.
    template <typename... Parts>
    QByteArray key(const char* kind, const Parts&... parts) const
    {
        return cacheKey(m_key, QByteArray(kind), parts...);
    }

    std::shared_ptr<const Cube> cube(const QStringList& levels, const Metric& metric, const GroupKey& where,
                                     const Job& job) const;
    TreePointer tree(const QStringList& levels, const Job& job) const;
    /// Each axis is a hierarchy cut to the levels in the drill; the last is the drilled one.
    GridPointer grid(const std::vector<Hierarchy>& axes, const Metric& metric, const Job& job) const;
    QByteArray gridKey(const std::vector<Hierarchy>& axes, const Metric& metric) const;

private:
    std::shared_ptr<const Source> m_source;
    std::vector<Filter> m_filters;
    Cache& m_cache;
    QByteArray m_sourceKey;
    QByteArray m_key;
};

QByteArray groupCacheKey(const GroupKey& group);

} // namespace reptile
