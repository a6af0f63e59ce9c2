#include "engine/explain/search/drill_plan.h"

#include "engine/cube/cube_tools.h"
#include "engine/explain/priors.h"
#include "engine/explain/split.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// As many as a person would read through.
constexpr std::size_t fewGroups = 60;
/// A further drill should not lengthen the wait for a complaint, though it may that for following one.
constexpr double mostCellsOfFewGroups = 20000;
constexpr double mostCellsOfAllLevels = 300000;

/// Whether a level leaves a group whole, or is a code for the next one.
bool dividesNothing(const Cube& own, const Cube& next)
{
    const auto named = [&](const Cube& cube) {
        const CubeLevel& level = cube.levels[own.levels.size() - 1];
        return std::ranges::count_if(level.codes,
                                     [&](std::uint32_t code) { return !level.keys[code].isEmpty(); });
    };
    return own.groups.size() == 1 || named(own) == named(next);
}

} // namespace

std::vector<PlannedDrill> planDrills(const Study& study, const Position& position,
                                     const std::vector<std::size_t>& hierarchies, Reach reach,
                                     bool onePerHierarchy, const Job& job)
{
    std::vector<PlannedDrill> planned;
    for (const std::size_t hierarchy : hierarchies) {
        const QStringList& levels = position.hierarchies[hierarchy].levels;
        std::vector<Hierarchy> axes = position.drillAxes(hierarchy);
        planned.push_back({hierarchy, axes});
        const auto groupsOf = [&](const QStringList& some) {
            return study.store.cube(some, {Stat::Count}, position.where(), job);
        };
        for (qsizetype depth = axes.back().levels.size(); reach != Reach::NextLevel && depth < levels.size();
             ++depth) {
            const auto own = groupsOf(levels.first(depth));
            const auto next = groupsOf(levels.first(depth + 1));
            axes.back().levels = levels.first(depth + 1);
            if (dividesNothing(*own, *next)) {
                // Keys that repeat under the parents, such as "total" or "main", would name nothing.
                if (next->levels.back().keys.size() >= own->levels.back().keys.size())
                    planned.back().axes = axes;
                continue;
            }
            const bool isFew = reach == Reach::FewGroups;
            if (onePerHierarchy || (isFew && next->groups.size() > fewGroups) ||
                mostCells(study.store, axes, job) > (isFew ? mostCellsOfFewGroups : mostCellsOfAllLevels))
                break;
            const double rows = totalOf(*next).rows / double(next->groups.size());
            if (rows < prior::fewestRowsToJudge && study.store.grid(axes, {Stat::Count}, job)->hasDrawnRows)
                break;
            planned.push_back({hierarchy, axes});
        }
    }
    return planned;
}

} // namespace reptile
