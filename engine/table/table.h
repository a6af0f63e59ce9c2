#pragma once

#include "engine/table/column.h"

#include <optional>

namespace reptile
{

/// The file and line from which each row came, stored as runs of consecutive lines.
class RowOrigins
{
public:
    /// Rows from `firstRow` on come from this file.
    void startFile(const QString& path, std::size_t firstRow);
    /// Rows from `row` on come from consecutive lines, beginning with `line`.
    void continueAt(std::size_t row, std::int64_t line);
    /// Follows Column::select().
    void select(std::span<const Row> rows);

    QString file(std::size_t row) const;
    std::int64_t line(std::size_t row) const;
    /// The first of `rowCount` rows that came from this line, if they all came from one file.
    std::optional<std::size_t> rowOnLine(std::int64_t wanted, std::size_t rowCount) const;
    /// The rows, as they were read, that are not on the line after the row before.
    std::vector<std::size_t> rowsAfterGaps() const;
    bool hasSeveralFiles() const { return m_files.size() > 1; }

private:
    struct FileStart {
        std::size_t row;
        QString path;
    };
    struct Run {
        std::size_t row;
        std::int64_t line;
    };

    std::size_t rowAsRead(std::size_t row) const { return m_selected.empty() ? row : m_selected[row]; }

    std::vector<FileStart> m_files;
    std::vector<Run> m_runs;
    std::vector<Row> m_selected;
};

/// Imported rows, by column. `schema.columns` and `columns` are in the same order.
struct Table {
    Schema schema;
    std::vector<Column> columns;
    RowOrigins origins;

    std::size_t rowCount() const { return columns.empty() ? 0 : columns.front().rowCount(); }
    /// The column of exactly this name, or null.
    const Column* column(const QString& name) const;
    /// Keeps these rows, in this order.
    void select(std::span<const Row> rows);
    /// Removes these rows, which must be in ascending order.
    void remove(std::span<const Row> rows);
};

} // namespace reptile
