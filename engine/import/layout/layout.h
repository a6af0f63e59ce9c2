#pragma once

#include "engine/import/bytes/csv_scanner.h"
#include "engine/import/import_options.h"

#include <string>

namespace reptile
{

/// Where the table is in a text, and how its fields are separated.
struct TextLayout {
    CsvDialect dialect;
    std::vector<std::string> header; ///< One for each column, trimmed; empty where a column has no name.
    int headerLine = 0;              ///< 0 when there is none.
    bool hasOptionalEnd = false;     ///< The last column is blank in some rows.
    std::size_t dataOffset = 0;      ///< In bytes.
    std::int64_t dataLine = 1;
    std::vector<std::int64_t> titleLines;  ///< Text above the header.
    std::vector<std::int64_t> remarkLines; ///< Tags, units or a rule below the header.
    std::vector<std::int64_t> joinedLines; ///< Those of a header of several rows.
};

struct SampleRecord {
    std::vector<std::string> cells; ///< Trimmed.
    std::int64_t line = 0;
    std::size_t offset = 0;
    std::size_t endOffset = 0;
    std::int64_t nextLine = 0;

    std::size_t filled() const;
};

/// The first records that are not empty. `isWhole` says that the text is not cut off.
std::vector<SampleRecord> sampleRecords(std::string_view text, bool isWhole, CsvDialect dialect);
/// The most common number of fields above one, or else one.
std::size_t usualWidth(const std::vector<SampleRecord>& records);

/// Comma, semicolon, tab or pipe, or what a first line of "sep=" names.
char detectDelimiter(std::string_view text, bool isWhole, const ImportOptions& options);
/// Whether the records are only regular if a backslash protects the quotation mark after it.
bool escapesQuotes(std::string_view text, bool isWhole, const ImportOptions& options);

/// Works on the start of a text in UTF-8. The header is empty when there is no record.
TextLayout detectLayout(std::string_view text, bool isWhole, const ImportOptions& options);

} // namespace reptile
