#include "engine/import/notes.h"

#include "engine/base/tr.h"
#include "engine/import/bytes/byte_stream.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

QString withPlaces(const QString& message, QStringList places, std::size_t count)
{
    constexpr qsizetype mostShown = 5;
    if (places.isEmpty())
        return message;
    places.removeDuplicates();
    if (places.size() > mostShown || count > RowSample::mostKept)
        places = places.mid(0, mostShown) << QStringLiteral("…");
    return (places.size() == 1 ? Tr::tr("%1 (line %2)") : Tr::tr("%1 (lines %2)"))
        .arg(message, places.join(", "));
}

} // namespace

RowSample sortedSample(std::vector<Row>& rows)
{
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    RowSample sample;
    std::ranges::for_each(rows, [&](Row row) { sample.add(row); });
    return sample;
}

RowSample rowsWithKeys(const Column& column, const std::vector<bool>& isFlagged)
{
    RowSample rows;
    if (std::ranges::find(isFlagged, true) == isFlagged.end())
        return rows;
    for (std::size_t row = 0; row < column.cells.size(); ++row) {
        if (std::isnan(column.cells[row]) && isFlagged[unboxCode(column.cells[row])])
            rows.add(row);
    }
    column.codes.visit([&](const auto& codes) {
        for (std::size_t row = 0; row < codes.size(); ++row) {
            if (isFlagged[codes[row]])
                rows.add(row);
        }
    });
    return rows;
}

void addRowNote(Table& table, const QString& kind, const QString& message, const RowSample& rows,
                const QStringList& columns)
{
    Note note{kind, {}, {}, columns};
    QStringList places;
    for (const Row row : rows.first) {
        note.lines.push_back(table.origins.line(row));
        places << QString::number(note.lines.back());
        if (table.origins.hasSeveralFiles())
            places.last().prepend(shownName(table.origins.file(row)) + u':');
    }
    note.message = withPlaces(message, places, rows.count);
    table.schema.notes.push_back(std::move(note));
}

Note lineNote(const QString& kind, const QString& message, std::vector<std::int64_t> lines)
{
    const std::size_t count = lines.size();
    lines.resize(std::min(count, RowSample::mostKept));
    QStringList places;
    for (const std::int64_t line : lines)
        places << QString::number(line);
    return {kind, withPlaces(message, places, count), std::move(lines)};
}

bool hasNote(const Table& table, const char* kind, const QString& column)
{
    return std::ranges::any_of(table.schema.notes, [&](const Note& note) {
        return note.kind == QLatin1String(kind) && (column.isEmpty() || note.columns.contains(column));
    });
}

} // namespace reptile
