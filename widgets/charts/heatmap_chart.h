#pragma once

#include "widgets/charts/chart_data.h"
#include "widgets/charts/group_chart.h"

namespace reptile
{

enum class HeatmapLayer { Observed, Expected, Surprise, Auxiliary };

/// Children by period, coloured by one layer of a landscape.
class HeatmapChart : public GroupChart
{
    Q_OBJECT

public:
    explicit HeatmapChart(QWidget* parent = nullptr);

    /// Pass null to clear the chart.
    void setLandscape(std::shared_ptr<const Landscape> landscape);
    /// `auxiliary` indexes Landscape::auxiliaryNames.
    void setLayer(HeatmapLayer layer, int auxiliary = 0);
    /// Outlines these cells.
    void setSuspects(const std::vector<GroupKey>& groups);
    /// Makes two heatmaps of one landscape zoom and pan together.
    void linkZoom(HeatmapChart* other);
};

} // namespace reptile
