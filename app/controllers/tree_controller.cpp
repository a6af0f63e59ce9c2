#include "app/controllers/tree_controller.h"

#include "widgets/common/groups.h"
#include "widgets/common/labels.h"
#include "widgets/views/group_tree.h"
#include "widgets/views/metric_bar.h"

namespace reptile
{

TreeController::TreeController(const WindowParts& parts) : Controller(parts)
{
    GroupTree* tree = m_page.tree;
    connect(tree, &GroupTree::arrangementChanged, this, &TreeController::refresh);
    // Queued, since the view asks while it is laying out its rows.
    connect(&tree->model(), &GroupTreeModel::childrenRequested, this, &TreeController::refresh,
            Qt::QueuedConnection);
    connect(tree, &GroupTree::placeSelected, this, &TreeController::choose);
    connect(tree, &GroupTree::placeActivated, this, &TreeController::open);
    connect(tree, &GroupTree::matchRequested, this, &TreeController::goToMatch);
}

TreeController::~TreeController()
{
    resetFeeds(0);
}

void TreeController::refresh()
{
    const Overview* overview = m_workspace.overview();
    std::vector<GroupTreeModel::Root> roots;
    for (const Hierarchy& hierarchy : overview ? overview->hierarchies : std::vector<Hierarchy>())
        roots.push_back({hierarchy.name, hierarchy.levels});
    if (m_page.tree->setRoots(roots))
        resetFeeds(roots.size());
    if (!m_workspace.isReady())
        return;

    GroupTreeModel& model = m_page.tree->model();
    const Metric& metric = analysis().metric;
    model.setCaptions(statTitle(metric.stat), capitalised(describe(metric)),
                      sharesAddUp(metric.stat) ? tr("%1 of its parent's total")
                                               : tr("%1 of its parent's rows"));
    const GroupKey selection = m_workspace.selection();
    const Question question = m_workspace.dataQuestion();
    QStringList contexts;
    for (int index = 0; index < int(roots.size()); ++index) {
        const Hierarchy& hierarchy = overview->hierarchies[index];
        const GroupKey context = inReadingOrder(withPath(selection, hierarchy, {}), overview->hierarchies);
        const BranchRequest request{question.analysis, hierarchy, context, m_page.tree->arrangement()};
        Feed& feed = m_feeds[index];
        if (feed.shown != request || feed.attempt != question.attempt) {
            m_worker.cancel(&feed);
            feed = {request, question.attempt};
            model.markOutOfDate(index);
        }
        contexts << shortName(context, overview->hierarchies);
    }
    model.setContexts(contexts);
    showSelection(selection);
    for (int index = 0; index < int(roots.size()); ++index)
        loadPending(index);
}

void TreeController::resetFeeds(std::size_t count)
{
    for (const Feed& feed : m_feeds)
        m_worker.cancel(&feed);
    m_worker.cancel(this);
    m_feeds.assign(count, {});
    m_clicked = {};
}

void TreeController::loadPending(int hierarchy)
{
    Feed& feed = m_feeds[hierarchy];
    BranchRequest request = feed.shown;
    request.places = m_page.tree->model().pendingPlaces(hierarchy);
    if (feed.isLoading || request.places.empty())
        return;
    feed.isLoading = true;
    Worker::Task task{tr("Adding up the groups")};
    task.work = [request](Session& session, const Job& job) {
        return shareResult(computeBranches(session, request, job));
    };
    task.done = [this, &feed](const Worker::Result& result) {
        feed.isLoading = false;
        for (const TreeBranch& branch : *static_cast<const std::vector<TreeBranch>*>(result.get()))
            m_page.tree->setBranch(branch);
        refresh();
    };
    // After a failure or Cancel it stays "loading", so that it is not asked again until something changes.
    task.failed = problemReporter();
    task.stopped = [this, hierarchy] { m_page.tree->model().blankOutOfDate(hierarchy); };
    m_worker.submit(&feed, std::move(task));
}

void TreeController::showSelection(const GroupKey& selection)
{
    const std::vector<Hierarchy>& hierarchies = m_workspace.overview()->hierarchies;
    const Hierarchy* split = m_workspace.split();
    const bool isChild = !sameGroup(selection, m_workspace.scope());
    std::vector<TreePlace> selected;
    std::vector<TreePlace> suspects;
    TreePlace current;
    for (int index = 0; index < int(hierarchies.size()); ++index) {
        const Hierarchy& hierarchy = hierarchies[index];
        const TreePlace place{index, pathIn(selection, hierarchy)};
        if (!place.path.isEmpty()) {
            selected.push_back(place);
            if (current.hierarchy < 0 || (isChild && &hierarchy == split))
                current = place;
        }
        if (&hierarchy == split) {
            for (const GroupKey& suspect : m_workspace.suspects())
                suspects.push_back({index, pathIn(suspect, hierarchy)});
        }
    }
    m_page.tree->model().setMarks(selected, suspects);
    m_page.tree->setCurrent(m_clicked.hierarchy >= 0 && sameGroup(selection, m_clickedGroup) ? m_clicked
                                                                                             : current);
}

void TreeController::choose(const TreePlace& place)
{
    if (place.hierarchy < 0 || !m_workspace.overview())
        return;
    const Hierarchy hierarchy = m_workspace.overview()->hierarchies[place.hierarchy];
    m_clicked = place;
    m_clickedGroup = withPath(m_workspace.selection(), hierarchy, place.path);
    m_workspace.select(GroupKey(m_clickedGroup), hierarchy.name);
}

void TreeController::open(const TreePlace& place)
{
    choose(place);
    if (!place.path.isEmpty())
        m_actions.drill->trigger();
}

void TreeController::goToMatch(const QString& search)
{
    if (!m_workspace.isReady())
        return;
    std::vector<BranchRequest> shown;
    for (const Feed& feed : m_feeds)
        shown.push_back(feed.shown);
    m_worker.run(
        this, tr("Searching"),
        [shown](Session& session, const Job& job) { return findMatch(session, shown, job); },
        [this, search](const TreePlace& match) {
            if (match.hierarchy < 0)
                emit remarked(tr("No group here matches “%1”.").arg(search));
            choose(match);
        },
        problemReporter());
}

} // namespace reptile
