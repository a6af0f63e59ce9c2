#include "engine/cube/table_source_levels.h"

#include "engine/base/parallel.h"
#include "engine/table/keys.h"
#include "engine/table/levels.h"

#include <algorithm>
#include <numeric>

namespace reptile
{
namespace
{

void rankKeys(const KeyPool& pool, DatePart part, TableLevel& level, const Job& job)
{
    QStringList keys;
    keys.reserve(qsizetype(pool.size()));
    for (Code code = 0; code < pool.size(); ++code) {
        job.checkpoint();
        keys << deriveKey(pool.text(code), part);
    }
    std::vector<Code> order(pool.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](Code left, Code right) {
        job.checkpoint();
        return keyLess(keys.at(left), keys.at(right));
    });
    level.rankOfCode.resize(pool.size());
    for (const Code code : order) {
        if (level.keys.isEmpty() || level.keys.constLast() != keys.at(code))
            level.keys << keys.at(code);
        level.rankOfCode[code] = Code(level.keys.size() - 1);
    }
}

/// The ranks that a filter's key names: the exact key, or else all that fold alike or are the same number.
std::vector<Code> matchingRanks(const TableLevel& level, const QString& key, const Job& job)
{
    const auto exact = std::ranges::lower_bound(level.keys, key, keyLess);
    if (exact != level.keys.end() && *exact == key)
        return {Code(exact - level.keys.begin())};

    const QString folded = foldKey(key);
    bool isNumber = false;
    const double number = key.toDouble(&isNumber);
    std::vector<Code> alike;
    std::vector<Code> equal;
    for (Code rank = 0; rank < level.keys.size(); ++rank) {
        job.checkpoint();
        bool isOtherNumber = false;
        if (foldKey(level.keys[rank]) == folded)
            alike.push_back(rank);
        else if (isNumber && level.keys[rank].toDouble(&isOtherNumber) == number && isOtherNumber)
            equal.push_back(rank);
    }
    return alike.empty() ? equal : alike;
}

struct RowTest {
    const Codes* codes;
    std::vector<std::uint8_t> passes; ///< For each code.
};

/// The test of filters that are all on one level.
RowTest rowTest(const TableLevel& level, const std::vector<Filter>& filters, const Job& job)
{
    const bool keepsAll = std::ranges::all_of(filters, &Filter::exclude);
    std::vector<std::uint8_t> rankPasses(std::size_t(level.keys.size()), keepsAll);
    for (const bool exclude : {false, true}) {
        for (const Filter& filter : filters) {
            if (filter.exclude != exclude)
                continue;
            for (const Code rank : matchingRanks(level, filter.key, job))
                rankPasses[rank] = !exclude;
        }
    }
    RowTest test{level.codes, {}};
    for (const Code rank : level.rankOfCode)
        test.passes.push_back(rankPasses[rank]);
    return test;
}

Buffer<Row> passingRows(const std::vector<RowTest>& tests, std::size_t begin, std::size_t end)
{
    Buffer<Row> rows(end - begin);
    std::iota(rows.begin(), rows.end(), Row(begin));
    std::size_t count = rows.size();
    for (const RowTest& test : tests) {
        count = test.codes->visit([&, passes = test.passes.data()](const auto& codes) {
            std::size_t kept = 0;
            for (const Row row : std::span(rows.data(), count)) {
                rows[kept] = row;
                kept += passes[codes[row]];
            }
            return kept;
        });
    }
    return {rows.begin(), rows.begin() + std::ptrdiff_t(count)};
}

} // namespace

const TableLevel& LevelCache::level(const QString& name, const Job& job)
{
    const std::scoped_lock lock(m_mutex);
    if (const auto known = m_levels.find(name); known != m_levels.end())
        return *known->second;
    const std::optional<LevelParts> parts = splitLevel(m_table.schema, name);
    if (!parts)
        throw unknownColumn(m_table.schema, name);

    auto level = std::make_unique<TableLevel>();
    const Column& column = m_table.columns[parts->column];
    if (column.isCoded) {
        level->codes = &column.codes;
        rankKeys(column.keys, parts->part, *level, job);
    } else {
        Column coded = codedCopy(column, job);
        level->ownCodes = std::move(coded.codes);
        level->codes = &level->ownCodes;
        rankKeys(coded.keys, DatePart::Whole, *level, job);
    }
    return *(m_levels[name] = std::move(level));
}

RowSet LevelCache::select(const Selection& selection, const Job& job)
{
    std::map<QString, std::vector<Filter>> filtersOfLevel;
    for (const Filter& filter : selection.filters)
        filtersOfLevel[filter.level].push_back(filter);
    std::vector<RowTest> tests;
    for (const auto& [name, key] : selection.where)
        tests.push_back(rowTest(level(name, job), {{name, key}}, job));
    for (const auto& [name, filters] : filtersOfLevel)
        tests.push_back(rowTest(level(name, job), filters, job));
    if (tests.empty())
        return RowSet(m_table.rowCount());

    constexpr std::size_t blockRows = 1 << 14;
    std::vector<Buffer<Row>> blocks(m_table.rowCount() / blockRows + 1);
    parallelBlocks(m_table.rowCount(), blockRows, [&](std::size_t begin, std::size_t end) {
        job.checkpoint();
        blocks[begin / blockRows] = passingRows(tests, begin, end);
    });
    Buffer<Row> rows;
    rows.reserve(std::transform_reduce(blocks.begin(), blocks.end(), std::size_t(0), std::plus(),
                                       [](const Buffer<Row>& block) { return block.size(); }));
    for (const Buffer<Row>& block : blocks)
        rows.insert(rows.end(), block.begin(), block.end());
    return RowSet(std::move(rows));
}

} // namespace reptile
