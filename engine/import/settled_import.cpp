#include "engine/import/settled_import.h"

namespace reptile
{

SettledImport settledImport(const Table& table, const ImportGuesses& guesses)
{
    SettledImport settled{guesses.sheet,      guesses.encoding,    guesses.delimiter,
                          guesses.headerLine, guesses.decimalMark, guesses.dateOrder};
    for (const Column& column : table.columns) {
        if (!column.isCoded || column.keys.size() > 1)
            settled.columnTypes[column.name] = column.type;
    }
    return settled;
}

std::optional<ColumnType> settledType(const ImportOptions& options, const QString& column)
{
    if (!options.settled || !options.settled->columnTypes.contains(column))
        return std::nullopt;
    return options.settled->columnTypes.at(column);
}

} // namespace reptile
