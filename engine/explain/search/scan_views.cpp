#include "engine/explain/search/scan_views.h"

#include "engine/cube/cube_tools.h"
#include "engine/explain/position.h"
#include "engine/explain/priors.h"
#include "engine/explain/views.h"

#include <algorithm>

namespace reptile
{
namespace
{

constexpr std::size_t mostHierarchies = 3;
/// Up to this size every view is cheap enough, even one that mostly repeats a finer one.
constexpr double smallView = 5000;

/// Time stays in the view, to give each group a history. Otherwise the hierarchy with more groups is drilled.
std::vector<Hierarchy> scanAxes(const Study& study, const Depths& depths, const Job& job)
{
    std::size_t drilled = 0;
    std::pair<bool, Index> best;
    for (std::size_t index = 0; index < depths.size(); ++index) {
        const Hierarchy& hierarchy = study.hierarchies[index];
        if (depths[index] == 0)
            continue;
        const std::pair merit(
            !hierarchy.isTime,
            study.store.tree(hierarchy.levels.first(qsizetype(depths[index])), job)->leafCount());
        if (merit > best) {
            best = merit;
            drilled = index;
        }
    }
    return axesAt(study.hierarchies, depths, drilled);
}

} // namespace

std::vector<std::vector<Hierarchy>> viewsToScan(const Study& study, bool rowsAreDrawn, const Job& job)
{
    std::vector<TreePointer> trees;
    DepthChoices choices;
    std::optional<std::size_t> time;
    for (const Hierarchy& hierarchy : study.hierarchies) {
        trees.push_back(study.store.tree(hierarchy.levels, job));
        // A second date mostly follows the first.
        choices.push_back(hierarchy.isTime && time ? std::vector<std::size_t>()
                                                   : tellingDepths(*trees.back()));
        if (hierarchy.isTime && !time && trees.back()->leafCount() >= prior::periodsOfAHabit)
            time = trees.size() - 1;
    }
    const auto sizeOf = [&](const Depths& view) {
        double size = 1;
        for (std::size_t index = 0; index < view.size(); ++index)
            size *= view[index] > 0 ? trees[index]->nodeCount(view[index] - 1) : 1;
        return size;
    };
    const double rows = totalOf(*study.store.cube({}, {Stat::Count}, {}, job)).rows;
    const auto isDense = [&](const Depths& view) {
        return !rowsAreDrawn || hierarchiesIn(view) <= 1 || sizeOf(view) * prior::fewestRowsToJudge <= rows;
    };

    std::vector<std::vector<Hierarchy>> views;
    for (const Depths& view : viewsFrom(Depths(trees.size(), 0), choices, mostHierarchies, isDense)) {
        bool isFinest = true;
        for (std::size_t index = 0; index < view.size(); ++index)
            isFinest &= view[index] == 0 || view[index] == choices[index].back();
        const bool isWorthIt =
            rowsAreDrawn || hierarchiesIn(view) < mostHierarchies || isFinest || sizeOf(view) <= smallView;
        if (hierarchiesIn(view) > 0 && (!time || view[*time] > 0) && isWorthIt)
            views.push_back(scanAxes(study, view, job));
    }
    return views;
}

} // namespace reptile
