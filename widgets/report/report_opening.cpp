#include "engine/base/tr.h"
#include "engine/project/group_paths.h"
#include "engine/project/result_text.h"
#include "engine/project/results.h"
#include "engine/table/keys.h"
#include "widgets/report/report_document.h"

#include <QDate>
#include <QFileInfo>
#include <QLocale>

namespace reptile::report
{
namespace
{

QString sourceName(const DataSource& source)
{
    QStringList names;
    for (const QString& file : source.files)
        names << QFileInfo(file).fileName();
    if (names.size() > 2)
        return Tr::tr("%n files", nullptr, int(names.size()));
    return names.isEmpty() ? source.table : names.join(", ");
}

/// What is wrong with the deepest culprit.
QString culpritSentence(const Finding& culprit, const Metric& metric, const Estimate& estimate,
                        const QString& name)
{
    const auto [observed, expected] = formatApart(estimate.observed, estimate.expected);
    if (culprit.statistics.rows == 0)
        return Tr::tr("The likeliest cause is %1, which has no rows.").arg(name);
    QString sentence = Tr::tr("The likeliest cause is %1: its %2 is %3, where about %4 was expected.")
                           .arg(name, describe(metric), observed, expected);
    if (culprit.why && culprit.why->kind != ErrorKind::Unknown)
        sentence +=
            u' ' + Tr::tr("Likely kind of error: %1.").arg(errorKindTitle(culprit.why->kind).toLower());
    if (culprit.core.size() > culprit.where.size())
        sentence += u' ' + Tr::tr("The error lies in %1.").arg(describe(culprit.core));
    return sentence;
}

/// Whether the culprit has changed places with a group that counts towards the same total.
bool isSwapWithin(const Finding& culprit, const Complaint& complaint)
{
    return culprit.why && culprit.why->kind == ErrorKind::Swapped && !culprit.why->other.empty() &&
           complaint.metric.stat == Stat::Sum && contains(complaint.where, culprit.why->other);
}

void addConclusion(Document& document, const ReportContent& content)
{
    const Explanation& first = content.steps.front();
    const Explanation& last = concludingStep(content.steps);
    const Finding* culprit = blamedGroup(last);
    if (!culprit) {
        document.blocks.emplace_back(Callout{Tr::tr("Conclusion"), last.conclusion});
        QStringList tried;
        for (const Drill& other : last.drills) {
            if (&other != &last.drills.front() && other.verdict != Verdict::Culprit)
                tried << other.attribute;
        }
        if (!tried.isEmpty())
            document.add(Paragraph::Style::Body,
                         Tr::tr("Also tried, without a suspect: %1.").arg(tried.join(", ")));
        return;
    }
    const Drill& drill = last.drills.front();
    const bool isSet = drill.set.size() > 1;
    const Estimate& estimate = culprit->why ? culprit->why->estimate : culprit->estimate;
    const Metric& metric = culprit->why ? culprit->why->metric : last.complaint.metric;
    const auto nameOf = [&](const GroupKey& group) {
        return describe(inReadingOrder(group, content.overview.hierarchies));
    };
    const auto [before, after] = formatApart(first.value, content.afterRepair);

    QStringList sentences{culpritSentence(*culprit, metric, estimate, nameOf(culprit->where))};
    const GroupKey partner = culprit->why ? culprit->why->other : GroupKey();
    if (!partner.empty())
        sentences << Tr::tr("The other group is %1.").arg(nameOf(partner));
    QStringList others;
    for (const QString& key : drill.set)
        if (key != culprit->key)
            others << displayKey(key);
    if (isSet)
        sentences << Tr::tr("Suspected with it: %1.").arg(quotedList(others));
    if (!std::isnan(content.afterRepair))
        sentences << (isSet ? Tr::tr("Repairing them takes the number in the complaint from %1 to %2.")
                            : Tr::tr("Repairing it takes the number in the complaint from %1 to %2."))
                         .arg(before, after);
    if (isSwapWithin(*culprit, first.complaint))
        sentences << Tr::tr("Swapping the two values back, however, leaves that number as it is.");
    document.blocks.emplace_back(Callout{Tr::tr("Conclusion"), sentences.join(u' '), true});
    document.blocks.emplace_back(Tiles{
        {{Tr::tr("Likeliest group"), displayKey(culprit->key), nameOf(last.complaint.where)},
         {Tr::tr("Observed"), formatNumber(estimate.observed), describe(metric)},
         {Tr::tr("Expected"), formatNumber(estimate.expected), rangeOf(estimate)},
         {isSet ? Tr::tr("After repairing %n groups", nullptr, int(drill.set.size()))
                : Tr::tr("After repair"),
          after, Tr::tr("%1, now %2", "a group and its value").arg(nameOf(first.complaint.where), before)}}});
}

} // namespace

void addOpening(Document& document, const ReportContent& content)
{
    using Style = Paragraph::Style;
    const QString source = sourceName(content.analysis.source);
    const ReportOptions& options = content.analysis.report;
    const bool explains = !content.steps.empty();
    const QString ownTitle = options.title.simplified();
    document.title = !ownTitle.isEmpty() ? ownTitle
                     : explains          ? describe(content.steps.front().complaint)
                                         : Tr::tr("Scan of %1").arg(source);
    document.footer = "Reptile · " + source;
    document.add(Style::Title, document.title);
    QStringList facts{options.author.simplified(), source,
                      Tr::tr("Rows: %1").arg(formatNumber(double(content.overview.schema.rows))),
                      QLocale().toString(QDate::currentDate(), QLocale::LongFormat)};
    facts.removeAll(QString());
    document.add(Style::Remark, facts.join(" · "));

    std::vector<Note> notes;
    if (explains) {
        // Otherwise the title has the complaint, and the conclusion its value.
        if (!ownTitle.isEmpty() || !blamedGroup(concludingStep(content.steps)))
            document.add(Style::Body, complaintWithValue(content.steps.front()));
        addConclusion(document, content);
        notes = concludingStep(content.steps).notes;
    } else if (content.scan) {
        const std::vector<ScanFinding>& findings = content.scan->findings;
        const QString text =
            content.scan->summary + (findings.empty() ? QString() : u'\n' + findings.front().sentence);
        document.blocks.emplace_back(Callout{Tr::tr("Conclusion"), text, !findings.empty()});
        notes = content.scan->notes;
    }
    QStringList repaired;
    for (const Repair& repair : content.analysis.repairs)
        repaired << describe(repair.where);
    if (!repaired.isEmpty())
        document.add(
            Style::Body,
            Tr::tr("These figures are a what-if: they assume a repair of %1.").arg(quotedList(repaired)));
    for (const Note& note : notes)
        document.add(Style::Bullet, note.message);
}

} // namespace reptile::report
