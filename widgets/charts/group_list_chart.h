#pragma once

#include "widgets/charts/group_chart.h"

namespace reptile
{

/// A chart whose items are a list of groups.
class GroupListChart : public GroupChart
{
    Q_OBJECT

public:
    /// Pass {} to clear the chart.
    void setData(ChartData chartData);

protected:
    using GroupChart::GroupChart;

    const ChartData& shownData() const { return m_data; }
    /// Derives what depends on the data alone.
    virtual void prepare() = 0;

    int itemCount() const override { return int(m_data.groups.size()); }
    ChartGroup item(int index) const override { return m_data.groups[index]; }
    int itemOf(const GroupKey& group) const override;
    int itemBeside(int index, const QPoint& step) const override;
    std::vector<double> peersOf(int index) const override;

private:
    ChartData m_data;
};

} // namespace reptile
