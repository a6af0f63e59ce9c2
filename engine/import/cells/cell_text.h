#pragma once

#include <string>
#include <string_view>

namespace reptile
{

inline bool isDigit(char character)
{
    return character >= '0' && character <= '9';
}

inline char lowerAscii(char character)
{
    return character >= 'A' && character <= 'Z' ? char(character + ('a' - 'A')) : character;
}

/// Without the spaces, control characters and invisible marks around it, and without the ="…" that protects
/// a code from a spreadsheet.
std::string_view trimmed(std::string_view cell);

/// foldKey() for UTF-8.
std::string foldedText(std::string_view text);

/// Whether a trimmed cell is one of the usual marks for "no value". Only numbers and dates are read that way.
bool isMissingMark(std::string_view cell);

/// #DIV/0!, #NAME? and the like, in any language.
bool isSheetError(std::string_view cell);

enum class TotalLabel { None, Word, Phrase };

/// Word for "Total" or "All", Phrase for "North total" or "All ages".
TotalLabel totalLabel(std::string_view cell);

} // namespace reptile
