#include "engine/database/conditions.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/database/database_errors.h"
#include "engine/table/keys.h"

#include <unordered_set>

namespace reptile
{
namespace
{

constexpr std::size_t mostListedValues = 100'000;

/// Whether each key is the stored value itself. A decimal can be stored as 1.5 and as 1.50.
bool hasLiteralKeys(const RemoteLevel& level)
{
    return level.column->kind <= ValueKind::Integer;
}

} // namespace

void Conditions::Values::add(const Values& other)
{
    values << other.values;
    hasNull |= other.hasNull;
}

QByteArray Conditions::where(const Selection& selection, const Job& job)
{
    const std::scoped_lock lock(m_mutex);
    std::map<std::pair<QString, bool>, QStringList> keysOfFilters;
    for (const Filter& filter : selection.filters)
        keysOfFilters[{filter.level, filter.exclude}] << filter.key;
    QByteArrayList tests = m_table.conditions;
    for (const auto& [filter, keys] : keysOfFilters)
        tests << (filter.second ? "NOT " : "") + matches(m_table.level(filter.first), keys, job);
    for (const auto& [level, key] : selection.where)
        tests << matches(m_table.level(level), {key}, job);
    return tests.isEmpty() ? QByteArray() : " WHERE " + tests.join(" AND ");
}

void Conditions::learn(const RemoteLevel& level, const ResultRows& rows, std::size_t column)
{
    const std::scoped_lock lock(m_mutex);
    if (rows.size() <= mostListedValues && !m_known.contains(level.name))
        m_known[level.name] = valuesOfKeys(level, rows, column);
}

Conditions::ValuesOfKeys Conditions::valuesOfKeys(const RemoteLevel& level, const ResultRows& rows,
                                                  std::size_t column)
{
    ValuesOfKeys result;
    std::unordered_set<std::string_view> seen;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::string_view value = rows.bytes(row, column);
        if (rows.isNull(row, column))
            result[{}].hasNull = true;
        else if (seen.insert(value).second)
            result[level.keyOf(value)].values << QByteArrayView(value).toByteArray();
    }
    return result;
}

QByteArray Conditions::matches(const RemoteLevel& level, const QStringList& keys, const Job& job)
{
    Values all;
    for (const QString& key : keys)
        all.add(valuesOf(level, key, job));
    return level.isOneOf(all.values, all.hasNull);
}

Conditions::Values Conditions::valuesOf(const RemoteLevel& level, const QString& key, const Job& job)
{
    if (key.isEmpty() && hasLiteralKeys(level))
        return {level.column->kind == ValueKind::Integer ? QByteArrayList() : QByteArrayList{""}, true};
    ValuesOfKeys& known = m_known[level.name];
    if (known.contains(key))
        return known[key];
    if (occursLiterally(level, key, job))
        return known[key] = {{key.toUtf8()}};

    const std::optional<ValuesOfKeys> all = allValues(level, job);
    if (!all && !hasLiteralKeys(level))
        throw Error(
            Tr::tr(
                "“%1” has more than %2 different values, which is too many to select one of them in a database. Choose a coarser level.")
                .arg(level.name, formatNumber(mostListedValues)));
    if (!all)
        return known[key] = {};
    known.insert(*all);
    if (all->contains(key))
        return known[key];

    const QString folded = foldKey(key);
    bool isNumber = false;
    const double number = key.toDouble(&isNumber);
    Values alike;
    Values equal;
    for (const auto& [other, values] : all->asKeyValueRange()) {
        job.checkpoint();
        bool isOtherNumber = false;
        if (foldKey(other) == folded)
            alike.add(values);
        else if (isNumber && other.toDouble(&isOtherNumber) == number && isOtherNumber)
            equal.add(values);
    }
    return known[key] = alike.values.isEmpty() && !alike.hasNull ? equal : alike;
}

bool Conditions::occursLiterally(const RemoteLevel& level, const QString& key, const Job& job) const
{
    const bool isInteger =
        QString::number(key.toLongLong()) == key || QString::number(key.toULongLong()) == key;
    // PostgreSQL cannot take a NUL even as a literal.
    if (!hasLiteralKeys(level) || key.contains(QChar::Null) ||
        (level.column->kind == ValueKind::Integer && !isInteger))
        return false;
    const QByteArray condition = level.isOneOf({key.toUtf8()}, false);
    return m_table.connection
               .run({{"1", "2"}, "FROM " + m_table.sql + " WHERE " + condition + " LIMIT 1"}, job)
               .size() > 0;
}

std::optional<Conditions::ValuesOfKeys> Conditions::allValues(const RemoteLevel& level, const Job& job) const
{
    try {
        const ResultRows rows =
            m_table.connection.run({{level.sql, "count(*)"},
                                    "FROM " + m_table.sql + " GROUP BY " + level.sql + " LIMIT " +
                                        QByteArray::number(qint64(mostListedValues) + 1)},
                                   job);
        return rows.size() > mostListedValues ? std::nullopt : std::optional(valuesOfKeys(level, rows, 0));
    } catch (const TooManyGroups&) {
        return std::nullopt;
    }
}

} // namespace reptile
