#pragma once

#include "engine/import/bytes/dictionary.h"
#include "engine/import/layout/input_file.h"
#include "engine/table/table.h"

namespace reptile
{

/// How the numbers of a column are written.
struct NumberStyle {
    char decimalMark = '.';
    std::string_view unit = {};
    bool isMarkCertain = true; ///< Otherwise it is only the usual one, and a comma needs a second look.
};

/// A column as it is read. Its cells are kept as text, unless it has a style: then those that are numbers in
/// that style are stored as doubles.
struct RawColumn {
    QString name;
    std::optional<NumberStyle> style = {};
    Dictionary dictionary = {};
    Codes codes = {};
    Buffer<double> cells = {};

    Column finish() &&;
};

struct RaggedRow {
    Row row;
    bool isLong;
};

/// The rows of one or more files, before any cell is interpreted.
struct RawTable {
    std::vector<RawColumn> columns;
    std::size_t rowCount = 0;
    RowOrigins origins;
    std::vector<std::size_t> fileEnds; ///< The row after the last one of each file.
    std::vector<RaggedRow> raggedRows; ///< Short ones are filled with blanks, and long ones are cut.
    std::vector<Note> notes;
};

/// Appends the rows in `stream` on all cores. Field i of the file goes to the column `columnOfField[i]`.
void readRows(ByteStream& stream, const InputFile& file, const std::vector<std::size_t>& columnOfField,
              bool keepRemarks, RawTable& table, const Job& job);

} // namespace reptile
