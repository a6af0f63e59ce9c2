#pragma once

#include "engine/cube/source.h"
#include "engine/database/remote_table.h"

#include <QHash>

#include <map>
#include <mutex>

namespace reptile
{

/// Turns selections into SQL. A key stands for the stored values that it matches by the rules of Filter, and
/// what the server has said about those is remembered. It may be used from several threads.
class Conditions
{
public:
    explicit Conditions(const RemoteTable& table) : m_table(table) {}

    /// " WHERE ...", or nothing.
    QByteArray where(const Selection& selection, const Job& job);
    /// Takes all values of a level from the answer to a query without conditions, which saves asking for
    /// them.
    void learn(const RemoteLevel& level, const ResultRows& rows, std::size_t column);

private:
    struct Values {
        QByteArrayList values;
        bool hasNull = false;

        void add(const Values& other);
    };
    using ValuesOfKeys = QHash<QString, Values>;

    static ValuesOfKeys valuesOfKeys(const RemoteLevel& level, const ResultRows& rows, std::size_t column);
    QByteArray matches(const RemoteLevel& level, const QStringList& keys, const Job& job);
    Values valuesOf(const RemoteLevel& level, const QString& key, const Job& job);
    bool occursLiterally(const RemoteLevel& level, const QString& key, const Job& job) const;
    std::optional<ValuesOfKeys> allValues(const RemoteLevel& level, const Job& job) const;

    const RemoteTable& m_table;
    std::mutex m_mutex;
    std::map<QString, ValuesOfKeys> m_known; ///< By level.
};

} // namespace reptile
