#include "engine/features/lags.h"

#include "engine/base/number_format.h"
#include "engine/features/timeline.h"

#include <cmath>

namespace reptile
{

Lags::Lags(const Grid& grid, LevelPlace place) : m_series(partitionWithout(grid, place.axis))
{
    const Timeline timeline = timelineOf(grid.layout.axis(place.axis), place.level);
    m_isDaily = timeline.isDaily;
    m_positions.reserve(grid.size());
    for (const Index cell : m_series.members)
        m_positions.push_back(timeline.positions[grid.node(cell, place)]);
}

std::vector<double> Lags::earlier(std::span<const double> values, int nearest, int farthest) const
{
    std::vector<double> result(values.size());
    m_series.forEachPart([&](std::span<const Index> cells) {
        const std::int64_t* positions = m_positions.data() + (cells.data() - m_series.members.data());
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
