#pragma once

#include "engine/import/layout/layout.h"
#include "engine/import/layout/row_reader.h"
#include "engine/table/table.h"

namespace reptile
{

/// "__________", with which Destatis ends a table.
bool isClosingRule(std::string_view cell);

/// How many of a file's first records come before a closing rule, or before a smaller second table.
std::size_t recordsOfFirstTable(const std::vector<SampleRecord>& records, bool isWhole,
                                const ImportOptions& options);

/// The rows of each file from a second header on, which follows an empty line. It adds a note on them.
std::vector<Row> findSecondTables(Table& table, std::size_t fieldCount,
                                  const std::vector<std::size_t>& fileEnds,
                                  const std::vector<RaggedRow>& raggedRows);

} // namespace reptile
