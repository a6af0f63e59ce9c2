#include "engine/cube/absent_cells.h"

#include "engine/cube/partition.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace reptile
{
namespace
{

/// A child is expected where it is present in at least this share of the places like it.
constexpr double regularShare = 0.6;

struct AbsentCell {
    Index cluster;
    Index child;
    double otherAbsences; ///< Of this child, in the `chances` places like this one.
    double chances;
};

/// Calls `found(position, otherAbsences, chances)` for the gaps in a series that is present at the ascending
/// `present` out of `length` positions.
template <typename Found>
void findGaps(const std::vector<Index>& present, Index length, const Found& found)
{
    constexpr std::size_t reach = 4;
    const Index lifespan = present.back() - present.front() + 1;
    const auto absences = Index(lifespan - present.size());
    // Nothing shows whether a child had opened in the very first period, so it gets the benefit of the doubt.
    if (present.front() == 1 && double(present.size()) >= regularShare * lifespan)
        found(0, absences + 0.1, lifespan);

    for (std::size_t before = 0; before < present.size(); ++before) {
        const bool trailing = before + 1 == present.size();
        const Index gap = (trailing ? length : present[before + 1]) - present[before] - 1;
        if (gap == 0 || gap > (present.size() + 1) / 2)
            continue;
        const std::size_t first = before - std::min(before, reach - 1);
        const std::size_t last = std::min(before + reach, present.size() - 1);
        const Index inner = trailing ? 0 : gap;
        const bool regularNearby =
            double(last - first + 1) >= regularShare * (present[last] - present[first] + 1 - inner);
        const bool passingVisit = present.size() == 1 && length > 2;
        if (!regularNearby || passingVisit)
            continue;
        // The longer a gap lasts, the likelier it is that the child has closed.
        for (Index step = 1; step <= gap; ++step)
            found(present[before] + step, absences - inner + 0.1 * (gap - 1), lifespan - inner);
    }
}

/// Time is in the view: the positions of a series are the periods in which its cluster exists.
void findGapsAcrossClusters(const Grid& grid, std::vector<AbsentCell>& absent)
{
    Depths depths = allLevels(grid);
    depths[*grid.timeAxis] = 0;
    const Partition lines = partitionClusters(grid, depths);
    const Partition series = partitionCells(grid, depths);
    std::vector<Index> present;
    for (Index index = 0; index < series.size(); ++index) {
        const std::span<const Index> cells = series.part(index);
        const std::span<const Index> line = lines.partWith(grid.clusterOf[cells.front()]);
        if (cells.size() == line.size())
            continue;
        present.clear();
        for (const Index cell : cells)
            present.push_back(Index(std::ranges::lower_bound(line, grid.clusterOf[cell]) - line.begin()));
        findGaps(present, Index(line.size()), [&](Index position, double others, double chances) {
            absent.push_back({line[position], grid.leaves.back()[cells.front()], others, chances});
        });
    }
}

/// Time is drilled: the positions of a series are all periods.
void findGapsWithinClusters(const Grid& grid, std::vector<AbsentCell>& absent)
{
    const LevelTree& periods = grid.layout.drilled();
    const auto parentOf = [&](Index period) { return periods.parent(periods.depth() - 1, period); };
    const Partition series = partitionWithout(grid, *grid.timeAxis);
    std::vector<Index> present;
    for (Index index = 0; index < series.size(); ++index) {
        const std::span<const Index> cells = series.part(index);
        present.clear();
        for (const Index cell : cells)
            present.push_back(grid.leaves.back()[cell]);
        findGaps(present, periods.leafCount(), [&](Index period, double others, double chances) {
            const auto sibling = std::ranges::lower_bound(present, parentOf(period), {}, parentOf);
            if (sibling != present.end() && parentOf(*sibling) == parentOf(period))
                absent.push_back(
                    {grid.clusterOf[cells[std::size_t(sibling - present.begin())]], period, others, chances});
        });
    }
}

void findHolesAlong(const Grid& grid, std::size_t axis, std::vector<AbsentCell>& absent)
{
    Depths depths = allLevels(grid);
    depths[axis] = 0;
    const Partition lines = partitionClusters(grid, depths);
    const std::vector<Index>& children = grid.leaves.back();
    for (Index index = 0; index < lines.size(); ++index) {
        const std::span<const Index> line = lines.part(index);
        std::map<Index, double> occurrences;
        double occupied = 0;
        for (const Index cluster : line) {
            const IndexRange cells = grid.layout.cells(cluster);
            for (Index cell = cells.begin; cell < cells.end; ++cell)
                ++occurrences[children[cell]];
            occupied += cells.size();
        }
        if (occupied < regularShare * double(line.size() * occurrences.size()))
            continue;
        const auto others = double(line.size() - 1);
        for (const auto& [child, count] : occurrences) {
            if (count < regularShare * others || count > others)
                continue;
            for (const Index cluster : line) {
                const IndexRange cells = grid.layout.cells(cluster);
                if (!std::binary_search(children.begin() + cells.begin, children.begin() + cells.end, child))
                    absent.push_back({cluster, child, others - count, others});
            }
        }
    }
}

void insertCells(Grid& grid, const std::vector<AbsentCell>& absent)
{
    const double pooledRate = double(absent.size()) / double(absent.size() + grid.size());
    Grid result;
    result.timeAxis = grid.timeAxis;
    result.leaves.resize(grid.leaves.size());
    result.statistics.reserve(grid.size() + absent.size());
    const auto append = [&](Index like, Index child, const Statistics& statistics, double rate) {
        for (std::size_t axis = 0; axis < grid.leaves.size(); ++axis)
            result.leaves[axis].push_back(grid.leaves[axis][like]);
        result.leaves.back().back() = child;
        result.statistics.push_back(statistics);
        result.absenceRate.push_back(float(rate));
    };

    auto next = absent.begin();
    for (Index cell = 0; cell <= grid.size(); ++cell) {
        for (; next != absent.end() &&
               (cell == grid.size() || std::pair(next->cluster, next->child) <
                                           std::pair(grid.clusterOf[cell], grid.leaves.back()[cell]));
             ++next) {
            constexpr double pooledChances = 2;
            const double rate =
                (next->otherAbsences + pooledChances * pooledRate) / (next->chances + pooledChances);
            append(grid.layout.cells(next->cluster).begin, next->child, {}, std::min(rate, 1.0));
        }
        if (cell < grid.size())
            append(cell, grid.leaves.back()[cell], grid.statistics[cell], 0);
    }
    result.arrange(grid.layout.axes());
    grid = std::move(result);
}

} // namespace

void addAbsentCells(Grid& grid)
{
    if (grid.layout.isFull())
        return;
    std::vector<AbsentCell> absent;
    if (grid.timeAxis == grid.layout.drilledAxis())
        findGapsWithinClusters(grid, absent);
    else if (grid.timeAxis && grid.layout.axis(*grid.timeAxis).leafCount() > 1)
        findGapsAcrossClusters(grid, absent);
    else
        for (std::size_t axis = 0; axis < grid.layout.drilledAxis(); ++axis)
            findHolesAlong(grid, axis, absent);
    if (absent.empty())
        return;

    // Where several axes expect a cell, the one with the most evidence speaks for it.
    std::ranges::sort(absent, {}, [](const AbsentCell& cell) {
        return std::tuple(cell.cluster, cell.child, -cell.chances, cell.otherAbsences);
    });
    const auto repeats = std::ranges::unique(
        absent, {}, [](const AbsentCell& cell) { return std::pair(cell.cluster, cell.child); });
    absent.erase(repeats.begin(), repeats.end());
    insertCells(grid, absent);
}

} // namespace reptile
