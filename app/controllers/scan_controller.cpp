#include "app/controllers/scan_controller.h"

#include "widgets/common/placeholder.h"
#include "widgets/views/findings_view.h"

namespace reptile
{
namespace
{

ScanResult computeScan(Session& session, const Question& question, const Job& job)
{
    return session.scan(question.analysis, job);
}

} // namespace

ScanController::ScanController(const WindowParts& parts)
    : Controller(parts),
      m_scan(m_worker, tr("Scanning"), computeScan, refresher(), Worker::Priority::Background)
{
    on(m_actions.scan, [this] {
        m_metric = analysis().metric;
        if (m_scan.state() != PendingAnswer::State::Ready && m_scan.state() != PendingAnswer::State::Running)
            m_scan.clear();
        m_page.showTab(Tab::Scan);
        refresh();
    });
    connect(&m_document, &Document::replaced, this, [this] { m_metric.reset(); });
    // Queued, since opening a finding changes the list's selection.
    connect(m_page.scan, &FindingsView::rowSelected, this, &ScanController::open, Qt::QueuedConnection);
    connect(m_page.scan, &FindingsView::rowActivated, m_actions.showWhy, &QAction::trigger,
            Qt::QueuedConnection);
}

Analysis ScanController::scanned() const
{
    Analysis about = analysis();
    about.metric = m_metric.value_or(about.metric);
    about.trail.clear();
    return about;
}

void ScanController::refresh()
{
    if (m_metric && m_metric->measure != analysis().metric.measure && analysis().metric.stat != Stat::Count)
        m_metric.reset();
    Question question = m_workspace.modelQuestion();
    question.analysis.metric = m_metric.value_or(Metric());
    // A scan is costly: one that is out of date is repeated only when its tab is in front.
    if (m_metric && m_page.currentTab() == Tab::Scan && m_workspace.isReady())
        m_scan.ask(question);
    else if (!m_metric || !m_scan.isAbout(question))
        m_scan.clear();

    m_actions.scan->setEnabled(m_workspace.isReady());
    m_actions.exportScan->setEnabled(m_scan.value() != nullptr);
    Placeholder& placeholder = m_page.placeholder(Tab::Scan);
    if (!m_metric)
        return placeholder.showMessage(
            tr("A scan needs no complaint. It compares every group with what to expect, and lists those that stand out."),
            m_actions.scan);
    if (!present(placeholder, m_scan))
        return;

    m_listed = m_scan.value();
    QStringList caption{m_listed->summary};
    for (const Note& note : m_listed->notes)
        caption << note.message;
    if (m_listed->findings.empty())
        placeholder.showMessage(caption.join(' '));
    FindingsView* view = m_page.scan;
    view->setCaption(caption.join(' '));
    view->model().setScan(m_listed);
    view->model().setMarks(analysis().reviews, analysis().repairs);
    view->setSelectedGroup(m_workspace.selection());
}

void ScanController::open(int row)
{
    if (!m_listed || m_listed != m_scan.value() || row >= int(m_listed->findings.size()))
        return;
    const ScanFinding finding = m_listed->findings[row];
    m_workspace.setTrail(tr("Open a finding of the scan"), {finding.parentComplaint},
                         Document::Merging::WithPrevious);
    m_workspace.select(finding.complaint.where, finding.parentComplaint.drill);
    // The list stays in front, so that the user can work down it.
    m_page.showTab(Tab::Scan);
    m_page.scan->setFocus();
}

} // namespace reptile
