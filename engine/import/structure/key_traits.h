#pragma once

#include "engine/table/column.h"

// What the keys of one column look like.
namespace reptile
{

/// A key with more letters than this is prose, and no name.
inline constexpr double mostLettersInName = 40;

/// The mean number of characters other than digits in the first keys.
double meanLetters(const Column& column);

/// Keys such as INV-10023, which differ in their digits only.
bool looksSerial(const Column& column);

/// Footnotes, sources, links and times of day: text that describes a row, and groups none.
bool holdsRemarks(const Column& column);

} // namespace reptile
