#include "engine/explain/explainer.h"

#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/explain/drill.h"
#include "engine/explain/given_values.h"
#include "engine/explain/position.h"
#include "engine/table/keys.h"

#include <QFileInfo>

#include <algorithm>

namespace reptile
{
namespace
{

/// The end of a trail, as opposed to a failure.
class NothingToDrill : public Error
{
public:
    using Error::Error;
};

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
    const std::optional<Index> cluster = grid.findCluster(complaint.where);
    const QString group = describe(complaint.where);
    if (!cluster)
        throw NothingToDrill(
            Tr::tr("%1 has no rows, so there is nothing to drill into. Complain about the group above it.")
                .arg(group));
    Statistics total;
    for (Index cell = grid.layout.cells(*cluster).begin; cell < grid.layout.cells(*cluster).end; ++cell)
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

/// Rows without a key belong somewhere, perhaps to the group whose total is too low.
void noteBlankKeys(const Study& study, const Position& position, const Goal& goal, const Job& job,
                   std::vector<Note>& notes)
{
    const Metric& metric = goal.complaint().metric;
    if (goal.side() > 0 || (metric.stat != Stat::Sum && metric.stat != Stat::Count))
        return;
    for (std::size_t hierarchy = 0; hierarchy < position.paths.size(); ++hierarchy) {
        Position blank = position;
        GroupKey& path = blank.paths[hierarchy];
        path.clear();
        QStringList levels;
        for (const Coordinate& part : position.paths[hierarchy]) {
            levels << part.level;
            path.push_back({part.level, {}});
            if (!part.key.isEmpty() && study.store.tree(levels, job)->find(path, path.size())) {
                const Statistics rows = totalOf(*study.store.cube({}, metric, blank.where(), job));
                if (rows.value(metric.stat) > 0.01 * std::abs(goal.value()))
                    notes.push_back(
                        {QStringLiteral("blank-keys"),
                         Tr::tr("Rows with a blank %1 may belong to %2: there are %3, and their %4 is %5.")
                             .arg(part.level, part.key, formatNumber(rows.rows), describe(metric),
                                  formatNumber(rows.value(metric.stat))),
                         {},
                         {part.level}});
            }
            path.back() = part;
        }
    }
}

void noteWeaknesses(const Study& study, Explanation& explanation)
{
    for (const AuxiliaryPointer& table : study.added.tables()) {
        const AuxiliaryMatch& match = table->match();
        const QString file = QFileInfo(match.file).fileName();
        if (match.matchedGroups < match.groups && !match.listsNeighbours)
            explanation.notes.push_back(
                {QStringLiteral("auxiliary-unmatched"),
                 Tr::tr(
                     "%1 matches %2 of %3 groups; the others get its average. The first without a match is %4.")
                     .arg(file, formatNumber(double(match.matchedGroups)), formatNumber(double(match.groups)),
                          match.unmatchedKeys.value(0))});
        if (match.repeatedKeys > 0)
            explanation.notes.push_back(
                {QStringLiteral("auxiliary-repeated"),
                 Tr::tr("%1 has several rows for %2 of its keys. They are combined into one value each.")
                     .arg(file, formatNumber(double(match.repeatedKeys)))});
    }
    for (const Drill& drill : explanation.drills)
        if (!std::ranges::all_of(drill.models, &ModelSummary::converged))
            explanation.notes.push_back(
                {QStringLiteral("not-converged"),
                 Tr::tr("The model by %1 did not converge, so its expected values are approximate.")
                     .arg(drill.attribute)});
}

void noteUnknownFeatures(const Study& study, Explanation& explanation)
{
    QStringList known = study.added.names();
    for (const Drill& drill : explanation.drills)
        for (const ModelSummary& model : drill.models)
            for (const FeatureUse& feature : model.features)
                known << feature.name;
    known.removeDuplicates();
    for (const QString& name : study.options.fixedOnly + study.options.disabledFeatures)
        if (!known.contains(name))
            explanation.notes.push_back(
                {QStringLiteral("unknown-feature"),
                 Tr::tr("No feature of these drills is called “%1”. Their features are %2.")
                     .arg(name, quotedList(known, 12))});
}

void orderDrills(Explanation& explanation)
{
    const bool isRobust = explanation.method == Method::Robust;
    std::ranges::stable_sort(explanation.drills, std::greater(), [&](const Drill& drill) {
        return std::tuple(isRobust && drill.verdict == Verdict::Culprit, isRobust && drill.groups.size() > 1,
                          drill.groups.front().score);
    });
    const Drill& best = explanation.drills.front();
    const auto widespread = std::ranges::find(explanation.drills, Verdict::Widespread, &Drill::verdict);
    explanation.conclusion =
        (best.verdict == Verdict::Culprit || widespread == explanation.drills.end() ? best : *widespread)
            .summary;
}

/// Into the culprit, or else through an only child, which has the same rows.
std::optional<Complaint> nextComplaint(const Explanation& explanation)
{
    for (const Drill& drill : explanation.drills)
        if (drill.verdict == Verdict::Culprit || drill.groups.size() == 1)
            return drill.groups.front().next;
    return std::nullopt;
}

/// A parent dilutes the error of a small group, so the likeliest children are worth a look without a verdict
/// too.
std::optional<Complaint> childWithCulprit(const Study& study, const Explanation& explanation, const Job& job)
{
    constexpr std::size_t mostTries = 3;
    const Drill& best = explanation.drills.front();
    if (best.verdict == Verdict::Widespread)
        return std::nullopt;
    for (const Finding& child : std::span(best.groups).first(std::min(mostTries, best.groups.size())))
        if (child.statistics.rows > 0 &&
            explain(study, child.next, {0}, job).drills.front().verdict == Verdict::Culprit)
            return child.next;
    return std::nullopt;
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
    requireUsableMetric(study, complaint.metric, job);
    const Position position = locate(study.store, study.hierarchies, complaint.where, job);
    const std::vector<std::size_t> hierarchies = hierarchiesToDrill(position, complaint.drill);
    Explanation explanation;
    explanation.complaint = complaint;
    explanation.complaint.where = position.where();
    explanation.method = study.options.method;

    QString obstacle;
    std::optional<Goal> goal;
    for (const std::size_t hierarchy : hierarchies) {
        job.report(
            Tr::tr("Comparing the groups of %1").arg(position.drillAxes(hierarchy).back().levels.back()),
            double(explanation.drills.size()) / double(hierarchies.size()));
        Split split(study, position.drillAxes(hierarchy), complaint.metric, explanation.complaint.where, job);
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
        if (const std::optional<Note>& note = split.windowNote())
            explanation.notes.push_back(*note);
    }
    if (!goal || explanation.drills.empty())
        throw NothingToDrill(obstacle);

    explanation.value = goal->value();
    orderDrills(explanation);
    noteBlankKeys(study, position, *goal, job, explanation.notes);
    noteWeaknesses(study, explanation);
    noteUnknownFeatures(study, explanation);
    return explanation;
}

std::vector<Explanation> follow(const Study& study, const Complaint& complaint, const ExplainOptions& options,
                                const Job& job)
{
    std::vector<Explanation> steps{explain(study, complaint, options, job)};
    const auto onward = [&](const Explanation& step) {
        const std::optional<Complaint> next = nextComplaint(step);
        return next ? next : childWithCulprit(study, step, job);
    };
    std::size_t supported = 1;
    try {
        for (std::optional<Complaint> next = onward(steps.back()); next;) {
            const Explanation step = explain(study, *next, options, job);
            if (step.drills.front().verdict == Verdict::Culprit || step.drills.front().groups.size() > 1)
                steps.push_back(step);
            if (step.drills.front().verdict == Verdict::Culprit)
                supported = steps.size();
            next = onward(step);
        }
    } catch (const NothingToDrill&) {
        // The finest level has been reached.
    }
    steps.resize(supported);
    return steps;
}

} // namespace reptile
