#pragma once

#include "widgets/charts/colour_scale.h"
#include "widgets/charts/landscape_chart.h"

namespace reptile
{

class CustomPlot;

enum class HeatmapLayer { Observed, Expected, Surprise, Auxiliary };

/// Children by period, coloured by one layer of a landscape. Suspects are outlined.
class HeatmapChart : public LandscapeChart
{
    Q_OBJECT

public:
    explicit HeatmapChart(QWidget* parent = nullptr);

    /// `auxiliary` indexes Landscape::auxiliaryNames.
    void setLayer(HeatmapLayer layer, int auxiliary = 0);
    /// Makes two heatmaps of one landscape zoom and pan together.
    void linkZoom(HeatmapChart* other);

private:
    void prepare() override;
    int itemAt(const QPointF& position) const override;
    QRectF itemRect(int index) const override;
    Details detailsOf(int index) const override;
    QString title() const override;
    void layOut() override;
    QRectF plotArea() const override { return m_area; }
    QSizeF largestZoom() const override;
    void draw(QPaintDevice& device) override;

    bool showsAuxiliary() const;
    double valueOf(int index) const;
    QSizeF cellSize() const;
    /// The cells from `corner` on that share one patch of colour, and of those the one that stands for them.
    QSize blockSize() const;
    int strongestIn(const Cell& corner, const QSize& block) const;
    void addColourMap(CustomPlot& plot) const;
    void drawValues(QPainter& painter) const;
    void drawOutlines(QPainter& painter) const;

    HeatmapLayer m_layer = HeatmapLayer::Observed;
    int m_auxiliary = 0;
    ColourScale m_scale;

    ChartHeader m_header;
    QRectF m_area;
};

} // namespace reptile
