#include "app/controllers/scan_controller.h"

#include "widgets/common/groups.h"
#include "widgets/common/placeholder.h"
#include "widgets/common/tight_layouts.h"
#include "widgets/views/scan_view.h"
#include "widgets/views/suggestion_strip.h"

namespace reptile
{
namespace
{

constexpr QLatin1String allMeasures("all");

ScanResult computeScan(Session& session, const Question& question, const Job& job)
{
    return question.subject == allMeasures ? session.scanAllMeasures(question.analysis, job)
                                           : session.scan(question.analysis, job);
}

/// The group's value in all periods of its own period's length, or of the finest length that a row has room
/// for.
SmallTimeline timelineOf(Session& session, Analysis analysis, const Complaint& complaint, const Job& job)
{
    constexpr std::size_t mostPeriods = 120;
    analysis.metric = complaint.metric;
    const std::vector<Hierarchy> hierarchies = session.open(analysis, job).hierarchies;
    auto time = std::ranges::find_if(hierarchies, [&](const Hierarchy& hierarchy) {
        return hierarchy.isTime && depthIn(complaint.where, hierarchy) > 0;
    });
    if (time == hierarchies.end())
        time = std::ranges::find(hierarchies, true, &Hierarchy::isTime);
    if (time == hierarchies.end())
        return {};
    const QStringList period = pathIn(complaint.where, *time);
    const auto periodsAt = [&](qsizetype depth) {
        return session.view(analysis, {}, time->levels.first(depth), job);
    };
    qsizetype depth = period.isEmpty() ? time->levels.size() : period.size();
    while (period.isEmpty() && depth > 1 && periodsAt(depth)->groups.size() > mostPeriods)
        --depth;

    const auto all = periodsAt(depth);
    const auto own =
        session.view(analysis, withPath(complaint.where, *time, {}), time->levels.first(depth), job);
    SmallTimeline timeline;
    for (std::size_t index = 0, next = 0; index < all->groups.size(); ++index) {
        const QStringList keys = keysOf(*all, index);
        const bool hasRows = next < own->groups.size() && keysOf(*own, next) == keys;
        timeline.values.push_back(
            (hasRows ? own->groups[next++] : Statistics()).value(complaint.metric.stat));
        if (keys == period)
            timeline.marked = int(index);
    }
    const int first = std::clamp(timeline.marked - int(mostPeriods) / 2, 0,
                                 std::max(0, int(timeline.values.size()) - int(mostPeriods)));
    timeline.values.erase(timeline.values.begin(), timeline.values.begin() + first);
    timeline.values.resize(std::min(timeline.values.size(), mostPeriods));
    timeline.marked -= first;
    return timeline;
}

} // namespace

ScanController::ScanController(const WindowParts& parts)
    : Controller(parts), m_scan(m_worker, tr("Scanning"), computeScan, refresher(), Worker::Priority::Idle)
{
    on(m_actions.scan, [this] { start(false); });
    on(m_actions.scanAll, [this] { start(true); });
    connect(m_page.suggestions, &SuggestionStrip::listRequested, this, [this] { start(m_isOfAllMeasures); });
    connect(&m_document, &Document::replaced, this, [this] {
        m_metric.reset();
        m_isAsked = m_isOfAllMeasures = false;
    });
    // Queued, since opening a finding changes the list's selection, and the rows ask while they are painted.
    const auto openFromList = [this](int row) {
        if (!open(row))
            return;
        // The list stays in front, so that the user can work down it.
        m_page.showTab(Tab::Scan);
        m_page.scan->setFocus();
    };
    connect(m_page.scan, &ScanView::rowSelected, this, openFromList, Qt::QueuedConnection);
    connect(m_page.suggestions, &SuggestionStrip::findingChosen, this, [this](int row) {
        if (open(row))
            m_page.showTab(Tab::Why);
    });
    connect(m_page.scan, &ScanView::rowActivated, m_actions.showWhy, &QAction::trigger, Qt::QueuedConnection);
    connect(&m_page.scan->model(), &ScanModel::timelinesWanted, this, &ScanController::loadTimelines,
            Qt::QueuedConnection);
}

void ScanController::start(bool ofAllMeasures)
{
    m_isOfAllMeasures = ofAllMeasures;
    m_isAsked = true;
    m_metric = analysis().metric;
    if (m_scan.state() != PendingAnswer::State::Ready && m_scan.state() != PendingAnswer::State::Running)
        m_scan.clear();
    m_page.showTab(Tab::Scan);
    refresh();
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
    if (m_metric && !m_isOfAllMeasures && m_metric->measure != analysis().metric.measure &&
        analysis().metric.stat != Stat::Count) {
        m_metric.reset();
        m_isAsked = false;
    }
    // A server is not given this work unasked.
    const bool suggests = !m_workspace.complaint() && !analysis().source.files.isEmpty();
    if (suggests && !m_isOfAllMeasures && (!m_isAsked || m_page.currentTab() != Tab::Scan))
        m_metric = analysis().metric;
    Question question = m_workspace.modelQuestion({}, m_isOfAllMeasures ? allMeasures : QString());
    question.analysis.metric = m_metric.value_or(Metric());
    // A scan is costly: one that is out of date is repeated only when it is in view.
    if (m_metric && (suggests || m_page.currentTab() == Tab::Scan) && m_workspace.isReady())
        m_scan.ask(question);
    else if (!m_metric || !m_scan.isAbout(question) || (!m_isAsked && !m_scan.value()))
        m_scan.clear();

    m_actions.scan->setEnabled(m_workspace.isReady());
    m_actions.scanAll->setEnabled(m_workspace.isReady() &&
                                  m_workspace.overview()->schema.measures.size() > 1);
    m_actions.exportScan->setEnabled(m_scan.value() != nullptr);
    const bool hasSuggestions = suggests &&
                                (m_scan.value() || m_scan.state() == PendingAnswer::State::Running) &&
                                !(isLow(m_window) && m_page.currentTab() == Tab::Scan);
    m_page.suggestions->setVisible(hasSuggestions);
    if (hasSuggestions && m_workspace.overview())
        m_page.suggestions->setScan(m_scan.value(), m_workspace.overview()->hierarchies);
    showList();
}

void ScanController::showList()
{
    Placeholder& placeholder = m_page.placeholder(Tab::Scan);
    if (!m_metric)
        return placeholder.showMessage(
            tr("A scan needs no complaint. It compares every group with what to expect, and lists those that stand out."),
            m_actions.scan);
    if (!present(placeholder, m_scan))
        return;
    if (std::exchange(m_listed, m_scan.value()) != m_scan.value())
        m_worker.cancel(this);
    if (m_listed->findings.empty()) {
        QStringList sentences{m_listed->summary};
        for (const Note& note : m_listed->notes)
            sentences << note.message;
        placeholder.showMessage(sentences.join(' '), !m_isOfAllMeasures && m_actions.scanAll->isEnabled()
                                                         ? m_actions.scanAll
                                                         : nullptr);
    }
    ScanView* view = m_page.scan;
    view->setScan(m_listed, m_workspace.overview()->hierarchies);
    view->setReviews(analysis().reviews);
    view->setSelectedRow(view->model().rowOf(m_workspace.selection(), analysis().metric.measure));
}

void ScanController::loadTimelines()
{
    ScanModel& model = m_page.scan->model();
    if (model.wantedTimelines().empty() || m_listed != m_scan.value())
        return;
    // One at a time, so that each shows as soon as it is there.
    const int row = *model.wantedTimelines().begin();
    const auto deliver = [this, &model, row](const SmallTimeline& timeline) {
        model.setTimeline(row, timeline);
        loadTimelines();
    };
    Worker::Task task{tr("Comparing the periods"), Worker::Priority::Background};
    task.work = [question = m_workspace.dataQuestion(),
                 complaint = model.findingAt(row).complaint](Session& session, const Job& job) {
        return shareResult(timelineOf(session, question.analysis, complaint, job));
    };
    task.done = [deliver](const Worker::Result& result) {
        deliver(*static_cast<const SmallTimeline*>(result.get()));
    };
    task.failed = [deliver](const QString&) { deliver({}); };
    task.stopped = [&model] {
        while (!model.wantedTimelines().empty())
            model.setTimeline(*model.wantedTimelines().begin(), {});
    };
    m_worker.submit(this, std::move(task));
}

bool ScanController::open(int row)
{
    if (!m_listed || m_listed != m_scan.value() || row >= int(m_listed->findings.size()))
        return false;
    m_isAsked = true;
    const ScanFinding finding = m_listed->findings[row];
    m_workspace.setTrail(tr("Open a finding of the scan"), {finding.parentComplaint},
                         Document::Merging::WithPrevious);
    m_workspace.select(finding.complaint.where, finding.parentComplaint.drill);
    return true;
}

} // namespace reptile
