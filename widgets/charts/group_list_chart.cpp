#include "widgets/charts/group_list_chart.h"

namespace reptile
{

void GroupListChart::setData(ChartData chartData)
{
    const bool hasSameGroups =
        std::ranges::equal(chartData.groups, m_data.groups, {}, &ChartGroup::where, &ChartGroup::where);
    m_data = std::move(chartData);
    prepare();
    restart(hasSameGroups);
}

int GroupListChart::itemOf(const GroupKey& group) const
{
    const auto found = std::ranges::find_if(m_data.groups, [&](const ChartGroup& candidate) {
        return pointsTo(group, candidate.where, m_data.level);
    });
    return found == m_data.groups.end() ? -1 : int(found - m_data.groups.begin());
}

int GroupListChart::itemBeside(int index, const QPoint& step) const
{
    return index < 0 ? 0 : std::clamp(index + step.x() + step.y(), 0, itemCount() - 1);
}

std::vector<double> GroupListChart::peersOf(int index) const
{
    std::vector<double> values;
    for (int other = 0; other < itemCount(); ++other) {
        if (other != index)
            values.push_back(m_data.groups[other].estimate.observed);
    }
    return values;
}

} // namespace reptile
