#pragma once

#include "widgets/charts/landscape_chart.h"
#include "widgets/charts/series_figure.h"

namespace reptile
{

/// A line over the periods for each child. The selected child stands out, with its expected range; while
/// none is selected, that of the first suspect does. Of very many children it shows those most alike.
class TimelineChart : public LandscapeChart
{
    Q_OBJECT

public:
    explicit TimelineChart(QWidget* parent = nullptr);

private:
    void prepare() override;
    int itemAt(const QPointF& position) const override;
    QRectF itemRect(int index) const override;
    QString title() const override;
    void layOut() override;
    QRectF plotArea() const override { return m_layout.area; }
    QSizeF largestZoom() const override { return {periodCount() / 6.0, 1}; }
    void draw(QPaintDevice& device) override;

    void chooseChildren(int focus);
    std::vector<double> observedOf(int child) const;

    std::vector<double> m_levels;     ///< Each child's median.
    std::vector<int> m_shownChildren; ///< The one that stands out comes first.
    SeriesFigure m_figure;
    SeriesLayout m_layout;
};

} // namespace reptile
