#pragma once

#include "app/controllers/controller.h"
#include "widgets/charts/chart_data.h"

namespace reptile
{

class GroupChart;
class MapController;

/// Fills the split bar and all charts of groups, and links their selections.
class ChartController : public Controller
{
    Q_OBJECT

public:
    ChartController(const WindowParts& parts, const MapController& maps);

signals:
    /// About the group that is now selected.
    void complaintRequested(reptile::Direction likely, const QPoint& globalPosition);

private:
    void refresh() override;
    /// `hierarchy` gives that of the chart's groups, where it is not the split.
    void link(GroupChart* chart, const std::function<QString()>& hierarchy = {});
    void showSplits();
    void showLevel();
    void showScatter();
    void showLandscape();
    void showPeriods(const Landscape& landscape);
    Question landscapeQuestion() const;

    std::vector<GroupChart*> m_charts;
    Answer<ChartData> m_level;
    Answer<Landscape> m_landscape;
    Question m_landscapeQuestion;
    QString m_periodLevel; ///< Empty until the user chooses one.

    // What is drawn, so that a chart keeps its zoom until it has something new to show.
    std::pair<std::shared_ptr<const ChartData>, std::shared_ptr<const Drill>> m_drawnLevel;
    std::shared_ptr<const Drill> m_drawnScatter;
    std::shared_ptr<const Landscape> m_drawnTimeline;
    std::shared_ptr<const Landscape> m_drawnHeatmap;
    std::vector<GroupKey> m_drawnSuspects;
};

} // namespace reptile
