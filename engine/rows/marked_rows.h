#pragma once

#include "engine/cube/cube_store.h"
#include "engine/table/grouping.h"

#include <map>

namespace reptile
{

class TableSource;

/// The table behind a store, or null where single rows are dear to reach, as in a database.
const TableSource* tableBehind(const CubeStore& store);

/// Some rows of a table that share a mark, such as being copies. They are in ascending order.
using MarkedRows = std::vector<Row>;

/// The statistics of the marked rows in each cell that has some.
std::map<Index, Statistics> marksByCell(const TableSource& source, const MarkedRows& rows, const Grid& grid,
                                        const Metric& metric, const Job& job);
/// The cell of each marked row, if the grid has one.
std::vector<std::optional<Index>> cellsOfRows(const TableSource& source, const MarkedRows& rows,
                                              const Grid& grid, const Job& job);
/// Those of the marked rows that belong to a group.
MarkedRows marksIn(const TableSource& source, const MarkedRows& rows, const GroupKey& group, const Job& job);

} // namespace reptile
