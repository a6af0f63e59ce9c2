#include "engine/import/bytes/csv_scanner.h"

#include <algorithm>
#include <bit>

#if defined(__SSE2__) || defined(_M_X64)
#include <emmintrin.h>
#endif

namespace reptile
{
namespace
{

bool isLineEnd(char character)
{
    return character == '\n' || character == '\r';
}

/// The first `wanted` or line end. The padding makes sure that there is one.
char* findOrLineEnd(char* text, char wanted)
{
#if defined(__SSE2__) || defined(_M_X64)
    for (;; text += 16) {
        const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(text));
        const auto equal = [bytes](char character) {
            return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(character));
        };
        const int found =
            _mm_movemask_epi8(_mm_or_si128(equal(wanted), _mm_or_si128(equal('\n'), equal('\r'))));
        if (found)
            return text + std::countr_zero(unsigned(found));
    }
#else
    while (*text != wanted && !isLineEnd(*text))
        ++text;
    return text;
#endif
}

char* skipSpaces(char* text, char delimiter)
{
    while (*text == ' ' && delimiter != ' ')
        ++text;
    return text;
}

bool opensField(std::string_view text, std::size_t quote, char delimiter)
{
    while (quote > 0 && text[quote - 1] == ' ' && delimiter != ' ')
        --quote;
    return quote == 0 || text[quote - 1] == delimiter || isLineEnd(text[quote - 1]);
}

} // namespace

CsvScanner::Quoting CsvScanner::readQuoted(char* opening, std::string_view& field)
{
    char* closing = opening + 1;
    std::int64_t lineBreaks = 0;
    bool hasDoubled = false;
    for (;; ++closing) {
        closing = findOrLineEnd(closing, '"');
        if (closing >= m_end)
            return Quoting::Unclosed;
        if (*closing != '"') {
            lineBreaks += *closing == '\n' || closing[1] != '\n';
        } else if (closing[1] == '"') {
            hasDoubled = true;
            ++closing;
        } else {
            break;
        }
    }
    m_next = skipSpaces(closing + 1, m_dialect.delimiter);
    if (*m_next != m_dialect.delimiter && !isLineEnd(*m_next))
        return lineBreaks > 0 ? Quoting::Unclosed : Quoting::Literal;

    m_lines += lineBreaks;
    char* end = closing;
    if (hasDoubled) {
        end = opening + 1;
        for (const char* from = end; from < closing; from += *from == '"' ? 2 : 1)
            *end++ = *from;
    }
    field = {opening + 1, end};
    return Quoting::Proper;
}

bool CsvScanner::readRecord(std::vector<std::string_view>& fields)
{
    const char delimiter = m_dialect.delimiter;
    char* next = m_next;
    for (;; ++next) {
        char* const start = next;
        if ((*start == '"' || *start == ' ') && m_dialect.usesQuotes &&
            *skipSpaces(start, delimiter) == '"') {
            std::string_view field;
            const Quoting quoting = readQuoted(skipSpaces(start, delimiter), field);
            if (quoting == Quoting::Unclosed)
                return false;
            next = findOrLineEnd(m_next, delimiter);
            fields.push_back(quoting == Quoting::Proper ? field : std::string_view(start, next));
        } else {
            next = findOrLineEnd(start, delimiter);
            fields.emplace_back(start, next);
        }
        if (*next != delimiter)
            break;
    }
    m_next = std::min(m_end, next + (next[0] == '\r' && next[1] == '\n' ? 2 : 1));
    ++m_lines;
    return true;
}

std::size_t wholeRecordsLength(std::string_view text, CsvDialect dialect)
{
    constexpr std::size_t none = std::string_view::npos;
    if (text.ends_with('\r'))
        text.remove_suffix(1); // Its line feed may be yet to come.
    std::vector<std::pair<std::size_t, std::size_t>> quoted;
    for (std::size_t quote = dialect.usesQuotes ? text.find('"') : none; quote != none;) {
        std::size_t closing = quote;
        if (opensField(text, quote, dialect.delimiter)) {
            closing = text.find('"', quote + 1);
            while (closing != none && closing + 1 < text.size() && text[closing + 1] == '"')
                closing = text.find('"', closing + 2);
            quoted.emplace_back(quote, closing);
        }
        quote = closing == none ? none : text.find('"', closing + 1);
    }
    for (std::size_t end = text.find_last_of("\r\n"); end != none;) {
        while (!quoted.empty() && quoted.back().first > end)
            quoted.pop_back();
        if (quoted.empty() || quoted.back().second < end)
            return end + 1;
        end = text.find_last_of("\r\n", quoted.back().first);
    }
    return 0;
}

} // namespace reptile
