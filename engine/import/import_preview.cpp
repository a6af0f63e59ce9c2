#include "engine/import/import_preview.h"

#include "engine/import/importer.h"

#include <set>

namespace reptile
{

ImportPreview previewImport(const QStringList& files, const ImportOptions& options, const Job& job)
{
    constexpr std::size_t firstRows = 100;
    constexpr std::size_t mostCells = 200'000;
    ImportPreview preview;
    std::shared_ptr<const Table> table;
    try {
        table = importFiles(files, options, preview.guesses, job);
    } catch (const Error& error) {
        preview.problem = error.message();
        return preview;
    }
    preview.schema = table->schema;

    std::set<std::size_t> rows;
    for (std::size_t row = 0; row < std::min(firstRows, table->rowCount()); ++row)
        rows.insert(row);
    for (const Note& note : table->schema.notes) {
        for (const std::int64_t line : note.lines) {
            if (const std::optional<std::size_t> row = table->origins.rowOnLine(line, table->rowCount()))
                rows.insert(*row);
        }
    }
    for (const std::size_t row : rows) {
        job.checkpoint();
        if (preview.rows.size() * table->columns.size() > mostCells)
            break;
        preview.lines.push_back(table->origins.line(row));
        preview.rows.emplace_back();
        for (const Column& column : table->columns)
            preview.rows.back() << column.text(row).left(500);
    }
    return preview;
}

} // namespace reptile
