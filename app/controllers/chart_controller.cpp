#include "app/controllers/chart_controller.h"

#include "app/controllers/map_controller.h"
#include "widgets/charts/heatmap_chart.h"
#include "widgets/charts/level_chart.h"
#include "widgets/charts/map_chart.h"
#include "widgets/charts/scatter_chart.h"
#include "widgets/charts/timeline_chart.h"
#include "widgets/common/groups.h"
#include "widgets/common/placeholder.h"
#include "widgets/views/heatmap_view.h"
#include "widgets/views/map_view.h"
#include "widgets/views/period_choice.h"
#include "widgets/views/split_bar.h"

#include <QHash>

namespace reptile
{
namespace
{

ChartData computeLevel(Session& session, const Question& question, const Job& job)
{
    const Overview overview = session.open(question.analysis, job);
    const Hierarchy* hierarchy = findHierarchy(overview.hierarchies, question.subject);
    if (!hierarchy)
        return {};
    const auto cube =
        session.view(question.analysis, question.where, {nextLevel(question.where, *hierarchy)}, job);
    ChartData data = chartData(*cube, question.where, question.analysis.metric, hierarchy->isTime);
    if (!data.isTime) {
        std::ranges::stable_sort(data.groups, std::greater(), [](const ChartGroup& group) {
            return std::isnan(group.estimate.observed) ? -std::numeric_limits<double>::infinity()
                                                       : group.estimate.observed;
        });
    }
    return data;
}

Landscape computeLandscape(Session& session, const Question& question, const Job& job)
{
    return session.landscapeBy(question.analysis, question.where, question.subject, question.level, job);
}

/// The bars stay where they are when their expected ranges arrive.
ChartData withExpectedValues(ChartData data, const Drill& drill)
{
    QHash<QString, const Finding*> findings;
    for (const Finding& finding : drill.groups)
        findings.insert(finding.key, &finding);
    for (ChartGroup& group : data.groups) {
        if (const Finding* finding = findings.value(keyAt(group.where, drill.attribute).value_or(QString())))
            group.estimate = finding->estimate;
    }
    return data;
}

bool isCellOf(const Landscape& landscape, const GroupKey& group)
{
    const auto isPart = [&group](const GroupKey& part) { return contains(group, part); };
    const auto child = std::ranges::find_if(landscape.childKeys, isPart);
    const auto period = std::ranges::find_if(landscape.periodKeys, isPart);
    return child != landscape.childKeys.end() && period != landscape.periodKeys.end() &&
           sameGroup(group, cellKey(landscape, int(child - landscape.childKeys.begin()),
                                    int(period - landscape.periodKeys.begin())));
}

} // namespace

ChartController::ChartController(const WindowParts& parts, const MapController& maps)
    : Controller(parts), m_level(m_worker, tr("Adding up the groups"), computeLevel, refresher()),
      m_landscape(m_worker, tr("Comparing the periods"), computeLandscape, refresher(),
                  Worker::Priority::Background)
{
    const auto rowsOfLandscape = [this] { return m_landscapeQuestion.subject; };
    link(m_page.chart);
    link(m_page.scatter);
    link(m_page.map->chart, [&maps] { return maps.hierarchy(); });
    link(m_page.timeline, rowsOfLandscape);
    for (HeatmapChart* heatmap : m_page.heatmaps->charts())
        link(heatmap, rowsOfLandscape);
    for (PeriodChoice* choice : {m_page.timelinePeriods, m_page.heatmaps->periods}) {
        connect(choice, &PeriodChoice::chosen, this, [this](const QString& level) {
            m_periodLevel = level;
            refresh();
        });
    }
    connect(&m_document, &Document::replaced, this, [this] { m_periodLevel.clear(); });
    on(m_actions.enlargeTabs, refresher());
    connect(m_page.splitBar, &SplitBar::chosen, &m_workspace, &Workspace::splitBy);
}

void ChartController::link(GroupChart* chart, const std::function<QString()>& hierarchy)
{
    m_charts.push_back(chart);
    chart->setEmptyText(tr("There are no groups here. Go up one step, or remove a filter."));
    const auto select = [this, hierarchy](const GroupKey& group) {
        if (!sameGroup(group, m_workspace.selection()))
            m_workspace.select(group, hierarchy ? hierarchy() : QString());
    };
    // Queued, since a new selection may replace the data of the chart that is still handling the click.
    connect(chart, &GroupChart::groupSelected, this, select, Qt::QueuedConnection);
    connect(
        chart, &GroupChart::complaintRequested, this,
        [this, select](const GroupKey& group, Direction likely, const QPoint& position) {
            select(group);
            emit complaintRequested(likely, position);
        },
        Qt::QueuedConnection);
}

void ChartController::refresh()
{
    showSplits();
    showLevel();
    showScatter();
    showLandscape();
    const GroupKey selection = m_workspace.selection();
    for (GroupChart* chart : m_charts) {
        chart->setComplainOnClick(!m_workspace.isExplaining());
        chart->setSelectedGroup(selection);
    }
}

void ChartController::showSplits()
{
    const auto explained = m_workspace.isExplaining() ? m_workspace.explanation().value() : nullptr;
    std::vector<SplitBar::Choice> choices;
    for (const Hierarchy* hierarchy : m_workspace.splits()) {
        SplitBar::Choice choice{hierarchy->name, nextLevel(m_workspace.scope(), *hierarchy),
                                hierarchy->levels.join(u" › ")};
        if (explained) {
            const auto drill = std::ranges::find(explained->drills, hierarchy->name, &Drill::hierarchy);
            choice.recommended = drill == explained->drills.begin() && drill->verdict == Verdict::Culprit;
            if (drill != explained->drills.end())
                choice.toolTip =
                    choice.recommended ? tr("Recommended. %1").arg(drill->summary) : drill->summary;
        }
        choices.push_back(choice);
    }
    const Hierarchy* split = m_workspace.split();
    m_page.splitBar->setChoices(choices, split ? split->name : QString());
    m_page.setChartVisible((split || !m_workspace.isReady()) && !m_actions.enlargeTabs->isChecked());
}

void ChartController::showLevel()
{
    const Hierarchy* split = m_workspace.split();
    const auto drill = m_workspace.drill();
    const PendingAnswer::State state = m_workspace.explanation().state();
    const bool isRanked = m_workspace.isExplaining() && (drill || state == PendingAnswer::State::Running);
    askIf(split && !isRanked, m_level,
          m_workspace.dataQuestion(m_workspace.scope(), split ? split->name : QString()));
    const bool isThere =
        present(*m_page.chartPlaceholder,
                isRanked ? static_cast<const PendingAnswer&>(m_workspace.explanation()) : m_level);
    const auto plain = m_level.value();
    if (!m_document.isOpen() || !m_workspace.overview()) {
        m_drawnLevel = {};
        m_page.chart->setData({});
    }
    if (!isThere || std::exchange(m_drawnLevel, {plain, drill}) == std::pair(plain, drill))
        return;
    if (isRanked)
        m_page.chart->setData(chartData(*drill, analysis().metric));
    else
        m_page.chart->setData(m_workspace.knowsWhatToExpect() ? withExpectedValues(*plain, *drill) : *plain);
}

void ChartController::showScatter()
{
    Placeholder& placeholder = m_page.placeholder(Tab::Scatter);
    if (m_page.currentTab() != Tab::Scatter)
        return;
    if (m_workspace.isReady() && !m_workspace.split())
        return placeholder.showMessage(tr("This group has no finer groups to compare."), m_actions.back);
    const auto drill = m_workspace.drill();
    if (!present(placeholder, m_workspace.explanation()) || std::exchange(m_drawnScatter, drill) == drill)
        return;
    ChartData data = drill ? chartData(*drill, analysis().metric) : ChartData();
    // Without a complaint, "suspicious" would only mean "too high".
    for (ChartGroup& group : data.groups)
        group.suspicious = group.suspicious && m_workspace.isExplaining();
    m_page.scatter->setData(std::move(data));
}

void ChartController::showLandscape()
{
    const Tab tab = m_page.currentTab();
    const bool isWanted = tab == Tab::Timeline || tab == Tab::Heatmap;
    if (isWanted)
        m_landscapeQuestion = landscapeQuestion();
    if (isWanted || !m_landscape.value() || !m_workspace.overview())
        askIf(isWanted && !m_landscapeQuestion.subject.isEmpty(), m_landscape, m_landscapeQuestion);
    if (!m_workspace.overview()) {
        m_page.timeline->setLandscape(m_drawnTimeline = nullptr);
        m_page.heatmaps->setLandscape(m_drawnHeatmap = nullptr);
    }
    if (!isWanted)
        return;

    Placeholder& placeholder = m_page.placeholder(tab);
    if (m_workspace.isReady() && m_landscapeQuestion.subject.isEmpty())
        return placeholder.showMessage(tr("No column divides the rows into groups. Choose some."),
                                       m_actions.importSettings);
    if (!present(placeholder, m_landscape))
        return;
    const auto landscape = m_landscape.value();
    if (tab == Tab::Timeline && landscape->periodLevel.isEmpty())
        return placeholder.showMessage(tr("A time line needs a second hierarchy, such as a date."),
                                       m_actions.importSettings);
    showPeriods(*landscape);
    if (tab == Tab::Timeline && std::exchange(m_drawnTimeline, landscape) != landscape)
        m_page.timeline->setLandscape(landscape);
    if (tab == Tab::Heatmap && std::exchange(m_drawnHeatmap, landscape) != landscape)
        m_page.heatmaps->setLandscape(landscape);
    if (std::exchange(m_drawnSuspects, m_workspace.suspects()) != m_workspace.suspects()) {
        m_page.timeline->setSuspects(m_drawnSuspects);
        for (HeatmapChart* heatmap : m_page.heatmaps->charts())
            heatmap->setSuspects(m_drawnSuspects);
    }
}

void ChartController::showPeriods(const Landscape& landscape)
{
    QStringList levels;
    for (const Hierarchy& hierarchy : m_workspace.overview()->hierarchies) {
        if (hierarchy.isTime && hierarchy.levels.contains(landscape.periodLevel))
            levels = hierarchy.levels;
    }
    for (PeriodChoice* choice : {m_page.timelinePeriods, m_page.heatmaps->periods})
        choice->setLevels(levels, landscape.periodLevel);
}

Question ChartController::landscapeQuestion() const
{
    const Overview* overview = m_workspace.overview();
    if (!overview || overview->hierarchies.empty())
        return {};
    // Periods belong across the chart, so its rows come from another hierarchy if there is one.
    std::vector<const Hierarchy*> candidates = m_workspace.splits();
    if (const Hierarchy* split = m_workspace.split())
        candidates.insert(candidates.begin(), split);
    for (const Hierarchy& hierarchy : overview->hierarchies)
        candidates.push_back(&hierarchy);
    const auto rows = std::ranges::find(candidates, false, &Hierarchy::isTime);
    const Hierarchy* hierarchy = rows == candidates.end() ? candidates.front() : *rows;

    Question question = m_workspace.modelQuestion(m_workspace.scope(), hierarchy->name);
    question.level = m_periodLevel;
    // Choosing a cell changes the scope, but must not redraw the chart under the pointer.
    const auto shown = m_landscape.value();
    const GroupKey selection = m_workspace.selection();
    if (shown && question.subject == m_landscapeQuestion.subject && !sameGroup(selection, question.where) &&
        isCellOf(*shown, selection))
        question.where = m_landscapeQuestion.where;
    return question;
}

} // namespace reptile
