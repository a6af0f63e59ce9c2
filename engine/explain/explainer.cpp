#include "engine/explain/explainer.h"

#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/explain/given_values.h"
#include "engine/explain/notes.h"
#include "engine/explain/position.h"
#include "engine/explain/search/drill.h"
#include "engine/explain/search/drill_plan.h"

#include <algorithm>

namespace reptile
{
namespace
{

std::vector<std::size_t> hierarchiesToDrill(const Position& position, const QString& only)
{
    if (position.hierarchies.empty())
        throw Error(Tr::tr("The data has no hierarchy to drill into. Name the columns that group its rows."));
    std::vector<std::size_t> drillable;
    for (std::size_t hierarchy = 0; hierarchy < position.hierarchies.size(); ++hierarchy)
        if ((only.isEmpty() || hierarchy == position.hierarchyNamed(only)) && position.canDrill(hierarchy))
            drillable.push_back(hierarchy);
    if (!drillable.empty())
        return drillable;
    const QString group = describe(position.where());
    if (!only.isEmpty())
        throw NothingToDrill(
            Tr::tr(
                "%1 is at the last level of “%2”, so nothing is left to drill there. Try another hierarchy, or look at its records.")
                .arg(group, only));
    throw NothingToDrill(
        Tr::tr(
            "%1 is at the last level of every hierarchy, so nothing is left to drill. Look at its records, or complain about a larger group.")
            .arg(group));
}

Goal goalOf(const Split& split, const Complaint& complaint)
{
    const Grid& grid = split.grid();
    const IndexRange cells = grid.cellsUnder(complaint.where);
    const QString group = describe(complaint.where);
    if (cells.size() == 0)
        throw NothingToDrill(
            Tr::tr("%1 has no rows, so there is nothing to drill into. Complain about the group above it.")
                .arg(group));
    Statistics total;
    for (Index cell = cells.begin; cell < cells.end; ++cell)
        total.merge(grid.statistics[cell]);
    Goal goal(complaint, total);
    if (std::isnan(goal.value()))
        throw NothingToDrill(
            Tr::tr(
                "The %1 in %2 is undefined, for lack of values. Complain about the number of rows, or about a larger group.")
                .arg(describe(complaint.metric), group));
    if (complaint.direction == Direction::ShouldBe && !std::isfinite(complaint.target))
        throw Error(Tr::tr("The target of a “should be” complaint must be a finite number."));
    if (complaint.direction == Direction::ShouldBe && complaint.target == goal.value())
        throw Error(Tr::tr("The %1 in %2 is already %3. Give the value that it should have instead.")
                        .arg(describe(complaint.metric), group, formatNumber(goal.value(), 6)));
    return goal;
}

void orderDrills(Explanation& explanation, Reach reach)
{
    const Approach& approach = approachOf(explanation.method);
    std::ranges::stable_sort(explanation.drills, std::greater(),
                             [&](const Drill& drill) { return approach.merit(drill); });
    const Drill& best = explanation.drills.front();
    const auto widespread = std::ranges::find(explanation.drills, Verdict::Widespread, &Drill::verdict);
    explanation.conclusion =
        (best.verdict == Verdict::Culprit || widespread == explanation.drills.end() ? best : *widespread)
            .summary;
    // The next level stays first where it points the same way, as it does without looking further.
    const auto next = std::ranges::min_element(explanation.drills, {}, [&](const Drill& drill) {
        const GroupKey& group = drill.groups.front().where;
        return drill.hierarchy == best.hierarchy && contains(group, best.groups.front().where) ? group.size()
                                                                                               : SIZE_MAX;
    });
    if (reach == Reach::FewGroups)
        std::rotate(explanation.drills.begin(), next, next + 1);
}

} // namespace

void requireUsableMetric(const Study& study, const Metric& metric, const Job& job)
{
    if (metric.stat != Stat::Count && metric.measure.isEmpty())
        throw Error(Tr::tr("This statistic needs a measure. Name a numeric column, or count the rows."));
    if (metric.stat == Stat::Ratio && metric.per.isEmpty())
        throw Error(Tr::tr("A ratio needs a second numeric column to divide by."));
    const Statistics total = totalOf(*study.store.cube({}, metric, {}, job));
    if (metric.stat == Stat::Count)
        return;
    if (total.values <= 0)
        throw Error(Tr::tr("“%1” is blank in every row. Choose another measure, or count the rows.")
                        .arg(metric.measure));
    if (total.min == total.max && metric.stat != Stat::Ratio && !study.hasGivenExpectations())
        throw Error(
            Tr::tr(
                "“%1” is %2 in every row, so no group can stand out. Choose another measure, or count the rows.")
                .arg(metric.measure, formatNumber(total.min, 6)));
}

Explanation explain(const Study& study, const Complaint& complaint, const ExplainOptions& options,
                    const Job& job)
{
    return explain(study, complaint, options, options.looksFurther ? Reach::FewGroups : Reach::NextLevel,
                   job);
}

Explanation explain(const Study& study, const Complaint& complaint, const ExplainOptions& options,
                    Reach reach, const Job& job)
{
    requireUsableMetric(study, complaint.metric, job);
    const Position position = locate(study.store, study.hierarchies, complaint.where, job);
    const std::vector<std::size_t> hierarchies = hierarchiesToDrill(position, complaint.drill);
    Explanation explanation;
    explanation.complaint = complaint;
    explanation.complaint.where = position.where();
    explanation.method = study.options.method;

    QString obstacle;
    std::optional<Goal> goal;
    const std::vector<PlannedDrill> planned =
        planDrills(study, position, hierarchies,
                   approachOf(explanation.method).ranksByEvidence() ? reach : Reach::NextLevel,
                   !complaint.drill.isEmpty(), job);
    for (const auto& [hierarchy, axes] : planned) {
        job.report(Tr::tr("Comparing the groups of %1").arg(axes.back().levels.back()),
                   double(explanation.drills.size()) / double(planned.size()));
        Split split(study, axes, complaint.metric, explanation.complaint.where, job);
        goal = goalOf(split, explanation.complaint);
        if (split.grid().size() == 1 && !study.hasGivenExpectations() &&
            std::ssize(split.drilled().levels) == position.hierarchies[hierarchy].levels.size()) {
            obstacle =
                Tr::tr(
                    "There is only one group of %1, so there is nothing to compare it with. Add a hierarchy, or remove a filter.")
                    .arg(split.drilled().levels.back());
            continue;
        }
        try {
            explanation.drills.push_back(assessDrill(split, *goal, hierarchies.size(), options));
        } catch (const DrillUnavailable& unavailable) {
            obstacle = unavailable.message();
            explanation.notes.push_back({QStringLiteral("drill-skipped"), obstacle});
        }
        std::ranges::copy(split.trainingNotes(), std::back_inserter(explanation.notes));
        notePartialPeriods(split, split.grid().cellsUnder(explanation.complaint.where), explanation.notes);
    }
    if (!goal || explanation.drills.empty())
        throw NothingToDrill(obstacle);

    explanation.value = goal->value();
    orderDrills(explanation, reach);
    addNotes(study, position, *goal, job, explanation);
    return explanation;
}

} // namespace reptile
