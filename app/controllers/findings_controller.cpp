#include "app/controllers/findings_controller.h"

#include "widgets/common/groups.h"
#include "widgets/common/placeholder.h"
#include "widgets/views/findings_view.h"
#include "widgets/views/why_view.h"

namespace reptile
{
namespace
{

std::optional<Finding> computeEvidence(Session& session, const Question& question, const Job& job)
{
    const Explanation explained =
        session.explain(question.analysis, question.complaint, {0, {question.subject}}, job);
    const std::vector<Finding>& groups = explained.drills.front().groups;
    const auto found = std::ranges::find(groups, question.subject, &Finding::key);
    return found == groups.end() || !found->why ? std::nullopt : std::optional(*found);
}

} // namespace

FindingsController::FindingsController(const WindowParts& parts)
    : Controller(parts), m_evidence(m_worker, tr("Gathering the evidence"), computeEvidence, refresher(),
                                    Worker::Priority::Background)
{
    FindingsView* view = m_page.findings;
    connect(view, &FindingsView::rowSelected, this,
            [this, view](int row) { m_workspace.select(GroupKey(view->model().groupAt(row))); });
    connect(view, &FindingsView::rowActivated, m_actions.drill, &QAction::trigger, Qt::QueuedConnection);
    on(m_actions.showWhy, [this] { m_page.showTab(Tab::Why); });
    connect(&m_document, &Document::replaced, this, [this] {
        m_isFresh = true;
        m_page.showTab(Tab::Findings);
    });
    connect(&m_workspace, &Workspace::complaintRaised, this, [this] {
        m_isFresh = false;
        const bool isAtRecords = m_workspace.overview() && !m_workspace.split();
        if (m_page.showsDetails())
            m_page.showTab(isAtRecords ? Tab::Records : Tab::Findings);
    });
}

void FindingsController::refresh()
{
    // A heatmap needs two hierarchies.
    if (const Overview* overview = m_workspace.overview(); overview && std::exchange(m_isFresh, false))
        m_page.showTab(overview->hierarchies.size() > 1 ? Tab::Heatmap : Tab::Records);
    showFindings();
    showWhy();
}

void FindingsController::showFindings()
{
    Placeholder& placeholder = m_page.placeholder(Tab::Findings);
    FindingsView* view = m_page.findings;
    if (!m_workspace.isExplaining()) {
        view->model().setDrill(nullptr, {});
        if (m_workspace.complaint())
            return placeholder.showMessage(
                tr("You are looking at a different group from the one you complained about."),
                m_actions.returnToComplaint);
        return placeholder.showMessage(
            tr("Select a number that looks wrong, and say whether it is too high or too low. The likeliest causes are then listed here. If you do not know where to start, scan."),
            m_actions.scan);
    }
    if (m_workspace.isReady() && !m_workspace.split())
        return placeholder.showMessage(tr("This group has no finer groups to compare."),
                                       m_actions.showRecords);
    if (!present(placeholder, m_workspace.explanation()))
        return;

    QStringList notes;
    for (const Note& note : m_workspace.explanation().value()->notes)
        notes << note.message;
    view->setCaption(notes.join(' '));
    view->model().setDrill(m_workspace.drill(), analysis().metric);
    view->model().setMarks(analysis().reviews, analysis().repairs);
    view->setSelectedGroup(m_workspace.selection());
}

void FindingsController::showWhy()
{
    Placeholder& placeholder = m_page.placeholder(Tab::Why);
    const Finding* finding = m_workspace.selectedFinding();
    // Only the first few findings come with their evidence; that of any other group is fetched when wanted.
    const bool isAtHand = m_workspace.isExplaining() && finding && finding->why;
    const bool isAwaited = m_workspace.explanation().state() == PendingAnswer::State::Running;
    const bool isInView = m_page.currentTab() == Tab::Why;
    const std::optional<Question> question =
        isInView && !isAtHand && !isAwaited ? evidenceQuestion() : std::nullopt;
    askIf(question.has_value(), m_evidence, question.value_or(Question()));
    if (!isInView)
        return;

    if (isAtHand) {
        placeholder.showContent();
        m_page.why->setFinding(*finding);
    } else if (m_workspace.isReady() && !isAwaited && !question) {
        placeholder.showMessage(
            tr("Select a group in the tree or in a chart to see how it compares with what is expected."));
    } else if (present(placeholder, m_evidence)) {
        if (const std::optional<Finding>& evidence = *m_evidence.value())
            m_page.why->setFinding(*evidence);
        else
            placeholder.showMessage(tr("There is nothing to compare this group with."),
                                    m_actions.showRecords);
    }
}

std::optional<Question> FindingsController::evidenceQuestion() const
{
    if (!m_workspace.isReady())
        return std::nullopt;
    const GroupKey group = m_workspace.selection();
    const std::vector<Hierarchy>& hierarchies = m_workspace.overview()->hierarchies;
    const std::vector<Complaint>& trail = analysis().trail;
    const bool isScope = sameGroup(group, m_workspace.scope());

    std::optional<Complaint> parent;
    if (!isScope)
        parent = m_workspace.askedComplaint();
    else if (m_workspace.isExplaining() && trail.size() > 1)
        parent = trail[trail.size() - 2];
    const auto leadsHere = [&](const Hierarchy& hierarchy) {
        return depthIn(group, hierarchy) > (parent ? depthIn(parent->where, hierarchy) : 0);
    };
    // A group is best judged against its siblings in the same period.
    auto hierarchy = std::ranges::find_if(
        hierarchies, [&](const Hierarchy& candidate) { return !candidate.isTime && leadsHere(candidate); });
    if (hierarchy == hierarchies.end())
        hierarchy = std::ranges::find_if(hierarchies, leadsHere);
    if (hierarchy == hierarchies.end())
        return std::nullopt;

    Question question = m_workspace.modelQuestion(
        {}, keyAt(group, hierarchy->levels[depthIn(group, *hierarchy) - 1]).value_or(QString()));
    question.complaint = parent.value_or(Complaint{parentIn(group, *hierarchy), analysis().metric});
    question.complaint.drill = hierarchy->name;
    const Finding* finding = m_workspace.selectedFinding();
    if (!m_workspace.isExplaining() && finding && finding->estimate.surprise < 0)
        question.complaint.direction = Direction::TooLow;
    if (m_workspace.isExplaining() && !parent && m_workspace.complaint()->direction == Direction::TooLow)
        question.complaint.direction = Direction::TooLow;
    return question;
}

} // namespace reptile
