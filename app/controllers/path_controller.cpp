#include "app/controllers/path_controller.h"

#include "widgets/charts/path_chart.h"
#include "widgets/common/groups.h"
#include "widgets/common/placeholder.h"

namespace reptile
{
namespace
{

Path computePath(Session& session, const Question& question, const Job& job)
{
    return tracePath(session, question.analysis, {question.where, question.subject, true}, job);
}

} // namespace

PathController::PathController(const WindowParts& parts)
    : Controller(parts),
      m_path(m_worker, tr("Tracing the path"), computePath, refresher(), Worker::Priority::Background)
{
    PathChart* chart = m_page.path;
    connect(chart, &PathChart::groupChosen, this, &PathController::choose);
    connect(chart, &PathChart::splitChosen, this, &PathController::goTo);
    connect(chart, &PathChart::restRequested, this, [this](int step) {
        goTo(step);
        m_page.showTab(m_workspace.isExplaining() ? Tab::Findings : Tab::Records);
    });
}

void PathController::refresh()
{
    if (!m_workspace.overview())
        m_page.path->setPath(nullptr);
    const bool isInView = m_page.currentTab() == Tab::Path;
    // The selection is not known before the suspect is.
    const bool isAwaited =
        m_workspace.isExplaining() && m_workspace.explanation().state() == PendingAnswer::State::Running;
    Question question;
    if (isInView && m_workspace.isReady()) {
        const std::vector<Hierarchy>& hierarchies = m_workspace.overview()->hierarchies;
        GroupKey group = inReadingOrder(m_workspace.selection(), hierarchies);
        const GroupKey scope = m_workspace.scope();
        std::ranges::stable_partition(group, [&](const Coordinate& part) { return contains({part}, scope); });
        const Hierarchy* split = m_workspace.split();
        const bool keepsSplit = split && (sameGroup(group, scope) || !m_workspace.isExplaining());
        question = m_workspace.modelQuestion(group, keepsSplit ? split->name : QString());
        if (m_workspace.isExplaining())
            question.analysis.trail = analysis().trail;
    }
    askIf(isInView && !isAwaited, m_path, question);
    if (isInView && present(m_page.placeholder(Tab::Path), m_path))
        m_page.path->setPath(m_path.value());
}

void PathController::goTo(int step, const QString& hierarchy)
{
    // A copy, since moving replaces the path.
    const PathStep shown = m_page.path->path()->steps[step];
    if (shown.trail.empty()) {
        m_workspace.enter(shown.parent);
    } else {
        std::vector<Complaint> trail = shown.trail;
        if (!hierarchy.isEmpty())
            trail.back().drill.clear();
        m_workspace.setTrail(tr("Move along the path"), trail);
        m_workspace.returnToComplaint();
    }
    m_workspace.splitBy(hierarchy.isEmpty() ? shown.split.hierarchy : hierarchy);
}

void PathController::choose(int step, const GroupKey& group)
{
    const QString hierarchy = m_page.path->path()->steps[step].split.hierarchy;
    goTo(step);
    m_workspace.select(group, hierarchy);
}

} // namespace reptile
