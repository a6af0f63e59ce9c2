#pragma once

#include "engine/import/layout/layout.h"

namespace reptile
{

/// Fills in the layout if more than one row stands for the header: the preamble of a statistical office, a
/// survey's questions, or names that span rows and columns. Otherwise it returns false and changes nothing.
bool readHeaderBlock(const std::vector<SampleRecord>& records, TextLayout& layout);

} // namespace reptile
