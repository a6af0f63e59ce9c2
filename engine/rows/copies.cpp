#include "engine/rows/copies.h"

#include "engine/base/order_statistics.h"
#include "engine/base/parallel.h"
#include "engine/table/table.h"

#include <algorithm>

namespace reptile
{
namespace
{

bool numbersTheRows(const Column& column)
{
    return column.type == ColumnType::Number && column.rowCount() > 1 &&
           std::ranges::all_of(samplePositions(column.rowCount(), 200), [&](std::size_t row) {
               return column.number(row) == column.number(0) + double(row);
           });
}

std::uint64_t cellBits(const Column& column, Row row)
{
    return column.isCoded ? column.codes[row] : std::bit_cast<std::uint64_t>(column.cells[row]);
}

std::vector<std::uint64_t> rowHashes(const std::vector<const Column*>& columns, const RowSet& rows,
                                     const Job& job)
{
    std::vector<std::uint64_t> hashes(rows.size());
    parallelBlocks(rows.size(), 1 << 14, [&](std::size_t begin, std::size_t end) {
        job.checkpoint();
        for (const Column* column : columns) {
            for (std::size_t index = begin; index < end; ++index) {
                const std::uint64_t mixed =
                    (hashes[index] ^ cellBits(*column, rows[index])) * 0x9e3779b97f4a7c15;
                hashes[index] = std::rotl(mixed, 29) + 1;
            }
        }
    });
    return hashes;
}

} // namespace

MarkedRows findCopies(const Table& table, const RowSet& rows, const Job& job)
{
    std::vector<const Column*> columns;
    for (const Column& column : table.columns)
        if (!numbersTheRows(column))
            columns.push_back(&column);
    const std::vector<std::uint64_t> hashes = rowHashes(columns, rows, job);
    const auto areEqual = [&](std::size_t first, std::size_t second) {
        return hashes[first] == hashes[second] && std::ranges::all_of(columns, [&](const Column* column) {
                   return cellBits(*column, rows[first]) == cellBits(*column, rows[second]);
               });
    };

    // Open addressing; a slot holds a row's place in `rows`, plus one.
    std::vector<Row> firsts(std::bit_ceil(2 * rows.size() + 1));
    const std::size_t mask = firsts.size() - 1;
    MarkedRows copies;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (index % (1 << 16) == 0)
            job.checkpoint();
        std::size_t slot = hashes[index] & mask;
        while (firsts[slot] != 0 && !areEqual(firsts[slot] - 1, index))
            slot = (slot + 1) & mask;
        if (firsts[slot] != 0)
            copies.push_back(rows[index]);
        else
            firsts[slot] = Row(index + 1);
    }
    return copies;
}

} // namespace reptile
