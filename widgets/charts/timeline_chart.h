#pragma once

#include "widgets/charts/chart_data.h"
#include "widgets/charts/group_chart.h"

namespace reptile
{

/// A line over the periods for each child. The selected child stands out, with its expected range.
class TimelineChart : public GroupChart
{
    Q_OBJECT

public:
    explicit TimelineChart(QWidget* parent = nullptr);

    /// Pass null to clear the chart.
    void setLandscape(std::shared_ptr<const Landscape> landscape);
    /// Marks these cells as suspicious, and shows the first one's child while none is selected.
    void setSuspects(const std::vector<GroupKey>& groups);
};

} // namespace reptile
