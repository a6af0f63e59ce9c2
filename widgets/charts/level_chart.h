#pragma once

#include "widgets/charts/chart_data.h"
#include "widgets/charts/group_chart.h"

namespace reptile
{

/// One level's groups as bars, or as a line when they are periods, with their expected ranges.
class LevelChart : public GroupChart
{
    Q_OBJECT

public:
    explicit LevelChart(QWidget* parent = nullptr);

    /// Pass {} to clear the chart.
    void setData(ChartData data);
};

} // namespace reptile
