#pragma once

#include <QString>

#include <string>
#include <string_view>

namespace reptile
{

inline constexpr QLatin1StringView utf8Name("UTF-8");

bool isAscii(std::string_view text);

/// How well bytes read as UTF-8.
struct Utf8Census {
    std::size_t validSequences = 0; ///< Of more than one byte.
    std::size_t strayBytes = 0;

    void add(std::string_view text);
    /// Legacy text forms valid sequences only by chance.
    bool isLegacy() const { return strayBytes * 2 > validSequences; }
};

/// The encoding that a byte-order mark or a pattern of zero bytes shows; empty when there is neither.
QString markedEncoding(std::string_view start);
/// The likeliest code page of text that is not UTF-8.
QString guessCodePage(std::string_view text);
/// Throws Error for an encoding that cannot be decoded.
void checkEncoding(const QString& name);

/// Valid UTF-8, in which each stray byte has been read as Windows-1252.
std::string repairedUtf8(std::string_view text);

} // namespace reptile
