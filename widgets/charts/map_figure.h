#pragma once

#include "engine/explain/group_map.h"
#include "widgets/charts/chart_data.h"
#include "widgets/charts/colour_scale.h"

#include <QTransform>

// Groups as coloured areas or points. The window and the reports draw them with the same code.
namespace reptile
{

enum class MapColouring { Value, Surprise };

class MapFigure
{
public:
    MapFigure(std::shared_ptr<const GroupMap> map, MapColouring colouring);

    const GroupMap& map() const { return *m_map; }
    GroupKey groupOf(int place) const;
    /// The place that the group is in, or -1.
    int placeOf(const GroupKey& group) const;
    /// The place drawn at this pixel, or -1.
    int placeAt(const QPointF& pixel, const QTransform& toPixels) const;
    std::vector<int> placesIn(const GroupKey& group) const;
    /// In degrees, around the places within the group. Around all places, when it has none.
    QRectF regionOf(const GroupKey& group) const;
    /// In degrees: the place's largest shape.
    QRectF boundsOf(int place) const;

    const QRectF& wholeRegion() const { return m_wholeRegion; }

    ChartHeader header(const ChartColours& colours, bool hasSuspects) const;
    /// From degrees to pixels, with the region in the middle of the area and north up.
    QTransform fit(const QRectF& region, const QRectF& area) const;

    /// Draws what lies within `area`, and no finer than can be seen. The caller clips.
    void drawShapes(QPainter& painter, const QTransform& toPixels, const QRectF& area,
                    const ChartColours& colours) const;
    /// Outlines and names a group above the map's level, such as a state among counties. Others are ignored.
    void drawRegion(QPainter& painter, const QTransform& toPixels, const QRectF& area, const GroupKey& group,
                    const QColor& ink, const ChartColours& colours) const;
    /// Outlines the suspects and the selected place, which may be -1, and names them.
    void drawMarks(QPainter& painter, const QTransform& toPixels, const QRectF& area,
                   const std::vector<int>& suspects, int selected, const ChartColours& colours) const;

private:
    const std::vector<Shape>& shapes() const { return m_map->join->shapes->shapes; }
    double pointRadius(const QTransform& toPixels) const;
    QBrush fillOf(int place, const QList<QColor>& stops) const;
    /// Above `bounds`, unless it would cover a name that is `taken`.
    void drawName(QPainter& painter, const QString& name, const QRectF& bounds, const QRectF& area,
                  const QColor& ink, const ChartColours& colours, std::vector<QRectF>& taken) const;
    void drawShape(QPainter& painter, const Shape& shape, const QTransform& toPixels) const;

    std::shared_ptr<const GroupMap> m_map;
    MapColouring m_colouring;
    ColourScale m_scale;
    std::vector<int> m_placeOfShape;
    QRectF m_wholeRegion; ///< Without the shapes that have no group, which may lie far off.
};

} // namespace reptile
