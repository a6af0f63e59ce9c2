#pragma once

#include <QCache>
#include <QDataStream>
#include <QIODevice>

#include <memory>
#include <mutex>

namespace reptile
{

/// The bytes of several values, which tell apart any two different lists of them.
template <typename... Parts>
QByteArray cacheKey(const Parts&... parts)
{
    QByteArray key;
    QDataStream stream(&key, QIODevice::WriteOnly);
    (stream << ... << parts);
    return key;
}

/// Immutable values of any type within a bound on their memory; the least recently used goes first.
class Cache
{
public:
    explicit Cache(std::size_t bytes) : m_entries(qsizetype(bytes)) {}

    /// The value under `key`, which must differ between types. `make` returns it when it is not there, and
    /// `measure` its size in bytes.
    template <typename Make, typename Measure>
    auto get(const QByteArray& key, const Make& make, const Measure& measure)
    {
        using Value = decltype(make());
        if (const Entry entry = find(key))
            return std::static_pointer_cast<const Value>(entry);
        auto value = std::make_shared<const Value>(make());
        const std::scoped_lock lock(m_mutex);
        m_entries.insert(key, new Entry(value), qsizetype(measure(*value)) + key.size());
        return value;
    }

    template <typename Make>
    auto get(const QByteArray& key, const Make& make)
    {
        return get(key, make, [](const auto& value) { return value.bytes(); });
    }

    void clear()
    {
        const std::scoped_lock lock(m_mutex);
        m_entries.clear();
    }

    std::size_t bytes() const
    {
        const std::scoped_lock lock(m_mutex);
        return std::size_t(m_entries.totalCost());
    }

private:
    using Entry = std::shared_ptr<const void>;

    Entry find(const QByteArray& key)
    {
        const std::scoped_lock lock(m_mutex);
        const Entry* entry = m_entries.object(key);
        return entry ? *entry : nullptr;
    }

    mutable std::mutex m_mutex;
    QCache<QByteArray, Entry> m_entries;
};

} // namespace reptile
