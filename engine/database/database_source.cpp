#include "engine/database/database_source.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/database/conditions.h"
#include "engine/database/database_errors.h"
#include "engine/database/derived_rows.h"
#include "engine/database/result_cube.h"
#include "engine/database/table_survey.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

TimeOptions timeOptionsOf(const ImportOptions& options)
{
    // A database's keys, totals and remarks are always kept as they are.
    const ImportOptions applicable{.keepTimes = options.keepTimes,
                                   .ignoreTimeZones = options.ignoreTimeZones,
                                   .keepSpellings = options.keepSpellings,
                                   .keepTotals = options.keepTotals,
                                   .keepRemarks = options.keepRemarks};
    if (options != applicable)
        throw Error(Tr::tr(
            "Of the import options, only --keep-times and --ignore-time-zones apply to a database. To change types or reshape a table, create a view on the server and connect to that."));
    return {options.keepTimes, !options.ignoreTimeZones};
}

const RemoteColumn* measureColumn(const RemoteTable& table, const QString& name)
{
    if (name.isEmpty())
        return nullptr;
    const RemoteColumn* column = table.level(name).column;
    if (column->isNumeric())
        return column;
    if (table.schema.measures.isEmpty())
        throw Error(
            Tr::tr("The column “%1” does not hold numbers, so it cannot be a measure. Count rows instead.")
                .arg(name));
    throw Error(Tr::tr("The column “%1” does not hold numbers, so it cannot be a measure. Choose one of %2.")
                    .arg(name, quotedList(table.schema.measures, 10)));
}

/// One GROUP BY. Its outputs are the levels' values, and then the fields below.
class Aggregation
{
public:
    Aggregation(const RemoteTable& table, const Query& query)
        : m_table(table), m_measure(measureColumn(table, query.measure)),
          m_per(measureColumn(table, query.per)), m_names(query.levels)
    {
        for (const QString& name : query.levels) {
            m_levels.push_back(table.level(name));
            m_keys << m_levels.back().sql;
        }
    }

    Cube run(const Selection& selection, Conditions& conditions, const Job& job) const
    {
        const QByteArray where = conditions.where(selection, job);
        ResultRows rows = fetch(centredOn(m_measure ? m_measure->centre : 0), where, job);
        std::vector<Statistics> groups(rows.size());
        if (!read(rows, groups, job)) {
            if (const auto centres = ownCentres(groups, where)) {
                rows = fetch(*centres, where, job);
                groups.assign(rows.size(), {});
                read(rows, groups, job);
            }
        }
        for (std::size_t level = 0; level < m_levels.size() && where.isEmpty(); ++level)
            conditions.learn(m_levels[level], rows, level);
        return cubeFromRows(m_levels, rows, groups, job);
    }

private:
    enum Field { Rows, PerSum, Values, Sum, Min, Max, Squares, Deviations };

    static Dialect::GroupCentres centredOn(double centre)
    {
        return {{}, QByteArray::number(centre, 'g', 17)};
    }

    std::optional<Dialect::GroupCentres> ownCentres(const std::vector<Statistics>& groups,
                                                    const QByteArray& where) const
    {
        // One group needs no join, and current ClickHouse refuses a join whose keys are absent or constant.
        if (groups.size() > 1)
            return m_table.connection.dialect().groupCentres(m_table.sql, m_keys, *m_measure, where);
        const double mean = groups.front().value(Stat::Mean);
        return std::isfinite(mean) ? std::optional(centredOn(mean)) : std::nullopt;
    }

    ResultRows fetch(const Dialect::GroupCentres& centres, const QByteArray& where, const Job& job) const
    {
        const Dialect& dialect = m_table.connection.dialect();
        const int limit = m_table.connection.address().maxGroups;
        Select select{m_keys, "FROM " + m_table.sql + centres.join + where};
        select.outputs << "count(*)" << (m_per ? dialect.overValues("sum", *m_per) : "0");
        if (m_measure) {
            for (const char* function : {"count", "sum", "min", "max"})
                select.outputs << dialect.overValues(function, *m_measure);
            for (const QByteArray& output : dialect.spread(*m_measure, centres.centre))
                select.outputs << output;
        }
        if (!m_keys.isEmpty())
            select.clauses += " GROUP BY " + m_keys.join(", ") + " LIMIT " + QByteArray::number(limit + 1);
        try {
            ResultRows rows = m_table.connection.run(select, job);
            if (rows.size() <= std::size_t(limit))
                return rows;
        } catch (const TooManyGroups&) {
            // The server stopped at the limit, and does not know the levels' names.
        }
        throw TooManyGroups(
            Tr::tr(
                "Grouping by %1 gives more than %2 groups, which is the limit for a database. Add a filter, choose coarser levels, or raise the limit (max_groups=N in the address).")
                .arg(quotedList(m_names, 10), formatNumber(limit)));
    }

    /// False when a group's spread is so small beside its distance from the centre that rounding took it.
    bool read(const ResultRows& rows, std::vector<Statistics>& groups, const Job& job) const
    {
        constexpr double tolerance = 1e-7;
        bool isAccurate = true;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            job.checkpoint();
            const auto field = [&](Field which) { return rows.number(row, m_levels.size() + which); };
            Statistics& group = groups[row];
            group.rows = field(Rows);
            group.perSum = field(PerSum);
            group.values = m_measure ? field(Values) : 0;
            if (group.values == 0)
                continue;
            group.sum = field(Sum);
            group.min = field(Min);
            group.max = field(Max);
            const double range = group.max - group.min;
            if (group.values <= 2 || range == 0) {
                group.squaredDeviations = range * range / 2;
                continue;
            }
            const double squares = field(Squares);
            if (!std::isfinite(squares)) {
                group.squaredDeviations = std::numeric_limits<double>::infinity();
                isAccurate = false;
                continue;
            }
            const double deviations = field(Deviations);
            group.squaredDeviations = std::max(0.0, squares - deviations * deviations / group.values);
            const double rounding =
                std::numeric_limits<double>::epsilon() * std::sqrt(group.values) * squares;
            isAccurate &= rounding <= tolerance * group.squaredDeviations;
        }
        return isAccurate;
    }

    const RemoteTable& m_table;
    const RemoteColumn* m_measure;
    const RemoteColumn* m_per;
    QStringList m_names;
    std::vector<RemoteLevel> m_levels;
    QByteArrayList m_keys;
};

} // namespace

DatabaseSource::DatabaseSource(const DatabaseAddress& address, const QString& table,
                               const ImportOptions& options, const Job& job)
{
    job.report(Tr::tr("Connecting to %1").arg(address.account()));
    m_table = std::make_unique<RemoteTable>(address, table, timeOptionsOf(options), job);
    surveyTable(*m_table, job);
    m_conditions = std::make_unique<Conditions>(*m_table);
}

DatabaseSource::DatabaseSource(const DatabaseSource& source, const Derivation& derivation)
    : m_table(std::make_unique<RemoteTable>(*source.m_table)),
      m_conditions(std::make_unique<Conditions>(*m_table))
{
    deriveRows(*m_table, derivation);
}

DatabaseSource::~DatabaseSource() = default;

const Schema& DatabaseSource::schema() const
{
    return m_table->schema;
}

Cube DatabaseSource::aggregate(const Query& query, const Job& job) const
{
    return Aggregation(*m_table, query).run(query.selection, *m_conditions, job);
}

RecordPage DatabaseSource::records(const Selection& selection, std::int64_t offset, std::int64_t limit,
                                   const Job& job) const
{
    const Cube total = aggregate({.levels = {}, .selection = selection}, job);
    RecordPage page{schema().columns,
                    {},
                    std::max<std::int64_t>(offset, 0),
                    total.groups.empty() ? 0 : std::int64_t(total.groups.front().rows)};
    const std::int64_t count = std::min(limit, page.total - page.offset);
    if (count <= 0)
        return page;
    if (count > DatabaseAddress::defaultMaxGroups)
        throw Error(Tr::tr("At most %1 records can be read from a database at once. Ask for fewer.")
                        .arg(formatNumber(DatabaseAddress::defaultMaxGroups)));

    std::vector<RemoteLevel> levels;
    Select select;
    QByteArrayList order;
    for (const RemoteColumn& column : m_table->columns) {
        levels.push_back(m_table->level(column));
        select.outputs << levels.back().sql;
        order << (column.isNumeric() || column.isDate() ? column.sql : levels.back().sql);
    }
    select.outputs << "0";
    select.clauses = "FROM " + m_table->sql + m_conditions->where(selection, job) + " ORDER BY " +
                     order.join(", ") + " LIMIT " + QByteArray::number(count) + " OFFSET " +
                     QByteArray::number(page.offset);
    const ResultRows rows = m_table->connection.run(select, job);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        job.checkpoint();
        Record& record = page.records.emplace_back();
        for (std::size_t column = 0; column < levels.size(); ++column)
            record.fields << levels[column].keyOf(rows.bytes(row, column));
    }
    return page;
}

QStringList listTables(const DatabaseAddress& address, const Job& job)
{
    return tableNames(Connection(address), job);
}

} // namespace reptile
