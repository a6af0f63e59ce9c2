#pragma once

#include "engine/base/job.h"
#include "engine/import/layout/row_reader.h"

namespace reptile
{

// A label that is written once and meant for the rows below. These work on raw text, and add their notes.

/// Gives each row the heading of its section, in the first column or in a new one at the end, and returns the
/// rows that were only headings.
std::vector<Row> applySectionRows(Table& table, std::size_t fieldCount,
                                  const std::vector<RaggedRow>& raggedRows, const Job& job);

/// Fills the blanks below each label in the first columns, if every label there opens a block of rows.
void fillLabelsDown(Table& table, const Job& job);

} // namespace reptile
