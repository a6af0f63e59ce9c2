#include "app/controllers/review_controller.h"

#include "widgets/common/dialogs.h"
#include "widgets/common/groups.h"
#include "widgets/common/labels.h"
#include "widgets/panels/notes_panel.h"
#include "widgets/views/reminder_strip.h"

#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QVBoxLayout>

namespace reptile
{
namespace
{

std::vector<ReviewController::Effect> computeEffects(Session& session, const Question& question,
                                                     const Job& job)
{
    Analysis unrepaired = question.analysis;
    unrepaired.repairs.clear();
    std::vector<ReviewController::Effect> effects;
    for (const GroupKey& group : {question.where, GroupKey()}) {
        effects.push_back(
            {statisticsOf(session, unrepaired, group, job).value(unrepaired.metric.stat),
             statisticsOf(session, question.analysis, group, job).value(unrepaired.metric.stat)});
    }
    return effects;
}

QString describeEffect(const ReviewController::Effect& effect)
{
    const auto [before, after] = formatApart(effect.before, effect.after);
    return before + " → " + after;
}

template <typename Mark>
void eraseMark(std::vector<Mark>& marks, const Mark* mark)
{
    if (mark)
        marks.erase(marks.begin() + (mark - marks.data()));
}

} // namespace

ReviewController::ReviewController(const WindowParts& parts)
    : Controller(parts), m_effects(m_worker, tr("Adding up the groups"), computeEffects, refresher())
{
    on(m_actions.confirm, [this] { toggleStatus(ReviewStatus::Confirmed); });
    on(m_actions.dismiss, [this] { toggleStatus(ReviewStatus::Dismissed); });
    on(m_actions.annotate, &ReviewController::annotate);
    on(m_actions.repair, &ReviewController::toggleRepair);
    on(m_actions.repairSet, &ReviewController::repairSet);
    on(m_actions.clearRepairs,
       [this] { m_document.edit(tr("End the what-if"), [](Analysis& edited) { edited.repairs.clear(); }); });
    connect(m_page.notes, &NotesPanel::notesEdited, this, [this](const QString& notes) {
        m_document.edit(
            tr("Edit the notes"), [&](Analysis& edited) { edited.notes = notes; },
            Document::Merging::WithPrevious);
    });
    connect(m_page.notes, &NotesPanel::reviewChosen, this, [this](const GroupKey& group) {
        if (!m_workspace.overview())
            return;
        const std::vector<Hierarchy>& hierarchies = m_workspace.overview()->hierarchies;
        const auto hierarchy = std::ranges::find_if(
            hierarchies, [&](const Hierarchy& candidate) { return depthIn(group, candidate) > 0; });
        m_workspace.select(group, hierarchy == hierarchies.end() ? QString() : hierarchy->name);
        m_page.showTab(Tab::Why);
    });
}

void ReviewController::refresh()
{
    const GroupKey selection = m_workspace.selection();
    const Review* review = findMark(analysis().reviews, selection, analysis().metric);
    for (QAction* action : {m_actions.confirm, m_actions.dismiss, m_actions.annotate})
        action->setEnabled(m_workspace.isReady() && !selection.empty());
    m_actions.confirm->setChecked(review && review->status == ReviewStatus::Confirmed);
    m_actions.dismiss->setChecked(review && review->status == ReviewStatus::Dismissed);
    m_page.notes->setReviews(analysis().reviews);
    m_page.notes->setNotes(analysis().notes);

    const bool isRepaired = findMark(analysis().repairs, selection, analysis().metric);
    const Finding* finding = m_workspace.selectedFinding();
    m_actions.repair->setChecked(isRepaired);
    m_actions.repair->setEnabled(isRepaired || (finding && !std::isnan(finding->estimate.expected)));
    const auto drill = m_workspace.drill();
    m_actions.repairSet->setVisible(m_workspace.isExplaining() && drill && drill->set.size() > 1);
    m_actions.clearRepairs->setEnabled(!analysis().repairs.empty());
    showRepairs();
}

void ReviewController::showRepairs()
{
    const std::vector<Repair>& repairs = analysis().repairs;
    const GroupKey scope = m_workspace.scope();
    askIf(!repairs.empty(), m_effects, m_workspace.dataQuestion(scope));
    if (repairs.empty())
        return m_page.repairReminder->setText({});

    QString text = repairs.size() == 1 && !repairs.front().where.empty()
                       ? tr("What if %1 were repaired?").arg(describe(repairs.front().where))
                       : tr("What if %n group(s) were repaired?", nullptr, int(repairs.size()));
    if (const auto effects = m_effects.value()) {
        text += ' ' + (scope.empty()
                           ? tr("All data: %1.").arg(describeEffect(effects->back()))
                           : tr("Here: %1. All data: %2.")
                                 .arg(describeEffect(effects->front()), describeEffect(effects->back())));
    }
    QStringList groups;
    for (const Repair& repair : repairs)
        groups << describe(repair.where);
    m_page.repairReminder->setText(text);
    m_page.repairReminder->setToolTip(plainToolTip(groups.mid(0, 20).join('\n')));
}

void ReviewController::editReview(const QString& stepName, const GroupKey& group,
                                  const std::function<void(Review&)>& change)
{
    if (!m_workspace.overview())
        return;
    const GroupKey where = inReadingOrder(group, m_workspace.overview()->hierarchies);
    // A dismissed suspect stays selected, so that a note can follow.
    m_workspace.select(group);
    m_document.edit(stepName, [&](Analysis& edited) {
        const Review* existing = findMark(edited.reviews, where, edited.metric);
        Review& review = existing ? edited.reviews[existing - edited.reviews.data()]
                                  : edited.reviews.emplace_back(Review{where, edited.metric});
        change(review);
        if (review.status == ReviewStatus::Open && review.note.isEmpty())
            eraseMark(edited.reviews, &review);
    });
}

void ReviewController::toggleStatus(ReviewStatus status)
{
    editReview(
        status == ReviewStatus::Confirmed ? tr("Confirm") : tr("Dismiss"), m_workspace.selection(),
        [status](Review& review) { review.status = review.status == status ? ReviewStatus::Open : status; });
}

void ReviewController::annotate()
{
    const GroupKey group = m_workspace.selection();
    const Review* review = findMark(analysis().reviews, group, analysis().metric);
    auto* dialog = new QDialog(&m_window);
    dialog->setWindowTitle(tr("Note"));
    auto* text = new QPlainTextEdit;
    text->setPlainText(review ? review->note : QString());
    text->setAccessibleName(dialog->windowTitle());
    text->setPlaceholderText(tr("What did you find out? The note goes into the report."));
    text->setTabChangesFocus(true);
    text->moveCursor(QTextCursor::End);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(headingLabel(describe(inReadingOrder(group, m_workspace.overview()->hierarchies))));
    column->addWidget(text);
    column->addWidget(dialogButtons(dialog));
    dialog->resize(440, 220);
    connect(dialog, &QDialog::accepted, this, [this, group, text] {
        editReview(tr("Note"), group,
                   [text](Review& edited) { edited.note = text->toPlainText().trimmed(); });
    });
    openDialog(dialog);
}

void ReviewController::toggleRepair()
{
    const GroupKey group = m_workspace.selection();
    if (findMark(analysis().repairs, group, analysis().metric))
        m_document.edit(tr("End the what-if"), [&](Analysis& edited) {
            eraseMark(edited.repairs, findMark(edited.repairs, group, edited.metric));
        });
    else if (const Finding* finding = m_workspace.selectedFinding())
        addRepairs({finding});
}

void ReviewController::repairSet()
{
    const auto drill = m_workspace.drill();
    std::vector<const Finding*> members;
    for (const Finding& finding : drill->groups) {
        if (drill->set.contains(finding.key))
            members.push_back(&finding);
    }
    addRepairs(members);
}

void ReviewController::addRepairs(const std::vector<const Finding*>& findings)
{
    m_document.edit(tr("What-if"), [&](Analysis& edited) {
        for (const Finding* finding : findings) {
            eraseMark(edited.repairs, findMark(edited.repairs, finding->where, edited.metric));
            edited.repairs.push_back({inReadingOrder(finding->where, m_workspace.overview()->hierarchies),
                                      edited.metric, finding->repaired});
        }
    });
    if (m_workspace.isExplaining())
        m_workspace.returnToComplaint();
}

} // namespace reptile
