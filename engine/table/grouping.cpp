#include "engine/table/grouping.h"

#include "engine/base/number_format.h"
#include "engine/base/parallel.h"

#include <tsl/robin_map.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <utility>

// Keys are appended to each row's number as the digits of a mixed radix. Before the numbers would outgrow a
// bitmap, they are replaced by their ranks among those that occur, so that nested levels cost only what their
// occupied paths cost. A single key that is too wide even then is ranked by sorting.

namespace reptile
{
namespace
{

constexpr std::size_t groupingBlock = 1 << 14;

using Digits = std::span<const GroupingKey>;
using Occupied = std::vector<std::uint64_t>;

template <typename Number>
void appendDigit(const GroupingKey& key, const RowSet& rows, std::size_t begin, std::span<Number> numbers)
{
    key.codes->visit([&](const auto& buffer) {
        const auto append = [&, radix = key.keyCount, keyOfCode = key.keyOfCode](auto codeAt) {
            if (keyOfCode.empty()) {
                for (std::size_t index = 0; index < numbers.size(); ++index)
                    numbers[index] = numbers[index] * radix + codeAt(index);
            } else {
                for (std::size_t index = 0; index < numbers.size(); ++index)
                    numbers[index] = numbers[index] * radix + keyOfCode[codeAt(index)];
            }
        };
        const auto* codes = buffer.data();
        if (rows.isWhole())
            append([=](std::size_t index) { return codes[begin + index]; });
        else
            append([=, listed = rows.listed()](std::size_t index) { return codes[listed[begin + index]]; });
    });
}

Occupied rankByBitmap(Digits digits, std::uint64_t space, bool isFirst, const RowSet& rows, Buffer<Code>& ids,
                      const Job& job)
{
    std::vector<std::atomic<std::uint64_t>> bitmap(space / 64 + 1);
    parallelBlocks(ids.size(), groupingBlock, [&, words = bitmap.data()](std::size_t begin, std::size_t end) {
        job.checkpoint();
        const std::span block(ids.data() + begin, end - begin);
        if (isFirst)
            std::ranges::fill(block, 0);
        for (const GroupingKey& key : digits)
            appendDigit(key, rows, begin, block);
        for (const Code id : block) {
            const std::uint64_t bit = std::uint64_t(1) << id % 64;
            if (!(words[id / 64].load(std::memory_order_relaxed) & bit))
                words[id / 64].fetch_or(bit, std::memory_order_relaxed);
        }
    });

    Occupied occupied;
    Buffer<Code> ranksBefore(bitmap.size());
    for (std::size_t word = 0; word < bitmap.size(); ++word) {
        job.checkpoint();
        ranksBefore[word] = Code(occupied.size());
        for (std::uint64_t bits = bitmap[word].load(std::memory_order_relaxed); bits; bits &= bits - 1)
            occupied.push_back(word * 64 + std::uint64_t(std::countr_zero(bits)));
    }
    // A table of ranks is faster than counting bits, as long as it stays in the cache.
    Buffer<Code> rankOfId(space <= 1 << 20 ? space : 0);
    for (std::size_t rank = 0; rank < occupied.size() && !rankOfId.empty(); ++rank)
        rankOfId[occupied[rank]] = Code(rank);
    parallelBlocks(ids.size(), groupingBlock, [&](std::size_t begin, std::size_t end) {
        job.checkpoint();
        for (Code& id : std::span(ids.data() + begin, end - begin)) {
            if (rankOfId.empty()) {
                const std::uint64_t bits = bitmap[id / 64].load(std::memory_order_relaxed);
                id = ranksBefore[id / 64] + Code(std::popcount(bits & ((std::uint64_t(1) << id % 64) - 1)));
            } else {
                id = rankOfId[id];
            }
        }
    });
    return occupied;
}

/// `ids` are ranks below `idCount`. Rows are put in the order of those by counting, and then sorted by the
/// key.
Occupied rankBySorting(const GroupingKey& key, Code idCount, const RowSet& rows, Buffer<Code>& ids,
                       const Job& job)
{
    std::vector<Row> ends(idCount + 1);
    for (const Code id : ids)
        ++ends[id + 1];
    for (Code id = 0; id < idCount; ++id)
        ends[id + 1] += ends[id];

    Buffer<std::uint64_t> entries(ids.size()); // The key, and below it the row.
    Buffer<Code> keys;
    for (std::size_t begin = 0; begin < ids.size(); begin += groupingBlock) {
        job.checkpoint();
        keys.assign(std::min(groupingBlock, ids.size() - begin), 0);
        appendDigit(key, rows, begin, std::span(keys));
        for (std::size_t index = 0; index < keys.size(); ++index)
            entries[ends[ids[begin + index]]++] = std::uint64_t(keys[index]) << 32 | (begin + index);
    }
    const auto entriesOf = [&](std::size_t id) {
        return std::span(entries.data() + (id > 0 ? ends[id - 1] : 0), entries.data() + ends[id]);
    };
    parallelBlocks(idCount, idCount / 64 + 1, [&](std::size_t begin, std::size_t end) {
        for (std::size_t id = begin; id < end; ++id) {
            std::ranges::sort(entriesOf(id), [&](std::uint64_t left, std::uint64_t right) {
                if (left % 1024 == 0)
                    job.checkpoint();
                return left < right;
            });
        }
    });

    Occupied occupied;
    for (std::uint64_t id = 0; id < idCount; ++id) {
        for (const std::uint64_t entry : entriesOf(id)) {
            if (entry % 1024 == 0)
                job.checkpoint();
            const std::uint64_t number = id * key.keyCount + (entry >> 32);
            if (occupied.empty() || occupied.back() != number)
                occupied.push_back(number);
            ids[Row(entry)] = Code(occupied.size() - 1);
        }
    }
    return occupied;
}

/// Splits each group's number into the new digits and the earlier group, whose keys it inherits.
void decodeGroups(Digits digits, const Occupied& occupied, Grouping& grouping, const Job& job)
{
    const std::size_t inherited = grouping.keyOfGroup.size();
    std::vector<std::vector<Code>> keys(inherited + digits.size());
    parallelFor(occupied.size() > groupingBlock ? keys.size() : 0, [&](std::size_t key) {
        job.checkpoint();
        keys[key].resize(occupied.size());
    });
    for (std::vector<Code>& ofGroup : keys)
        ofGroup.resize(occupied.size());
    parallelBlocks(occupied.size(), groupingBlock, [&](std::size_t begin, std::size_t end) {
        job.checkpoint();
        // The numbers ascend, so mostly the last digit alone changes, and nothing needs dividing.
        std::vector<Code> current(digits.size());
        std::uint64_t earlierGroup = 0;
        std::uint64_t previous = 0;
        for (std::size_t group = begin; group < end; ++group) {
            std::uint64_t carry = occupied[group] - std::exchange(previous, occupied[group]);
            for (std::size_t digit = digits.size(); digit-- > 0 && carry > 0;) {
                const std::uint64_t sum = current[digit] + carry;
                const Code radix = digits[digit].keyCount;
                carry = sum < 2 * std::uint64_t(radix) ? sum >= radix : sum / radix;
                current[digit] = Code(sum - carry * radix);
            }
            earlierGroup += carry;
            for (std::size_t digit = 0; digit < digits.size(); ++digit)
                keys[inherited + digit][group] = current[digit];
            for (std::size_t key = 0; key < inherited; ++key)
                keys[key][group] = grouping.keyOfGroup[key][earlierGroup];
        }
    });
    grouping.keyOfGroup = std::move(keys);
    grouping.groupCount = Code(occupied.size());
}

/// Doubles that hold whole numbers differ only in their high bits, which a hash table must not ignore.
struct CellHash {
    std::size_t operator()(std::uint64_t bits) const
    {
        return std::size_t((bits ^ bits >> 32) * 0x9e3779b97f4a7c15 >> 32);
    }
};

} // namespace

Grouping groupRows(const std::vector<GroupingKey>& keys, const RowSet& rows, const Job& job)
{
    Grouping grouping;
    if (rows.size() == 0) {
        grouping.keyOfGroup.resize(keys.size());
        return grouping;
    }
    const std::uint64_t largestBitmap = std::clamp<std::uint64_t>(32 * rows.size(), 1 << 20, 1U << 31);
    constexpr std::uint64_t cachedBitmap = 1 << 22;
    grouping.groupCount = 1;
    if (keys.empty()) {
        grouping.groupOfRow.assign(rows.size(), 0);
        return grouping;
    }
    grouping.groupOfRow.resize(rows.size());
    Digits rest = keys;
    bool isFirst = true;
    do {
        std::uint64_t space = grouping.groupCount;
        std::size_t count = 0;
        while (count < rest.size() && space * rest[count].keyCount <=
                                          std::min(largestBitmap, count > 0 ? cachedBitmap : largestBitmap))
            space *= rest[count++].keyCount;

        const bool sorts = count == 0 && !isFirst;
        const Digits digits = rest.first(sorts ? 1 : count);
        decodeGroups(digits,
                     sorts ? rankBySorting(rest.front(), grouping.groupCount, rows, grouping.groupOfRow, job)
                           : rankByBitmap(digits, space, isFirst, rows, grouping.groupOfRow, job),
                     grouping, job);
        rest = rest.subspan(digits.size());
        isFirst = false;
    } while (!rest.empty());
    return grouping;
}

Column codedCopy(const Column& uncoded, const Job& job)
{
    Column coded{{uncoded.name, uncoded.type}, uncoded.keys, {}, {}, true, {}};
    coded.keyValues.assign(coded.keys.size(), undefined);
    tsl::robin_map<std::uint64_t, Code, CellHash> codeOfCell;
    Buffer<Code> codes;
    for (std::size_t begin = 0; begin < uncoded.cells.size(); begin += groupingBlock) {
        job.checkpoint();
        codes.clear();
        for (const double cell :
             std::span(uncoded.cells).subspan(begin, std::min(groupingBlock, uncoded.cells.size() - begin))) {
            if (std::isnan(cell)) {
                codes.push_back(unboxCode(cell));
                continue;
            }
            // Adding zero turns -0 into 0.
            const auto [entry, isNew] =
                codeOfCell.try_emplace(std::bit_cast<std::uint64_t>(cell + 0.0), Code(coded.keys.size()));
            if (isNew) {
                coded.keys.add(numberKey(cell));
                coded.keyValues.push_back(cell);
            }
            codes.push_back(entry->second);
        }
        coded.codes.append(codes, coded.keys.size());
    }
    return coded;
}

} // namespace reptile
