#include "engine/cube/row_pattern.h"

#include "engine/base/order_statistics.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

constexpr std::size_t cellsToCompare = 400;
/// Chance gives the neighbour of an occupied cell the same count at most about 0.3 of the time.
constexpr double designedShare = 0.5;
/// Large counts are alike within this share of their chance scatter, so that leap years are as long as
/// others.
constexpr double alikeShare = 0.1;

double shareLikeNext(const Grid& grid, std::size_t axis)
{
    double tried = 0;
    double alike = 0;
    for (const std::size_t cell : samplePositions(grid.size(), cellsToCompare)) {
        std::vector<Index> leaves = grid.leavesOf(Index(cell));
        if (++leaves[axis] == grid.layout.axis(axis).leafCount())
            continue;
        const double rows = grid.statistics[cell].rows;
        const std::optional<Index> next = grid.findCell(leaves);
        ++tried;
        alike += next && std::abs(grid.statistics[*next].rows - rows) <= alikeShare * std::sqrt(rows) ? 1 : 0;
    }
    return alike / (tried + 1);
}

} // namespace

bool rowsAreDrawn(const Grid& grid)
{
    for (std::size_t axis = 0; axis < grid.layout.axisCount(); ++axis)
        if (shareLikeNext(grid, axis) >= designedShare)
            return false;
    return grid.size() > 0;
}

} // namespace reptile
