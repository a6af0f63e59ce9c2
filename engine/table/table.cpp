#include "engine/table/table.h"

#include "engine/base/parallel.h"

#include <algorithm>

namespace reptile
{

void RowOrigins::startFile(const QString& path, std::size_t firstRow)
{
    m_files.push_back({firstRow, path});
}

void RowOrigins::continueAt(std::size_t row, std::int64_t line)
{
    if (m_runs.empty() || m_runs.back().line + std::int64_t(row - m_runs.back().row) != line)
        m_runs.push_back({row, line});
}

void RowOrigins::select(std::span<const Row> rows)
{
    std::vector<Row> selected(rows.size());
    std::ranges::transform(rows, selected.begin(), [this](Row row) { return Row(rowAsRead(row)); });
    m_selected = std::move(selected);
}

QString RowOrigins::file(std::size_t row) const
{
    const auto next = std::ranges::upper_bound(m_files, rowAsRead(row), {}, &FileStart::row);
    return next == m_files.begin() ? QString() : std::prev(next)->path;
}

std::int64_t RowOrigins::line(std::size_t row) const
{
    const auto next = std::ranges::upper_bound(m_runs, rowAsRead(row), {}, &Run::row);
    if (next == m_runs.begin())
        return 0;
    return std::prev(next)->line + std::int64_t(rowAsRead(row) - std::prev(next)->row);
}

std::optional<std::size_t> RowOrigins::rowOnLine(std::int64_t wanted, std::size_t rowCount) const
{
    std::size_t first = 0;
    for (std::size_t end = rowCount; first < end;) {
        const std::size_t middle = first + (end - first) / 2;
        if (line(middle) < wanted)
            first = middle + 1;
        else
            end = middle;
    }
    return !hasSeveralFiles() && first < rowCount && line(first) == wanted ? std::optional(first)
                                                                           : std::nullopt;
}

std::vector<std::size_t> RowOrigins::rowsAfterGaps() const
{
    std::vector<std::size_t> rows;
    for (std::size_t run = 1; run < m_runs.size(); ++run)
        rows.push_back(m_runs[run].row);
    return rows;
}

const Column* Table::column(const QString& name) const
{
    const auto found = std::ranges::find(columns, name, &Column::name);
    return found == columns.end() ? nullptr : &*found;
}

void Table::select(std::span<const Row> rows)
{
    parallelFor(columns.size(), [&](std::size_t index) { columns[index] = columns[index].select(rows); });
    origins.select(rows);
}

void Table::remove(std::span<const Row> rows)
{
    if (rows.empty())
        return;
    const std::size_t count = rowCount();
    std::vector<Row> kept;
    kept.reserve(count - rows.size());
    auto removed = rows.begin();
    for (Row row = 0; row < count; ++row) {
        if (removed != rows.end() && *removed == row)
            ++removed;
        else
            kept.push_back(row);
    }
    select(kept);
}

} // namespace reptile
