#pragma once

#include "engine/base/job.h"
#include "engine/table/column.h"

namespace reptile
{

/// All rows of a table, or a list of some.
class RowSet
{
public:
    explicit RowSet(std::size_t count) : m_size(count) {}
    explicit RowSet(Buffer<Row> rows) : m_size(rows.size()), m_rows(std::move(rows)) {}

    std::size_t size() const { return m_size; }
    bool isWhole() const { return m_rows.empty(); }
    std::span<const Row> listed() const { return m_rows; }
    Row operator[](std::size_t index) const { return isWhole() ? Row(index) : m_rows[index]; }

private:
    std::size_t m_size;
    Buffer<Row> m_rows;
};

/// One thing to group by: a row's key is `keyOfCode[code]`, or the code itself when that is empty.
struct GroupingKey {
    const Codes* codes;
    Code keyCount;
    std::span<const Code> keyOfCode = {};
};

inline GroupingKey groupingKey(const Column& coded)
{
    return {&coded.codes, Code(coded.keys.size())};
}

/// The occupied combinations of keys, numbered in the order of the first key, then the second, and so on.
struct Grouping {
    Code groupCount = 0;
    Buffer<Code> groupOfRow;                   ///< For each row of the RowSet.
    std::vector<std::vector<Code>> keyOfGroup; ///< For each GroupingKey, for each group.
};

/// Time and memory follow the number of rows, however many combinations are possible.
Grouping groupRows(const std::vector<GroupingKey>& keys, const RowSet& rows, const Job& job);

/// An uncoded numeric column as a coded one.
Column codedCopy(const Column& uncoded, const Job& job);

} // namespace reptile
