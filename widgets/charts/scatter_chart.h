#pragma once

#include "widgets/charts/axis_ticks.h"
#include "widgets/charts/chart_header.h"
#include "widgets/charts/group_list_chart.h"

namespace reptile
{

class CustomPlot;

/// Each group's observed value against its expected value. Groups on the diagonal are as expected.
class ScatterChart : public GroupListChart
{
    Q_OBJECT

public:
    explicit ScatterChart(QWidget* parent = nullptr);

private:
    void prepare() override;
    /// None while no group has an expected value, so that the empty text shows.
    int itemCount() const override { return m_extent.isEmpty() ? 0 : int(m_points.size()); }
    int itemOf(const GroupKey& group) const override;
    int itemAt(const QPointF& position) const override;
    QRectF itemRect(int index) const override;
    QString title() const override;
    void layOut() override;
    QRectF plotArea() const override { return m_area; }
    QSizeF largestZoom() const override { return {200, 200}; }
    void draw(QPaintDevice& device) override;

    Extent visibleX() const;
    Extent visibleY() const;
    QPointF pixelOf(int index) const;
    void addPoints(CustomPlot& plot) const;
    void drawMarkedPoints(QPainter& painter) const;

    ValueScale m_scale;
    std::vector<QPointF> m_points; ///< Positions on the scale; NaN for a group that lacks either value.
    Extent m_extent;
    bool m_hasSuspects = false;
    ChartHeader m_header;
    std::vector<Tick> m_valueTicks;
    QRectF m_area;
};

} // namespace reptile
