#pragma once

#include "engine/import/layout/row_reader.h"

namespace reptile
{

/// Takes the footnotes from the end of each file, and reports or removes the ragged rows. Only the first
/// `fieldCount` columns came from the files.
void removeOddRows(Table& table, std::size_t fieldCount, const std::vector<std::size_t>& fileEnds,
                   const std::vector<RaggedRow>& raggedRows, char delimiter, const ImportOptions& options);

} // namespace reptile
