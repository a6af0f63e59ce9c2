#pragma once

#include "widgets/charts/chart_data.h"
#include "widgets/charts/group_chart.h"

namespace reptile
{

/// Each group's observed value against its expected value. Groups on the diagonal are as expected.
class ScatterChart : public GroupChart
{
    Q_OBJECT

public:
    explicit ScatterChart(QWidget* parent = nullptr);

    /// Pass {} to clear the chart.
    void setData(ChartData data);
};

} // namespace reptile
