#include "engine/cube/absent_cells.h"

#include "engine/cube/cube_tools.h"
#include "engine/cube/partition.h"

#include <algorithm>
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

/// `lacksHistory` tells for each cluster whether it is to be judged this way.
void findHolesAlong(const Grid& grid, std::size_t axis, const std::vector<bool>& lacksHistory,
                    std::vector<AbsentCell>& absent)
{
    Depths depths = allLevels(grid);
    depths[axis] = 0;
    const Partition lines = partitionClusters(grid, depths);
    const std::vector<Index>& children = grid.leaves.back();
    std::vector<Index> occurrences(grid.layout.drilled().leafCount());
    std::vector<Index> seen;
    std::vector<Index> regular;
    std::vector<Index> lacking;
    for (Index index = 0; index < lines.size(); ++index) {
        const std::span<const Index> line = lines.part(index);
        if (std::ranges::none_of(line, [&](Index cluster) { return lacksHistory[cluster]; }))
            continue;
        for (const Index child : seen)
            occurrences[child] = 0;
        seen.clear();
        double occupied = 0;
        for (const Index cluster : line) {
            const IndexRange cells = grid.layout.cells(cluster);
            for (Index cell = cells.begin; cell < cells.end; ++cell)
                if (occurrences[children[cell]]++ == 0)
                    seen.push_back(children[cell]);
            occupied += cells.size();
        }
        if (occupied < regularShare * double(line.size() * seen.size()))
            continue;
        const auto others = double(line.size() - 1);
        regular.clear();
        std::ranges::copy_if(seen, std::back_inserter(regular), [&](Index child) {
            return occurrences[child] >= regularShare * others && occurrences[child] <= others;
        });
        std::ranges::sort(regular);
        for (const Index cluster : line) {
            if (regular.empty() || !lacksHistory[cluster])
                continue;
            const IndexRange cells = grid.layout.cells(cluster);
            lacking.clear();
            std::ranges::set_difference(regular, std::span(children).subspan(cells.begin, cells.size()),
                                        std::back_inserter(lacking));
            for (const Index child : lacking)
                absent.push_back({cluster, child, others - occurrences[child], others});
        }
    }
}

/// Time is in the view, but a cluster may occur in too few periods to show its children, as a candidate's
/// does.
void findHolesWithoutHistory(const Grid& grid, std::size_t timeAxis, std::vector<AbsentCell>& absent)
{
    constexpr std::size_t fewestPeriods = 3;
    Depths depths = allLevels(grid);
    depths[timeAxis] = 0;
    const Partition lines = partitionClusters(grid, depths);
    std::vector<bool> lacksHistory;
    for (Index cluster = 0; cluster < grid.layout.clusterCount(); ++cluster)
        lacksHistory.push_back(lines.partWith(cluster).size() < fewestPeriods);
    for (std::size_t axis = 0; axis < grid.layout.drilledAxis() && !grid.hasDrawnRows; ++axis)
        if (axis != timeAxis && std::ranges::count(lacksHistory, true) > 0)
            findHolesAlong(grid, axis, lacksHistory, absent);
}

void insertCells(Grid& grid, const std::vector<AbsentCell>& absent)
{
    const double pooledRate = double(absent.size()) / double(absent.size() + grid.size());
    Grid result;
    result.timeAxis = grid.timeAxis;
    result.hasDrawnRows = grid.hasDrawnRows;
    result.leaves.resize(grid.leaves.size());
    const std::size_t size = grid.size() + absent.size();
    result.statistics.reserve(size);
    result.absenceRate.reserve(size);
    std::vector<Index> like; // For each new cell, an old one of its cluster.
    std::vector<Index>& children = result.leaves.back();
    like.reserve(size);
    children.reserve(size);
    const auto append = [&](Index sibling, Index child, const Statistics& statistics, double rate) {
        like.push_back(sibling);
        children.push_back(child);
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
            append(cell, grid.leaves.back()[cell], grid.statistics[cell], grid.absenceRate[cell]);
    }
    for (std::size_t axis = 0; axis + 1 < grid.leaves.size(); ++axis) {
        result.leaves[axis].resize(size);
        std::ranges::transform(like, result.leaves[axis].begin(),
                               [&](Index cell) { return grid.leaves[axis][cell]; });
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
    if (grid.timeAxis == grid.layout.drilledAxis()) {
        findGapsWithinClusters(grid, absent);
    } else if (grid.timeAxis && grid.layout.axis(*grid.timeAxis).leafCount() > 1) {
        findGapsAcrossClusters(grid, absent);
        findHolesWithoutHistory(grid, *grid.timeAxis, absent);
    } else {
        for (std::size_t axis = 0; axis < grid.layout.drilledAxis(); ++axis)
            findHolesAlong(grid, axis, std::vector<bool>(grid.layout.clusterCount(), true), absent);
    }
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

Grid withAbsentPeriods(const Grid& grid, const std::vector<QStringList>& periods)
{
    const LevelTree& known = grid.layout.drilled();
    const QStringList levels = known.levelNames();
    std::vector<std::pair<QStringList, Statistics>> paths;
    for (Index leaf = 0; leaf < known.leafCount(); ++leaf)
        paths.emplace_back(known.pathKeys(leaf), Statistics{.rows = 1});
    for (const QStringList& period : periods) {
        GroupKey group;
        for (qsizetype level = 0; level < levels.size(); ++level)
            group.push_back({levels[level], period[level]});
        if (known.find(group, known.depth() - 1))
            paths.emplace_back(period, Statistics());
    }
    const Cube all = cubeFrom(levels, paths);
    std::vector<Index> newLeaves;
    for (Index leaf = 0; leaf < all.groups.size(); ++leaf)
        if (all.groups[leaf].rows > 0)
            newLeaves.push_back(leaf);

    Grid result = grid;
    for (Index& leaf : result.leaves.back())
        leaf = newLeaves[leaf];
    std::vector<TreePointer> axes = grid.layout.axes();
    axes.back() = std::make_shared<LevelTree>(all);
    result.arrange(axes);
    std::vector<AbsentCell> absent;
    for (Index cluster = 0; cluster < grid.layout.clusterCount(); ++cluster) {
        const Index parent = grid.layout.clusterNode(cluster, grid.layout.drilledAxis());
        if (grid.layout.cells(cluster).size() <
            regularShare * known.children(known.depth() - 1, parent).size())
            continue;
        const IndexRange children = axes.back()->children(known.depth() - 1, parent);
        for (Index child = children.begin; child < children.end; ++child)
            if (all.groups[child].rows == 0)
                absent.push_back({cluster, child, 0, double(known.leafCount())});
    }
    insertCells(result, absent);
    return result;
}

} // namespace reptile
