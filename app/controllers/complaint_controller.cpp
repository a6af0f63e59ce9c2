#include "app/controllers/complaint_controller.h"

#include "engine/table/keys.h"
#include "widgets/charts/path_chart.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/groups.h"
#include "widgets/common/labels.h"
#include "widgets/views/breadcrumb.h"
#include "widgets/views/complaint_dialog.h"
#include "widgets/views/findings_view.h"
#include "widgets/views/group_tree.h"
#include "widgets/views/scan_view.h"

#include <QMenu>

namespace reptile
{
namespace
{

/// The complaints that follow from `complaint`, down to the deepest culprit. None when there is none.
std::vector<Complaint> followedComplaints(Session& session, const Analysis& analysis,
                                          const Complaint& complaint, const Job& job)
{
    std::vector<Complaint> complaints;
    const std::vector<Explanation> steps =
        session.follow(analysis, complaint, {.detailedGroups = 1, .looksFurther = true}, job);
    for (std::size_t step = 1; step < steps.size(); ++step)
        complaints.push_back(steps[step].complaint);
    if (const Drill& last = steps.back().drills.front(); last.verdict == Verdict::Culprit)
        complaints.push_back(last.groups.front().next);
    return complaints;
}

} // namespace

ComplaintController::ComplaintController(const WindowParts& parts) : Controller(parts)
{
    const auto about = [this](Direction direction) {
        return Complaint{inReadingOrder(m_workspace.selection(), m_workspace.overview()->hierarchies),
                         analysis().metric, direction};
    };
    on(m_actions.tooHigh, [this, about] { complain(about(Direction::TooHigh)); });
    on(m_actions.tooLow, [this, about] { complain(about(Direction::TooLow)); });
    on(m_actions.shouldBe, [this, about] {
        Complaint complaint = about(Direction::ShouldBe);
        complaint.target = undefined;
        askAbout(complaint, false);
    });
    on(m_actions.editComplaint, [this] { askAbout(*m_workspace.complaint(), true); });
    on(m_actions.clearComplaint, [this] { m_workspace.setTrail(tr("Clear the complaint"), {}); });
    on(m_actions.returnToComplaint, [this] { m_workspace.returnToComplaint(); });
    on(m_actions.drill, &ComplaintController::drill);
    on(m_actions.follow, &ComplaintController::follow);
    on(m_actions.back, [this] { goToStep(std::max(0, int(steps().size()) - 2)); });
    connect(m_page.breadcrumb, &Breadcrumb::chosen, this, &ComplaintController::goToStep);

    const auto showPlainMenu = [this](const QPoint& position) { showMenu(std::nullopt, position); };
    connect(m_page.tree, &GroupTree::menuRequested, this, showPlainMenu);
    connect(m_page.findings, &FindingsView::menuRequested, this, showPlainMenu);
    connect(m_page.scan, &ScanView::menuRequested, this, showPlainMenu);
    connect(m_page.path, &PathChart::menuRequested, this, showPlainMenu, Qt::QueuedConnection);
    // What follow() finds, or a dialog asks, holds only for the analysis as it was.
    connect(&m_document, &Document::changed, this, [this] { m_worker.cancel(this); });
}

void ComplaintController::showMenu(std::optional<Direction> likely, const QPoint& globalPosition)
{
    auto* menu = new QMenu(&m_window);
    menu->setObjectName("groupMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const GroupKey selection = m_workspace.selection();
    const Overview* overview = m_workspace.overview();
    menu->addAction(
            buttonText(describe(overview ? inReadingOrder(selection, overview->hierarchies) : selection), 60))
        ->setEnabled(false);
    const bool isFinding = m_workspace.isExplaining() && m_workspace.selectedFinding();
    QList<QAction*> complaints{m_actions.tooHigh, m_actions.tooLow, m_actions.shouldBe};
    QList<QAction*> looks{m_actions.drill, m_actions.showWhy, m_actions.showRecords};
    if (isFinding)
        std::swap(complaints, looks);
    for (const QList<QAction*>& section :
         {complaints, looks, {m_actions.confirm, m_actions.dismiss, m_actions.annotate, m_actions.repair}}) {
        menu->addSeparator();
        menu->addActions(section);
    }
    if (qobject_cast<Chart*>(m_window.focusWidget())) {
        menu->addSeparator();
        menu->addActions({m_actions.copyChart, m_actions.saveChart});
    }
    QAction* first = isFinding                     ? m_actions.drill
                     : !likely                     ? nullptr
                     : likely == Direction::TooLow ? m_actions.tooLow
                                                   : m_actions.tooHigh;
    menu->setDefaultAction(first);
    menu->popup(globalPosition + QPoint(4, 4));
    if (first)
        menu->setActiveAction(first);
}

void ComplaintController::refresh()
{
    const bool isReady = m_workspace.isReady();
    const bool isExplaining = isReady && m_workspace.isExplaining();
    for (QAction* action : {m_actions.tooHigh, m_actions.tooLow, m_actions.shouldBe})
        action->setEnabled(isReady);
    m_actions.editComplaint->setEnabled(isExplaining);
    m_actions.clearComplaint->setEnabled(m_workspace.complaint());
    m_actions.returnToComplaint->setEnabled(m_workspace.complaint() && !m_workspace.isExplaining());
    const auto explained = m_workspace.explanation().value();
    m_actions.follow->setEnabled(isExplaining && explained &&
                                 explained->drills.front().verdict != Verdict::Widespread);

    const Finding* finding = isExplaining ? m_workspace.selectedFinding() : nullptr;
    const bool isChild = isReady && !isExplaining && !sameGroup(m_workspace.selection(), m_workspace.scope());
    m_actions.drill->setEnabled(finding || isChild);
    m_actions.drill->setIconText(finding ? tr("Drill into %1").arg(buttonText(displayKey(finding->key), 22))
                                         : tr("Drill down"));

    std::vector<Breadcrumb::Crumb> crumbs;
    for (const Waypoint& step : steps()) {
        const QString text = step.group.empty() ? describe(step.group) : displayKey(step.group.back().key);
        crumbs.push_back(
            {text, step.complaint < 0 ? describe(step.group) : describe(analysis().trail[step.complaint])});
    }
    m_page.breadcrumb->setCrumbs(crumbs);
    m_actions.back->setEnabled(crumbs.size() > 1);
}

std::vector<Waypoint> ComplaintController::steps() const
{
    const Overview* overview = m_workspace.overview();
    if (!overview)
        return {{}};
    return waypointsTo(inReadingOrder(m_workspace.scope(), overview->hierarchies), overview->hierarchies,
                       m_workspace.isExplaining() ? analysis().trail : std::vector<Complaint>());
}

void ComplaintController::goToStep(int step)
{
    const std::vector<Waypoint> path = steps();
    if (step >= int(path.size()))
        return;
    if (path[step].complaint < 0) {
        m_workspace.enter(path[step].group);
    } else {
        const std::vector<Complaint>& trail = analysis().trail;
        m_workspace.setTrail(tr("Go up"), {trail.begin(), trail.begin() + path[step].complaint + 1});
        m_workspace.returnToComplaint();
    }
}

void ComplaintController::complain(const Complaint& complaint)
{
    // A complaint about the complained group replaces that one, and one about a child carries the trail on.
    std::vector<Complaint> trail;
    if (m_workspace.isExplaining()) {
        trail = analysis().trail;
        if (sameGroup(complaint.where, m_workspace.scope()))
            trail.pop_back();
    }
    trail.push_back(complaint);
    m_workspace.setTrail(tr("Complain"), trail);
}

void ComplaintController::askAbout(const Complaint& complaint, bool replacesLast)
{
    QStringList hierarchies;
    for (const Hierarchy& hierarchy : m_workspace.overview()->hierarchies) {
        if (!nextLevel(complaint.where, hierarchy).isEmpty())
            hierarchies << hierarchy.name;
    }
    const auto valueOf = [analysis = analysis(), complaint](Session& session, const Job& job) {
        return statisticsOf(session, analysis, complaint.where, job).value(complaint.metric.stat);
    };
    m_worker.run(
        this, tr("Adding up the groups"), valueOf,
        [this, complaint, hierarchies, replacesLast](double value) {
            auto* dialog = new ComplaintDialog(complaint, value, hierarchies, &m_window);
            connect(dialog, &QDialog::accepted, this, [this, dialog, replacesLast] {
                std::vector<Complaint> trail = analysis().trail;
                if (!replacesLast || trail.empty())
                    return complain(dialog->complaint());
                trail.back() = dialog->complaint();
                m_workspace.setTrail(tr("Edit the complaint"), trail);
            });
            openDialog(dialog);
        },
        problemReporter());
}

void ComplaintController::drill()
{
    const Finding* finding = m_workspace.selectedFinding();
    if (!m_workspace.isExplaining() || !finding) {
        m_workspace.enter(m_workspace.selection());
        if (!m_workspace.split() && m_page.showsDetails())
            m_page.showTab(Tab::Records);
        return;
    }
    std::vector<Complaint> trail = analysis().trail;
    trail.push_back(finding->next);
    // The limit to one hierarchy was for that step, and may leave nothing to drill in the next.
    trail.back().drill.clear();
    m_workspace.setTrail(tr("Drill down"), trail);
}

void ComplaintController::follow()
{
    const auto work = [analysis = analysis(), complaint = *m_workspace.complaint()](Session& session,
                                                                                    const Job& job) {
        return followedComplaints(session, analysis, complaint, job);
    };
    m_worker.run(
        this, tr("Following the evidence"), work,
        [this](const std::vector<Complaint>& further) {
            if (further.empty())
                return emit remarked(tr("No deeper group stands out."));
            std::vector<Complaint> trail = analysis().trail;
            trail.insert(trail.end(), further.begin(), further.end());
            m_workspace.setTrail(tr("Follow"), trail);
            m_page.showTab(Tab::Path);
            emit remarked(tr("Went down %n level(s).", nullptr, int(further.size())));
        },
        problemReporter());
}

} // namespace reptile
