#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace reptile
{

struct CsvDialect {
    char delimiter = ',';
    bool usesQuotes = true;
};

/// Splits whole records into fields. Lines end in LF, CR LF or CR. A quotation mark is special only at the
/// start of a field, where spaces may come before it.
class CsvScanner
{
public:
    /// This many line feeds must follow the text, so that it can be read several bytes at a time.
    static constexpr std::size_t padding = 32;

    /// Doubled quotation marks are undone in place, and the fields point into `text`.
    CsvScanner(std::span<char> text, CsvDialect dialect)
        : m_next(text.data()), m_end(text.data() + text.size()), m_dialect(dialect)
    {
    }

    bool atEnd() const { return m_next >= m_end; }
    const char* position() const { return m_next; }
    /// The number of lines passed so far.
    std::int64_t lines() const { return m_lines; }

    /// Appends the fields of the next record. Returns false if one of its quotation marks is never closed.
    bool readRecord(std::vector<std::string_view>& fields);

private:
    enum class Quoting { Proper, Literal, Unclosed };

    Quoting readQuoted(char* opening, std::string_view& field);

    char* m_next;
    char* m_end;
    CsvDialect m_dialect;
    std::int64_t m_lines = 0;
};

/// The length of the whole records at the start of a text that goes on beyond its end.
std::size_t wholeRecordsLength(std::string_view text, CsvDialect dialect);

} // namespace reptile
