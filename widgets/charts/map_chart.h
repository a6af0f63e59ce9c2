#pragma once

#include "widgets/charts/group_chart.h"
#include "widgets/charts/map_figure.h"

namespace reptile
{

/// The groups of one level on a map. An arrow key selects the nearest group in its direction.
class MapChart : public GroupChart
{
    Q_OBJECT

public:
    explicit MapChart(QWidget* parent = nullptr);

    /// Pass null to clear the chart.
    void setMap(const std::shared_ptr<const GroupMap>& map, MapColouring colouring);
    void setSuspects(const std::vector<GroupKey>& groups);
    /// Zooms to the places within the group, or to all when it has none.
    void showRegion(const GroupKey& group);

private:
    int itemCount() const override { return m_figure ? int(m_figure->map().estimates.size()) : 0; }
    ChartGroup item(int index) const override;
    int itemOf(const GroupKey& group) const override { return m_figure ? m_figure->placeOf(group) : -1; }
    int itemAt(const QPointF& position) const override { return m_figure->placeAt(position, m_toPixels); }
    QRectF itemRect(int index) const override;
    int itemBeside(int index, const QPoint& step) const override;
    std::vector<double> peersOf(int index) const override;
    QString title() const override { return m_header.title; }
    void layOut() override;
    QRectF plotArea() const override { return m_area; }
    QSizeF largestZoom() const override { return {500, 500}; }
    void draw(QPaintDevice& device) override;
    void drawHover(QPainter& painter, int index) const override;

    QTransform unzoomed() const { return m_figure->fit(m_figure->wholeRegion(), m_area); }
    bool isSelectionSuspect() const;
    void updateLayer(double pixelRatio);

    std::optional<MapFigure> m_figure;
    MapColouring m_colouring = MapColouring::Value;
    std::vector<GroupKey> m_suspectGroups;
    std::vector<int> m_suspects; ///< Their places.
    ChartHeader m_header;
    QRectF m_area;
    QTransform m_toPixels;

    /// The shapes as last drawn, so that panning draws only the strips that come into view.
    struct Layer {
        QImage image;
        QTransform toPixels;
        QColor background;
    } m_layer;
};

} // namespace reptile
