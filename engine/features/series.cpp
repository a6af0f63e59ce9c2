#include "engine/features/series.h"

#include "engine/base/number_format.h"
#include "engine/base/order_statistics.h"
#include "engine/features/timeline.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace reptile
{
namespace
{

/// A group that returns after this many periods may have become anything, so its series starts anew.
constexpr Index longestGap = 12;

Partition timedLines(const Grid& grid, std::size_t timeAxis)
{
    Partition lines = partitionWithout(grid, timeAxis);
    if (grid.hasDrawnRows || grid.layout.isFull())
        return lines;
    const std::vector<Index>& periods = grid.leaves[timeAxis];
    lines.start.clear();
    std::optional<Index> line;
    for (Index member = 0; member < grid.size(); ++member) {
        const Index cell = lines.members[member];
        if (std::exchange(line, lines.partOf[cell]) != lines.partOf[cell] ||
            periods[cell] > periods[lines.members[member - 1]] + longestGap)
            lines.start.push_back(member);
        lines.partOf[cell] = Index(lines.start.size() - 1);
    }
    lines.start.push_back(grid.size());
    return lines;
}

/// The last few values of a series in ascending order, so that each step costs one removal and one insertion.
class SortedWindow
{
public:
    void add(double value)
    {
        // Each place keeps the lesser value and hands the greater on, which needs no branch.
        for (std::size_t place = 0; place < m_size; ++place) {
            const double held = m_values[place];
            m_values[place] = std::min(held, value);
            value = std::max(held, value);
        }
        m_values[m_size++] = value;
    }

    void remove(double value)
    {
        --m_size;
        for (std::size_t place = 0; place < m_size; ++place)
            m_values[place] = m_values[place] < value ? m_values[place] : m_values[place + 1];
    }

    /// `member` is left out, unless it is NaN.
    double medianWithout(double member) const
    {
        const std::size_t count = m_size - (std::isnan(member) ? 0 : 1);
        const auto at = [&](std::size_t rank) {
            return m_values[rank] >= member ? m_values[rank + 1] : m_values[rank];
        };
        return count == 0 ? undefined : (at((count - 1) / 2) + at(count / 2)) / 2;
    }

private:
    std::array<double, 16> m_values{};
    std::size_t m_size = 0;
};

} // namespace

Series::Series(const Grid& grid, Horizon horizon)
    : m_lines(grid.timeAxis ? timedLines(grid, *grid.timeAxis) : partitionByChild(grid)), m_horizon(horizon)
{
    if (!grid.timeAxis)
        return;
    const LevelTree& periods = grid.layout.axis(*grid.timeAxis);
    Timeline timeline = timelineOf(periods, periods.depth() - 1);
    m_periodOf = grid.leaves[*grid.timeAxis];
    m_positions = std::move(timeline.positions);
    m_calendarSeason = timeline.season;
}

Series Series::twoSided() const
{
    Series copy = *this;
    copy.m_horizon = Horizon::Both;
    return copy;
}

int Series::findSeason(std::span<const double> residuals) const
{
    if (!isTimed())
        return 0;
    const std::int64_t span = m_positions.back() + 1;
    if (m_calendarSeason > 0)
        return 2 * span >= 3LL * m_calendarSeason ? m_calendarSeason : 0;

    const auto longest = std::size_t(std::min<std::int64_t>(60, span / 3));
    std::vector<double> agreement(longest + 1);
    std::vector<double> pairs(longest + 1);
    constexpr std::size_t cellsToTry = 4000;
    for (const std::size_t member : samplePositions(m_lines.members.size(), cellsToTry)) {
        const Index cell = m_lines.members[member];
        for (std::size_t later = member + 1; later < m_lines.start[m_lines.partOf[cell] + 1]; ++later) {
            const auto lag = std::size_t(position(m_lines.members[later]) - position(cell));
            if (lag > longest)
                break;
            const double product = residuals[cell] * residuals[m_lines.members[later]];
            agreement[lag] += (product > 0) - (product < 0);
            pairs[lag] += product > 0 || product < 0;
        }
    }
    int season = 0;
    double best = 0.15;
    for (std::size_t lag = 2; lag <= longest; ++lag) {
        const double share = agreement[lag] / std::max(1.0, pairs[lag]);
        // A multiple of the season repeats as well, so a longer lag must be clearly better.
        if (share > 1.2 * best && agreement[lag] > 4 * std::sqrt(pairs[lag])) {
            best = share;
            season = int(lag);
        }
    }
    return season;
}

Series Series::byPhase(int season) const
{
    std::vector<Index> phaseOf;
    for (const std::int64_t place : m_positions)
        phaseOf.push_back(Index(place % season));
    Series phases = *this;
    Partition& split = phases.m_lines;
    split.start = {0};
    std::vector<Index> next(std::size_t(season) + 1);
    for (Index line = 0; line < m_lines.size(); ++line) {
        std::ranges::fill(next, 0);
        next[0] = m_lines.start[line];
        for (const Index cell : m_lines.part(line))
            ++next[phaseOf[m_periodOf[cell]] + 1];
        for (std::size_t phase = 1; phase < next.size(); ++phase) {
            next[phase] += next[phase - 1];
            if (next[phase] > split.start.back())
                split.start.push_back(next[phase]);
        }
        for (const Index cell : m_lines.part(line))
            split.members[next[phaseOf[m_periodOf[cell]]]++] = cell;
    }
    for (Index line = 0; line < split.size(); ++line)
        for (const Index cell : split.part(line))
            split.partOf[cell] = line;
    return phases;
}

std::vector<double> Series::runningMedian(std::span<const double> values) const
{
    if (!isTimed())
        return medianOfOthers(m_lines, values);
    // A whole week, so that no weekday counts twice.
    constexpr std::size_t width = 7;
    std::vector<double> medians(values.size());
    m_lines.forEachPartWith<double>([&](std::span<const Index> cells, std::vector<double>& defined) {
        for (const Index cell : cells)
            if (!std::isnan(values[cell]))
                defined.push_back(values[cell]);
        SortedWindow window;
        std::size_t begin = 0;
        std::size_t end = 0;
        std::size_t earlier = 0;
        for (const Index cell : cells) {
            const std::size_t wanted =
                m_horizon == Horizon::Past
                    ? earlier
                    : std::min(defined.size(), std::max(width, earlier + width / 2 + 1));
            for (; end < wanted; ++end) {
                if (end - begin == width)
                    window.remove(defined[begin++]);
                window.add(defined[end]);
            }
            medians[cell] = window.medianWithout(m_horizon == Horizon::Past ? undefined : values[cell]);
            earlier += std::isnan(values[cell]) ? 0 : 1;
        }
    });
    return medians;
}

std::vector<double> Series::runningMean(std::span<const double> values, double decay,
                                        std::vector<double>* support) const
{
    const double kept = isTimed() ? decay : 1;
    std::vector<double> means(values.size());
    if (support)
        support->resize(values.size());
    struct Sum {
        double total = 0;
        double weight = 0;
    };
    m_lines.forEachPartWith<Sum>([&](std::span<const Index> cells, std::vector<Sum>& later) {
        const auto extended = [&](Sum sum, double value) {
            return std::isnan(value) ? sum : Sum{kept * sum.total + value, kept * sum.weight + 1};
        };
        later.resize(cells.size());
        for (std::size_t index = cells.size() - 1; index > 0 && m_horizon == Horizon::Both; --index)
            later[index - 1] = extended(later[index], values[cells[index]]);
        Sum earlier;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const double weight = earlier.weight + later[index].weight;
            means[cells[index]] = weight > 0 ? (earlier.total + later[index].total) / weight : undefined;
            if (support)
                (*support)[cells[index]] = weight;
            earlier = extended(earlier, values[cells[index]]);
        }
    });
    return means;
}

std::vector<double> Series::runningTrend(std::span<const double> values, double decay) const
{
    std::vector<double> trends(values.size());
    // Weighted sums over one side, by the number of steps from the cell.
    struct Side {
        double weight = 0;
        double steps = 0;
        double squaredSteps = 0;
        double total = 0;
        double products = 0;
    };
    m_lines.forEachPartWith<Side>([&](std::span<const Index> cells, std::vector<Side>& later) {
        const auto extended = [&](Side side, double value) {
            if (std::isnan(value))
                return side;
            return Side{decay * side.weight + 1, decay * (side.steps + side.weight) + 1,
                        decay * (side.squaredSteps + 2 * side.steps + side.weight) + 1,
                        decay * side.total + value, decay * (side.products + side.total) + value};
        };
        later.resize(cells.size());
        for (std::size_t index = cells.size() - 1; index > 0 && m_horizon == Horizon::Both; --index)
            later[index - 1] = extended(later[index], values[cells[index]]);
        Side earlier;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const Side& after = later[index];
            const double weight = earlier.weight + after.weight;
            const double centre = (after.steps - earlier.steps) / weight;
            const double covariance =
                after.products - earlier.products - centre * (earlier.total + after.total);
            const double variance = earlier.squaredSteps + after.squaredSteps - weight * centre * centre;
            // The 1 keeps a slope through two or three periods modest.
            trends[cells[index]] = -centre * covariance / (variance + 1);
            earlier = extended(earlier, values[cells[index]]);
        }
    });
    return trends;
}

} // namespace reptile
