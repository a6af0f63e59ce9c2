#pragma once

#include "engine/table/table.h"

namespace reptile
{

/// How many rows have some property, and the first of them.
struct RowSample {
    static constexpr std::size_t mostKept = 20;

    std::size_t count = 0;
    std::vector<Row> first;

    void add(std::size_t row)
    {
        if (++count <= mostKept)
            first.push_back(Row(row));
    }
    /// For the %n of a message.
    int n() const { return int(count); }
};

/// Sorts the rows, and drops repeats.
RowSample sortedSample(std::vector<Row>& rows);

/// The rows whose text has a code that is flagged.
RowSample rowsWithKeys(const Column& column, const std::vector<bool>& isFlagged);

/// Adds a note whose message ends with the lines of these rows.
void addRowNote(Table& table, const QString& kind, const QString& message, const RowSample& rows,
                const QStringList& columns = {});
/// The same for lines that are not rows of the table.
Note lineNote(const QString& kind, const QString& message, std::vector<std::int64_t> lines);

/// Whether an earlier step has made a note of this kind on the column, or without one on any.
bool hasNote(const Table& table, const char* kind, const QString& column);

} // namespace reptile
