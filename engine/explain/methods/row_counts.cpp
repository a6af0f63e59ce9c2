#include "engine/explain/methods/row_counts.h"

#include "engine/base/order_statistics.h"

#include <algorithm>

namespace reptile
{

bool hasEvenSizes(const Grid& grid)
{
    std::vector<double> sizes;
    for (const std::size_t cell : samplePositions(grid.size(), 2000))
        if (!grid.isAbsent(Index(cell)))
            sizes.push_back(grid.statistics[cell].rows);
    const double usual = median(sizes);
    return double(std::ranges::count(sizes, usual)) > 0.9 * double(sizes.size());
}

} // namespace reptile
