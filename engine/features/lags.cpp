#include "engine/features/lags.h"

#include "engine/base/number_format.h"
#include "engine/cube/partition.h"
#include "engine/features/timeline.h"

#include <algorithm>
#include <cmath>

namespace reptile
{

std::vector<double> earlierValues(const Grid& grid, LevelPlace place, std::span<const double> values,
                                  int nearest, int farthest)
{
    const Timeline timeline = timelineOf(grid.layout.axis(place.axis), place.level);
    std::vector<double> result(values.size());
    partitionWithout(grid, place.axis)
        .forEachPartWith<std::int64_t>(
            [&](std::span<const Index> cells, std::vector<std::int64_t>& positions) {
                for (const Index cell : cells)
                    positions.push_back(timeline.positions[grid.node(cell, place)]);
                std::size_t first = 0;
                for (std::size_t index = 0; index < cells.size(); ++index) {
                    if (index > 0 && positions[index] == positions[index - 1]) {
                        result[cells[index]] = result[cells[index - 1]];
                        continue;
                    }
                    while (first < cells.size() && positions[first] < positions[index] - farthest)
                        ++first;
                    double sum = 0;
                    double count = 0;
                    for (std::size_t other = first;
                         other < cells.size() && positions[other] <= positions[index] - nearest; ++other) {
                        if (!std::isnan(values[cells[other]])) {
                            sum += values[cells[other]];
                            ++count;
                        }
                    }
                    result[cells[index]] = count > 0 ? sum / count : undefined;
                }
            });
    return result;
}

} // namespace reptile
