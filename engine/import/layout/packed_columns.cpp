#include "engine/import/layout/packed_columns.h"

#include "engine/base/tr.h"
#include "engine/import/bytes/csv_scanner.h"
#include "engine/import/bytes/encoding.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/rekeying.h"
#include "engine/import/import_limits.h"
#include "engine/table/keys.h"

namespace reptile
{
namespace
{

std::vector<std::string> fieldsOf(std::string_view cell, char delimiter)
{
    std::string text(cell);
    text.append(CsvScanner::padding, '\n');
    CsvScanner scanner({text.data(), cell.size()}, {delimiter, true});
    std::vector<std::string_view> fields;
    if (!scanner.readRecord(fields) || !scanner.atEnd())
        return {};
    return {fields.begin(), fields.end()};
}

/// For each part, its text for each code. Empty unless every cell has that many parts.
std::vector<std::vector<std::string>> partsOf(const Column& column, char delimiter, std::size_t count,
                                              bool mayBeShort, const Job& job)
{
    std::vector<std::vector<std::string>> parts(count, {std::string()});
    std::size_t whole = 0;
    for (Code code = 1; code < column.keys.size(); ++code) {
        job.checkpoint();
        std::vector<std::string> fields = fieldsOf(column.keys[code], delimiter);
        if (fields.empty() || fields.size() > count || (fields.size() < count && !mayBeShort))
            return {};
        whole += fields.size() == count;
        fields.resize(count);
        for (std::size_t part = 0; part < count; ++part)
            parts[part].push_back(std::move(fields[part]));
    }
    return whole * 2 >= column.keys.size() ? parts : decltype(parts)();
}

} // namespace

char unpackFirstColumn(Table& table, const std::string& header, std::size_t fieldCount, const Job& job)
{
    for (const char delimiter : {'\t', ';', ',', '|'}) {
        const std::vector<std::string> names = fieldsOf(header, delimiter);
        // "Name, first name" is one name.
        if (names.size() < 2 || names.size() > limits::columns || !table.columns.front().isCoded ||
            (header.find({delimiter, ' '}) != std::string::npos && (fieldCount > 1 || names.size() == 2)))
            continue;
        const auto parts = partsOf(table.columns.front(), delimiter, names.size(), fieldCount == 1, job);
        if (parts.empty() && fieldCount == 1 && names.size() > 2) {
            table.schema.notes.push_back(
                {"packed-rows",
                 Tr::tr(
                     "The only column holds the separator %1, but not equally often in all rows. Save the table with its values in separate columns.")
                     .arg(quotedList({QString(QLatin1Char(delimiter))}))});
            return 0;
        }
        if (parts.empty())
            continue;
        const Column packed = std::move(table.columns.front());
        table.columns.erase(table.columns.begin());
        QStringList given;
        for (std::size_t part = 0; part < names.size(); ++part) {
            // After a backslash, Eurostat names what the other columns are.
            const QString name =
                toQString(repairedUtf8(trimmed(names[part]))).section(u'\\', 0, 0).simplified();
            Column column = packed;
            column.name =
                freeColumnName(table, name.isEmpty() ? QStringLiteral("column_%1").arg(part + 1) : name);
            replaceKeys(column, parts[part]);
            given << column.name;
            table.columns.insert(table.columns.begin() + std::ptrdiff_t(part), std::move(column));
        }
        table.schema.notes.push_back(
            {"packed-columns",
             Tr::tr(
                 "The first column holds several, and was split into %1. It can be left whole (--no-guess packed-columns).")
                 .arg(quotedList(given)),
             {},
             given});
        return delimiter;
    }
    return 0;
}

} // namespace reptile
