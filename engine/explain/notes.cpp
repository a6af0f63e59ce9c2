#include "engine/explain/notes.h"

#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/explain/kinds/diagnosis.h"
#include "engine/table/keys.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace reptile
{
namespace
{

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

} // namespace

void notePartialPeriods(const Split& split, IndexRange cells, std::vector<Note>& notes)
{
    double noted = 1;
    for (Index cell = cells.begin; cell < cells.end; ++cell) {
        const double share = split.coverage(cell);
        if (share == 1 || std::exchange(noted, share) == share)
            continue;
        QString period = periodOf(split, cell);
        if (std::ranges::count(split.study().hierarchies, true, &Hierarchy::isTime) > 1)
            period += " (" + split.grid().layout.axis(*split.grid().timeAxis).levelNames().back() + ')';
        const QString message =
            Tr::tr("The data covers only about %1 of %2, so that period is not compared as a whole one.")
                .arg(formatPercent(share), period);
        if (std::ranges::count(notes, message, &Note::message) == 0)
            notes.push_back({QStringLiteral("partial-period"), message});
    }
}

void addNotes(const Study& study, const Position& position, const Goal& goal, const Job& job,
              Explanation& explanation)
{
    noteBlankKeys(study, position, goal, job, explanation.notes);
    noteWeaknesses(study, explanation);
    noteUnknownFeatures(study, explanation);
}

} // namespace reptile
