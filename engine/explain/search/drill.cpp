#include "engine/explain/search/drill.h"

#include "engine/base/tr.h"
#include "engine/explain/anchors.h"
#include "engine/explain/search/repair_set.h"
#include "engine/explain/why.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

QString changeText(const Goal& goal, double after)
{
    const int digits = digitsToTellApart(goal.value(), after);
    return Tr::tr("from %1 to %2").arg(formatNumber(goal.value(), digits), formatNumber(after, digits));
}

QString wholeText(const Goal& goal)
{
    switch (goal.complaint().metric.stat) {
    case Stat::Mean:
        return Tr::tr("combined mean");
    case Stat::Std:
        return Tr::tr("combined spread");
    case Stat::Ratio:
        return Tr::tr("combined ratio");
    default:
        return Tr::tr("total");
    }
}

/// A spread, or a mean of unequal groups, is often off because of another statistic of one child.
bool isOffInAnotherStatistic(const Split& split, const Suspect& suspect)
{
    const bool isComposed = split.quantity() == Quantity::Std || split.quantity() == Quantity::Mean;
    return isComposed && suspect.likeliest.quantity != split.quantity() &&
           !split.grid().isAbsent(suspect.cell);
}

Finding findingOf(const Split& split, const Goal& goal, const Suspect& suspect)
{
    const Grid& grid = split.grid();
    Finding finding;
    finding.key = grid.key(suspect.cell, grid.layout.drilledAxis());
    finding.where = split.groupKey(suspect.cell);
    finding.statistics = grid.statistics[suspect.cell];
    finding.repaired = suspect.repaired;
    finding.estimate = suspect.estimate;
    finding.afterRepair = goal.valueOf(replaced(goal.total(), finding.statistics, finding.repaired));
    finding.score = suspect.score;
    finding.suspicious = suspect.suspicious;
    if (suspect.suspicious)
        finding.core = suspect.likeliest.core;

    const bool switches = isOffInAnotherStatistic(split, suspect) &&
                          (suspect.suspicious || split.quantity() == Quantity::Std) && suspect.score > 0;
    const Quantity quantity = switches ? suspect.likeliest.quantity : split.quantity();
    const Estimate shown =
        switches ? estimateOf(split.prediction(quantity), suspect.cell, suspect.likeliest) : suspect.estimate;
    const Metric metric = switches ? metricOf(quantity, split.metric()) : split.metric();
    const bool isHigh = switches || suspect.suspicious ? shown.observed > shown.expected : goal.side() > 0;
    finding.next = {finding.where, metric, isHigh ? Direction::TooHigh : Direction::TooLow};
    if (goal.complaint().direction == Direction::ShouldBe && suspect.suspicious &&
        std::isfinite(shown.expected))
        finding.next = {finding.where, metric, Direction::ShouldBe, shown.expected};

    const QString name = displayKey(finding.key);
    if (std::isnan(shown.expected))
        finding.sentence = Tr::tr("%1: there is no expected value.").arg(name);
    else if (grid.isAbsent(suspect.cell))
        finding.sentence = Tr::tr("%1 has no rows; its %2 should be about %3.")
                               .arg(name, describe(metric), formatNumber(shown.expected));
    else
        finding.sentence = Tr::tr("%1: %2 is %3.").arg(name, describe(metric), describe(shown));
    if (finding.core.size() > finding.where.size())
        finding.sentence += u' ' + Tr::tr("The error lies in %1.").arg(describe(finding.core));
    // Swapping two siblings back leaves their total as it is.
    const bool isWorthRepairing = suspect.suspicious ? suspect.likeliest.kind != ErrorKind::Swapped
                                                     : !split.approach().ranksByEvidence();
    if (isWorthRepairing &&
        goal.gain(goal.total(), replaced(goal.total(), finding.statistics, finding.repaired)) > 0)
        finding.sentence += u' ' + Tr::tr("Repairing it takes the %1 %2.")
                                       .arg(wholeText(goal), changeText(goal, finding.afterRepair));
    return finding;
}

QString culpritSummary(const Drill& drill, const Goal& goal, bool isAnchored)
{
    if (drill.set.size() <= 1) {
        const auto culprit = std::ranges::find(drill.groups, true, &Finding::suspicious);
        const QString closes =
            std::isnan(drill.gapClosed)
                ? QString()
                : u' ' + Tr::tr("That closes %1 of the gap.").arg(formatPercent(drill.gapClosed));
        return Tr::tr("One %1 stands out.").arg(drill.attribute) + u' ' + culprit->sentence + closes;
    }
    QStringList names;
    for (const QString& key : drill.set)
        names << displayKey(key);
    QStringList sentences{Tr::tr("By %1, %2 groups stand out: %3.")
                              .arg(drill.attribute, formatNumber(double(names.size())), quotedList(names)),
                          Tr::tr("Repairing them together takes the %1 %2.")
                              .arg(wholeText(goal), changeText(goal, drill.afterSetRepair))};
    if (!std::isnan(drill.gapClosed))
        sentences << Tr::tr("That closes %1 of the gap.").arg(formatPercent(drill.gapClosed));
    if (isAnchored)
        sentences << Tr::tr(
            "They are the majority, but the others agree with the other periods or the auxiliary data.");
    return sentences.join(u' ');
}

void giveVerdict(Drill& drill, const Split& split, const Evidence& evidence, const Goal& goal,
                 IndexRange children)
{
    if (std::ranges::any_of(drill.groups, &Finding::suspicious)) {
        drill.verdict = Verdict::Culprit;
        drill.summary = culpritSummary(drill, goal, evidence.isAnchored());
        return;
    }
    if (evidence.hasTooLittleData()) {
        drill.verdict = Verdict::TooLittleData;
        drill.summary =
            Tr::tr(
                "There are too few groups of %1 to tell what is normal. More periods or an auxiliary table would help.")
                .arg(drill.attribute);
        return;
    }
    const Quantity quantity =
        split.approach().ranksByEvidence() ? split.quantity() : evidence.levelQuantity();
    const Index off = childrenOffTogether(split.prediction(quantity), children, goal.side());
    drill.verdict = off > 0 ? Verdict::Widespread : Verdict::NothingFound;
    if (off > 0)
        drill.summary =
            (goal.side() > 0 ? Tr::tr("No single %1 explains this: %2 of the %3 are high together.")
                             : Tr::tr("No single %1 explains this: %2 of the %3 are low together."))
                .arg(drill.attribute, formatNumber(off), formatNumber(children.size()));
    else if (children.size() == 1)
        drill.summary =
            Tr::tr("There is only one %1 here, so this drill narrows nothing down.").arg(drill.attribute);
    else
        drill.summary = Tr::tr("No %1 stands out from what the model expects.").arg(drill.attribute);
    const auto seemsToDisagree = [&](const Finding& group) {
        return goal.side() * (group.estimate.observed - group.estimate.expected) < 0;
    };
    if (off > 0 && std::ranges::count_if(drill.groups, seemsToDisagree) > children.size() - off)
        drill.summary += u' ' + Tr::tr("Their expected values already include the change that they share.");
}

} // namespace

Drill assessDrill(Split& split, const Goal& goal, std::size_t competingDrills, const ExplainOptions& options)
{
    const Grid& grid = split.grid();
    const IndexRange children = grid.cellsUnder(goal.complaint().where);
    Evidence evidence(split);
    if (const auto& anchor = evidence.anchor(children, goal.side());
        anchor && std::isfinite(anchor->mostSpread))
        split.limitSpreads(evidence.levelQuantity(), children, anchor->mostSpread);
    const std::vector<Suspect> suspects = rankChildren(split, evidence, goal, children, competingDrills);

    Drill drill;
    drill.hierarchy = split.drilled().name;
    drill.attribute = split.drilled().levels.back();
    drill.isTime = split.drilled().isTime;
    drill.models = split.summaries(options.keepTrainingData);
    constexpr int mostRecordChecks = 3;
    for (const Suspect& suspect : suspects) {
        split.job().checkpoint();
        const auto rank = std::ssize(drill.groups);
        Finding& finding = drill.groups.emplace_back(findingOf(split, goal, suspect));
        const bool isAskedFor = options.alsoDetail.contains(finding.key);
        if (options.detailedGroups < 0 || rank < options.detailedGroups || isAskedFor)
            finding.why = std::make_shared<Why>(
                explainWhy(split, evidence, suspect, rank < mostRecordChecks || isAskedFor));
    }

    if (const RepairSet set = chooseRepairSet(grid, goal, suspects); !set.cells.empty()) {
        for (const Index cell : set.cells)
            drill.set << grid.key(cell, grid.layout.drilledAxis());
        drill.afterSetRepair = goal.valueOf(set.after);
        if (goal.complaint().direction == Direction::ShouldBe)
            drill.gapClosed =
                goal.gain(goal.total(), set.after) / std::abs(goal.value() - goal.complaint().target);
    }
    giveVerdict(drill, split, evidence, goal, children);
    return drill;
}

} // namespace reptile
