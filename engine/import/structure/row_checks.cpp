#include "engine/import/structure/row_checks.h"

#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/import/bytes/hashing.h"
#include "engine/import/cells/date_parser.h"
#include "engine/import/notes.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace reptile
{
namespace
{

// Row hashes are dealt into partitions by their top bits, so that each partition's hash table fits in the
// cache.
constexpr std::size_t hashedBlock = 1 << 16;
constexpr std::size_t partitions = 256;

struct HashedBlock {
    /// By partition: a hash, with the row's place in the block as its low 16 bits.
    std::span<std::uint64_t> entries;
    std::array<std::uint32_t, partitions + 1> starts{};
};

struct SeenRow {
    std::uint32_t hash = 0;
    Row rowAfter = 0; ///< 0 for a free slot.
};

HashedBlock hashRows(const Table& table, std::size_t begin, std::span<std::uint64_t> entries,
                     std::vector<std::uint64_t>& hashes, const Job& job)
{
    hashes.assign(entries.size(), 1);
    for (const Column& column : table.columns) {
        job.checkpoint();
        const auto mixIn = [&](const auto& cells, auto bitsOf) {
            std::ranges::transform(
                hashes, std::span(cells).subspan(begin), hashes.begin(),
                [=](std::uint64_t hash, auto cell) { return mixBits(hash, bitsOf(cell)); });
        };
        if (column.isCoded)
            column.codes.visit([&](const auto& codes) { mixIn(codes, std::identity()); });
        else
            mixIn(column.cells, [](double cell) { return std::bit_cast<std::uint64_t>(cell); });
    }
    HashedBlock block{entries};
    for (std::uint64_t& hash : hashes) {
        hash = mixBits(hash, 0);
        ++block.starts[(hash >> 56) + 1];
    }
    std::partial_sum(block.starts.begin(), block.starts.end(), block.starts.begin());

    auto next = block.starts;
    for (std::size_t index = 0; index < hashes.size(); ++index)
        block.entries[next[hashes[index] >> 56]++] = hashes[index] >> 16 << 16 | index;
    return block;
}

bool areEqualRows(const Table& table, std::size_t left, std::size_t right)
{
    return std::ranges::all_of(table.columns, [=](const Column& column) {
        return column.isCoded ? column.codes[left] == column.codes[right]
                              : std::bit_cast<std::uint64_t>(column.cells[left]) ==
                                    std::bit_cast<std::uint64_t>(column.cells[right]);
    });
}

RowSample duplicatesIn(const Table& table, const std::vector<HashedBlock>& blocks, std::size_t partition,
                       std::vector<SeenRow>& seen, const Job& job)
{
    std::size_t count = 0;
    for (const HashedBlock& block : blocks)
        count += block.starts[partition + 1] - block.starts[partition];
    seen.assign(std::bit_ceil(count * 3 + 1), {});
    const std::size_t mask = seen.size() - 1;
    RowSample duplicates;
    for (std::size_t number = 0; number < blocks.size(); ++number) {
        job.checkpoint();
        const HashedBlock& block = blocks[number];
        for (std::size_t index = block.starts[partition]; index < block.starts[partition + 1]; ++index) {
            const std::size_t row = number * hashedBlock + block.entries[index] % hashedBlock;
            const auto hash = std::uint32_t(block.entries[index] >> 24);
            std::size_t slot = block.entries[index] >> 16 & mask;
            while (seen[slot].rowAfter &&
                   !(seen[slot].hash == hash && areEqualRows(table, seen[slot].rowAfter - 1, row)))
                slot = (slot + 1) & mask;
            if (seen[slot].rowAfter)
                duplicates.add(row);
            else
                seen[slot] = {hash, Row(row + 1)};
        }
    }
    return duplicates;
}

bool isStrayKey(const Column& column, Code code)
{
    if (column.type == ColumnType::Number)
        return !column.isCoded || std::isnan(column.keyValues[code]);
    const std::optional<ParsedDate> date = parseDate(column.keys[code], DateOrder::DayFirst);
    return !date || date->dependsOnOrder;
}

} // namespace

void noteDuplicateRows(Table& table, const Job& job)
{
    std::vector<HashedBlock> blocks((table.rowCount() + hashedBlock - 1) / hashedBlock);
    Buffer<std::uint64_t> entries(table.rowCount());
    // Each task takes several blocks or partitions, so that it can reuse its scratch memory.
    constexpr std::size_t perTask = 16;
    parallelBlocks(table.rowCount(), perTask * hashedBlock, [&](std::size_t begin, std::size_t end) {
        std::vector<std::uint64_t> hashes;
        for (; begin < end; begin += hashedBlock) {
            const std::span ofBlock(entries.data() + begin, std::min(hashedBlock, end - begin));
            blocks[begin / hashedBlock] = hashRows(table, begin, ofBlock, hashes, job);
        }
    });
    std::vector<RowSample> found(partitions);
    parallelBlocks(partitions, blocks.size() > 1 ? 2 * perTask : partitions,
                   [&](std::size_t begin, std::size_t end) {
                       std::vector<SeenRow> seen;
                       for (std::size_t partition = begin; partition < end; ++partition)
                           found[partition] = duplicatesIn(table, blocks, partition, seen, job);
                   });

    RowSample all;
    for (const RowSample& part : found) {
        all.count += part.count;
        all.first.insert(all.first.end(), part.first.begin(), part.first.end());
    }
    std::ranges::sort(all.first);
    all.first.resize(std::min(all.first.size(), RowSample::mostKept));
    if (all.count > 0)
        addRowNote(table, "duplicate-rows",
                   Tr::tr("%n row(s) repeat an earlier row exactly. They were kept.", nullptr, all.n()), all);
}

void noteStrayCells(Table& table, const Job& job)
{
    for (const Column& column : table.columns) {
        std::vector<bool> isStray(column.keys.size());
        for (Code code = 1; code < isStray.size() && column.type != ColumnType::Text; ++code) {
            job.checkpoint();
            isStray[code] = isStrayKey(column, code);
        }
        const RowSample rows = rowsWithKeys(column, isStray);
        if (rows.count == 0)
            continue;
        QStringList examples;
        for (const Row row : rows.first)
            examples << column.text(row);
        examples.removeDuplicates();
        const QString message =
            column.type == ColumnType::Number
                ? Tr::tr(
                      "In “%1”, %n cell(s) are not numbers: %2. Their rows are kept, but add nothing to sums and means.",
                      nullptr, rows.n())
                : Tr::tr("In “%1”, %n cell(s) are not dates: %2. Their rows are kept as groups of their own.",
                         nullptr, rows.n());
        addRowNote(table, "stray-text", message.arg(column.name, quotedList(examples, 3)), rows,
                   {column.name});
    }
}

void noteBlankKeys(Table& table, const Job& job)
{
    QStringList levels;
    for (const Hierarchy& hierarchy : table.schema.hierarchies)
        levels << hierarchy.levels;
    std::vector<RowSample> blanks(table.columns.size());
    parallelFor(blanks.size(), [&](std::size_t index) {
        job.checkpoint();
        const Column& column = table.columns[index];
        // A first column of text is a key even when it has too few values to be a level.
        if (!levels.contains(column.name) && (column.type == ColumnType::Number || index > 0))
            return;
        if (column.isCoded && !column.codes.hasBlank())
            return;
        std::vector<bool> isBlank(column.keys.size());
        isBlank[blankCode] = true;
        blanks[index] = rowsWithKeys(column, isBlank);
    });
    for (std::size_t index = 0; index < blanks.size(); ++index) {
        const QString& name = table.columns[index].name;
        if (blanks[index].count > 0) {
            addRowNote(table, "blank-keys",
                       Tr::tr("%n row(s) have a blank “%1”. They were kept, as the group “(blank)”.", nullptr,
                              blanks[index].n())
                           .arg(name),
                       blanks[index], {name});
        }
    }
}

} // namespace reptile
