#include "app/controllers/headline_controller.h"

#include "engine/table/keys.h"
#include "widgets/common/groups.h"
#include "widgets/common/labels.h"
#include "widgets/views/complaint_bar.h"

namespace reptile
{
namespace
{

Statistics computeSelected(Session& session, const Question& question, const Job& job)
{
    return statisticsOf(session, question.analysis, question.where, job);
}

QString describeExpectation(const Estimate& estimate)
{
    if (std::isnan(estimate.expected))
        return {};
    const QString expected = formatNumber(estimate.expected);
    if (std::isnan(estimate.low) || std::isnan(estimate.high))
        return HeadlineController::tr("Reptile expects about %1.").arg(expected);
    const QString sentence =
        estimate.observed < estimate.low
            ? HeadlineController::tr("That is lower than Reptile expects: about %1, most likely %2 to %3.")
        : estimate.observed > estimate.high
            ? HeadlineController::tr("That is higher than Reptile expects: about %1, most likely %2 to %3.")
            : HeadlineController::tr("That is within what Reptile expects: about %1, most likely %2 to %3.");
    return sentence.arg(expected, formatNumber(estimate.low), formatNumber(estimate.high));
}

} // namespace

HeadlineController::HeadlineController(const WindowParts& parts)
    : Controller(parts), m_selected(m_worker, tr("Adding up the groups"), computeSelected, refresher())
{
}

void HeadlineController::refresh()
{
    const bool isExplaining = m_workspace.isExplaining();
    askIf(!isExplaining, m_selected, m_workspace.dataQuestion(m_workspace.selection()));
    if (!m_workspace.overview())
        m_page.complaintBar->setContent(Tone::Plain, {}, {}, {});
    else if (!isExplaining)
        showSelection();
    else if (m_workspace.split())
        showComplaint();
    else
        showEndOfTrail();
}

void HeadlineController::showSelection()
{
    const GroupKey group = inReadingOrder(m_workspace.selection(), m_workspace.overview()->hierarchies);
    const Metric& metric = analysis().metric;
    const Finding* finding = m_workspace.selectedFinding();
    const auto statistics = finding              ? std::optional(finding->statistics)
                            : m_selected.value() ? std::optional(*m_selected.value())
                                                 : std::nullopt;
    const QString value = statistics ? formatNumber(statistics->value(metric.stat)) : QString(u'…');
    const QString title = group.empty()
                              ? tr("%1 in all data: %2").arg(capitalised(describe(metric)), value)
                              : tr("%1 in %2: %3").arg(capitalised(describe(metric)), describe(group), value);

    QStringList sentences{m_selected.error()};
    const Estimate estimate = finding && m_workspace.knowsWhatToExpect() ? finding->estimate : Estimate();
    sentences << describeExpectation(estimate);
    if (statistics && metric.stat != Stat::Count)
        sentences << tr("It comes from %Ln row(s).", nullptr,
                        int(std::min(std::round(statistics->rows), 2e9)));
    const bool isScope = sameGroup(group, m_workspace.scope());
    if (isScope && m_workspace.split())
        sentences << tr(
            "To ask about a part of it, click a bar, a cell of the heatmap or a row of the tree.");
    sentences.removeAll(QString());

    ComplaintBar::Steps steps{tr("Does it look wrong?"),
                              {m_actions.tooHigh, m_actions.tooLow, m_actions.shouldBe}};
    if (estimate.observed < estimate.low)
        steps.primary = m_actions.tooLow;
    if (estimate.observed > estimate.high)
        steps.primary = m_actions.tooHigh;
    if (m_workspace.complaint())
        steps.asides << m_actions.returnToComplaint;
    else if (!isScope)
        steps.asides << m_actions.drill;
    m_page.complaintBar->setContent(Tone::Plain, title, sentences.join(' '), steps);
}

void HeadlineController::showComplaint()
{
    const auto& explanation = m_workspace.explanation();
    const PendingAnswer& awaited = m_workspace.isReady() ? explanation : m_workspace.overviewAnswer();
    const auto explained = explanation.value();
    const QString title = titleOf(explained ? explained->complaint : *m_workspace.complaint());
    ComplaintBar::Steps steps{{},
                              {m_actions.drill, m_actions.follow},
                              m_actions.drill,
                              {m_actions.editComplaint, m_actions.clearComplaint}};

    if (awaited.state() == PendingAnswer::State::Failed) {
        steps.buttons = {m_actions.showRecords};
        m_page.complaintBar->setContent(Tone::Problem, title, awaited.error(), steps);
    } else if (awaited.state() == PendingAnswer::State::Stopped) {
        steps.buttons = {steps.primary = m_actions.resume};
        m_page.complaintBar->setContent(Tone::Plain, title, tr("You cancelled the search for its cause."),
                                        steps);
    } else if (!m_workspace.drill()) {
        m_page.complaintBar->setContent(Tone::Plain, title, tr("Looking for the cause…"), steps);
    } else {
        if (m_workspace.selectedFinding()) {
            steps.buttons << m_actions.showWhy;
        } else {
            steps.buttons = {m_actions.showRecords, m_actions.exportReport};
            if (m_actions.follow->isEnabled())
                steps.buttons.prepend(m_actions.follow);
        }
        m_page.complaintBar->setContent(m_workspace.suspects().empty() ? Tone::Plain : Tone::Suspect, title,
                                        answerText(), steps);
    }
}

void HeadlineController::showEndOfTrail()
{
    const QString text = tr(
        "This group has no finer levels, so the search ends here. Check its records, confirm or dismiss it, and export the evidence.");
    m_page.complaintBar->setContent(
        Tone::Accent, titleOf(*m_workspace.complaint()), text,
        {{},
         {m_actions.exportReport, m_actions.confirm, m_actions.dismiss, m_actions.annotate},
         m_actions.exportReport,
         {m_actions.clearComplaint}});
}

QString HeadlineController::titleOf(Complaint complaint) const
{
    complaint.where = inReadingOrder(complaint.where, m_workspace.overview()->hierarchies);
    return describe(complaint);
}

QString HeadlineController::answerText() const
{
    const auto explained = m_workspace.explanation().value();
    const auto drill = m_workspace.drill();
    const QString answer = drill.get() == &explained->drills.front() ? explained->conclusion : drill->summary;
    const std::vector<GroupKey>& suspects = m_workspace.suspects();
    if (drill->groups.empty() || !drill->groups.front().suspicious ||
        (!suspects.empty() && suspects.front() == drill->groups.front().where))
        return answer;
    const QString dismissed = displayKey(drill->groups.front().key);
    if (suspects.empty())
        return tr("You dismissed %1, and no other group stands out.").arg(dismissed);
    return tr("You dismissed %1. The next suspect is %2.")
        .arg(dismissed, displayKey(keyAt(suspects.front(), drill->attribute).value_or(QString())));
}

} // namespace reptile
