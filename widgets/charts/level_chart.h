#pragma once

#include "widgets/charts/group_list_chart.h"
#include "widgets/charts/series_figure.h"

namespace reptile
{

/// One level's groups as bars, or as a line when they are periods, with their expected ranges.
class LevelChart : public GroupListChart
{
    Q_OBJECT

public:
    explicit LevelChart(QWidget* parent = nullptr);

private:
    void prepare() override { m_figure = seriesFigure(shownData()); }
    int itemAt(const QPointF& position) const override { return m_layout.indexAt(position.x()); }
    QRectF itemRect(int index) const override { return m_layout.slotRect(index); }
    QString title() const override { return m_figure.title; }
    void layOut() override;
    QRectF plotArea() const override { return m_layout.area; }
    QSizeF largestZoom() const override { return {itemCount() / 6.0, 1}; }
    ChartZoom initialZoom() const override;
    void draw(QPaintDevice& device) override;

    SeriesFigure m_figure;
    SeriesLayout m_layout;
};

} // namespace reptile
