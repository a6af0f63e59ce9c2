#include "engine/cube/table_source.h"

#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/cube/table_source_levels.h"
#include "engine/table/grouping.h"
#include "engine/table/keys.h"
#include "engine/table/levels.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace reptile
{
namespace
{

constexpr std::size_t batchRows = 2048;
/// Their statistics fit in the cache, and are not worth a thread.
constexpr Code fewGroups = 1 << 14;

const Column* numericColumn(const Table& table, const QString& name)
{
    if (name.isEmpty())
        return nullptr;
    const std::optional<ColumnType> type = levelType(table.schema, name);
    if (!type)
        throw unknownColumn(table.schema, name);
    if (*type == ColumnType::Number)
        return table.column(name);
    if (table.schema.measures.isEmpty()) {
        throw Error(
            Tr::tr(
                "The column “%1” does not hold numbers, so it cannot be a measure. Count rows instead, or import it as numbers.")
                .arg(name));
    }
    throw Error(Tr::tr("The column “%1” does not hold numbers, so it cannot be a measure. Choose one of %2.")
                    .arg(name, quotedList(table.schema.measures, 10)));
}

void addValue(Statistics& group, double value)
{
    // Welford's update, written with the sum so that the division is not in the chain of dependencies.
    const double count = group.values;
    const double gap = count * value - group.sum;
    group.squaredDeviations += count > 0 ? gap * gap / (count * (count + 1)) : 0;
    group.values = count + 1;
    group.sum += value;
    group.min = std::min(group.min, value);
    group.max = std::max(group.max, value);
}

/// Adds rows to the statistics of their groups.
struct Accumulator {
    const RowSet& rows;
    const Buffer<Code>& groupOfRow;
    const Column* measure;
    const Column* per;
    const Job& job;

    const double* read(const Column* column, std::size_t first, std::size_t count, double* scratch) const
    {
        if (!column)
            return nullptr;
        if (rows.isWhole())
            return column->numbers(first, count, scratch);
        column->gatherNumbers(rows.listed().subspan(first, count), scratch);
        return scratch;
    }

    /// Takes those rows from `begin` to `end` whose group is one of the `groupCount` from `firstGroup` on.
    void add(std::size_t begin, std::size_t end, Code firstGroup, Code groupCount, Statistics* groups) const
    {
        std::array<double, batchRows> valueScratch;
        std::array<double, batchRows> perScratch;
        std::array<std::uint16_t, batchRows> taken;
        for (std::size_t first = begin; first < end; first += batchRows) {
            job.checkpoint();
            const std::size_t count = std::min(batchRows, end - first);
            const Code* ids = groupOfRow.data() + first;
            std::size_t takenCount = 0;
            for (std::size_t index = 0; index < count; ++index) {
                taken[takenCount] = std::uint16_t(index);
                takenCount += ids[index] - firstGroup < groupCount;
            }
            const double* values = read(measure, first, count, valueScratch.data());
            const double* perValues = read(per, first, count, perScratch.data());
            for (const std::size_t index : std::span(taken.data(), takenCount)) {
                Statistics& group = groups[ids[index]];
                ++group.rows;
                if (values && !std::isnan(values[index]))
                    addValue(group, values[index]);
                if (perValues && !std::isnan(perValues[index]))
                    group.perSum += perValues[index];
            }
        }
    }
};

/// Without a measure, counters that stay in the cache do for the statistics.
std::vector<Statistics> countRows(const Grouping& grouping, const Job& job)
{
    if (grouping.groupCount == 1)
        return {{.rows = double(grouping.groupOfRow.size())}};
    std::vector<Row> counts(grouping.groupCount);
    for (std::size_t first = 0; first < grouping.groupOfRow.size(); first += batchRows) {
        job.checkpoint();
        const std::span rest = std::span(grouping.groupOfRow).subspan(first);
        for (const Code group : rest.first(std::min(batchRows, rest.size())))
            ++counts[group];
    }
    std::vector<Statistics> groups;
    groups.reserve(counts.size());
    for (const Row count : counts) {
        if (groups.size() % batchRows == 0)
            job.checkpoint();
        groups.push_back({.rows = double(count)});
    }
    return groups;
}

/// Few groups: each of a fixed number of parts of the rows has statistics of its own, merged in order.
/// Many groups: each thread owns a range of them. Neither result depends on the number of threads.
std::vector<Statistics> accumulate(const Accumulator& accumulator, Code groupCount)
{
    constexpr std::size_t mostParts = 16;
    const std::size_t rowCount = accumulator.rows.size();
    const std::size_t parts = std::clamp<std::size_t>(rowCount >> 17, 1, mostParts);

    std::vector<Statistics> groups;
    groups.reserve(groupCount);
    while (groups.size() < groupCount) {
        accumulator.job.checkpoint();
        groups.resize(std::min<std::size_t>(groupCount, groups.size() + (1 << 16)));
    }
    if (parts == 1) {
        accumulator.add(0, rowCount, 0, groupCount, groups.data());
    } else if (groupCount <= fewGroups) {
        std::vector<std::vector<Statistics>> partial(parts);
        parallelFor(parts, [&](std::size_t part) {
            partial[part].resize(groupCount);
            accumulator.add(rowCount * part / parts, rowCount * (part + 1) / parts, 0, groupCount,
                            partial[part].data());
        });
        for (const std::vector<Statistics>& part : partial) {
            for (Code group = 0; group < groupCount; ++group)
                groups[group].merge(part[group]);
        }
    } else {
        parallelBlocks(groupCount, groupCount / std::size_t(threadCount()) + 1,
                       [&](std::size_t begin, std::size_t end) {
                           accumulator.add(0, rowCount, Code(begin), Code(end - begin), groups.data());
                       });
    }
    for (Statistics& group : groups) {
        if (group.min == group.max)
            group.squaredDeviations = 0; // Rounding in the sum must not give equal values a spread.
    }
    return groups;
}

/// Turns ranks among all of a level's keys into codes among those that occur.
CubeLevel cubeLevel(const QString& name, const TableLevel& level, std::vector<Code> ranks)
{
    std::vector<Code> codeOfRank(std::size_t(level.keys.size()));
    for (const Code rank : ranks)
        codeOfRank[rank] = 1;
    QStringList keys;
    for (std::size_t rank = 0; rank < codeOfRank.size(); ++rank) {
        if (std::exchange(codeOfRank[rank], Code(keys.size())))
            keys << level.keys[qsizetype(rank)];
    }
    if (keys.size() < level.keys.size())
        std::ranges::transform(ranks, ranks.begin(), [&](Code rank) { return codeOfRank[rank]; });
    return {name, keys, std::move(ranks)};
}

} // namespace

TableSource::TableSource(std::shared_ptr<const Table> table)
    : m_table(std::move(table)), m_levels(std::make_unique<LevelCache>(*m_table))
{
}

TableSource::~TableSource() = default;

const Schema& TableSource::schema() const
{
    return m_table->schema;
}

RowSet TableSource::select(const Selection& selection, const Job& job) const
{
    return m_levels->select(selection, job);
}

Grouping TableSource::group(const QStringList& levels, const RowSet& rows, const Job& job) const
{
    std::vector<GroupingKey> keys;
    for (const QString& name : levels) {
        const TableLevel& level = m_levels->level(name, job);
        keys.push_back({level.codes, Code(level.keys.size()), level.rankOfCode});
    }
    return groupRows(keys, rows, job);
}

Cube TableSource::aggregate(const Query& query, const Job& job) const
{
    return aggregateRows(query, select(query.selection, job), job);
}

Cube TableSource::aggregateRows(const Query& query, const RowSet& rows, const Job& job) const
{
    const Column* measure = numericColumn(*m_table, query.measure);
    const Column* per = numericColumn(*m_table, query.per);
    Grouping grouping = group(query.levels, rows, job);

    Cube cube;
    cube.groups = measure || per
                      ? accumulate({rows, grouping.groupOfRow, measure, per, job}, grouping.groupCount)
                      : countRows(grouping, job);
    cube.levels.resize(grouping.keyOfGroup.size());
    const std::size_t levelsPerTask = grouping.groupCount > fewGroups ? 1 : cube.levels.size() + 1;
    parallelBlocks(cube.levels.size(), levelsPerTask, [&](std::size_t begin, std::size_t end) {
        for (std::size_t index = begin; index < end; ++index) {
            job.checkpoint();
            const QString& name = query.levels[qsizetype(index)];
            cube.levels[index] =
                cubeLevel(name, m_levels->level(name, job), std::move(grouping.keyOfGroup[index]));
        }
    });
    return cube;
}

RecordPage TableSource::records(const Selection& selection, std::int64_t offset, std::int64_t limit,
                                const Job& job) const
{
    const RowSet rows = m_levels->select(selection, job);
    RecordPage page{
        m_table->schema.columns, {}, std::max<std::int64_t>(offset, 0), std::int64_t(rows.size())};
    for (std::int64_t index = page.offset; index < page.total && index - page.offset < limit; ++index) {
        job.checkpoint();
        const Row row = rows[std::size_t(index)];
        Record record{m_table->origins.file(row), m_table->origins.line(row), {}};
        for (const Column& column : m_table->columns)
            record.fields << column.text(row);
        page.records.push_back(std::move(record));
    }
    return page;
}

} // namespace reptile
