#include "widgets/charts/landscape_chart.h"

namespace reptile
{
namespace
{

QStringList chartLabels(const QStringList& keys)
{
    QStringList labels;
    for (const QString& key : keys)
        labels << chartLabel(key);
    return labels;
}

int findPath(const std::vector<GroupKey>& paths, const GroupKey& group, const QString& level)
{
    const auto found =
        std::ranges::find_if(paths, [&](const GroupKey& path) { return pointsTo(group, path, level); });
    return found == paths.end() ? -1 : int(found - paths.begin());
}

} // namespace

void LandscapeChart::setLandscape(std::shared_ptr<const Landscape> landscape)
{
    if (landscape == m_landscape)
        return;
    const bool hasSameCells = landscape && m_landscape && landscape->children == m_landscape->children &&
                              landscape->periods == m_landscape->periods;
    m_landscape = std::move(landscape);
    m_childLabels = m_landscape ? chartLabels(m_landscape->children) : QStringList();
    m_periodLabels = m_landscape ? chartLabels(m_landscape->periods) : QStringList();
    if (m_landscape && m_landscape->periodLevel.isEmpty())
        m_periodLabels.fill({});
    findSuspects();
    if (itemCount() > 0)
        prepare();
    restart(hasSameCells);
}

void LandscapeChart::setSuspects(const std::vector<GroupKey>& groups)
{
    m_suspectGroups = groups;
    findSuspects();
    refresh();
}

void LandscapeChart::findSuspects()
{
    m_suspects.clear();
    for (const GroupKey& group : m_suspectGroups) {
        if (const Cell cell = cellOf(group); cell.child >= 0 && cell.period >= 0)
            m_suspects.push_back(indexOf(cell));
    }
}

LandscapeChart::Cell LandscapeChart::cellOf(const GroupKey& group) const
{
    if (itemCount() == 0)
        return {};
    const Landscape& shown = landscape();
    return {findPath(shown.childKeys, group, shown.childLevel),
            shown.periodLevel.isEmpty() ? 0 : findPath(shown.periodKeys, group, shown.periodLevel)};
}

ChartGroup LandscapeChart::item(int index) const
{
    const auto [child, period] = cellAt(index);
    const QString& periodLabel = m_periodLabels[period];
    return {cellKey(landscape(), child, period),
            periodLabel.isEmpty() ? m_childLabels[child] : m_childLabels[child] + " › " + periodLabel,
            landscape().cells[index], std::ranges::count(m_suspects, index) > 0};
}

int LandscapeChart::itemOf(const GroupKey& group) const
{
    const Cell cell = cellOf(group);
    if (cell.child < 0)
        return -1;
    // A child without a period stands for its last visible one.
    return indexOf({cell.child, cell.period >= 0 ? cell.period : zoom().x.endSlot(periodCount()) - 1});
}

int LandscapeChart::itemBeside(int index, const QPoint& step) const
{
    if (index < 0)
        return m_suspects.empty() ? 0 : m_suspects.front();
    const Cell cell = cellAt(index);
    return indexOf({std::clamp(cell.child + step.y(), 0, childCount() - 1),
                    std::clamp(cell.period + step.x(), 0, periodCount() - 1)});
}

std::vector<double> LandscapeChart::peersOf(int index) const
{
    const bool hasHistory = periodCount() > 1;
    const int first = hasHistory ? index - cellAt(index).period : 0;
    std::vector<double> values;
    for (int other = first; other < first + (hasHistory ? periodCount() : childCount()); ++other) {
        if (other != index)
            values.push_back(landscape().cells[other].observed);
    }
    return values;
}

} // namespace reptile
