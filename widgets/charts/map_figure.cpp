#include "widgets/charts/map_figure.h"

#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/project/result_text.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <numbers>

namespace reptile
{
namespace
{

constexpr double largestPointRadius = 7;

QColor blendAt(const QList<QColor>& stops, double share)
{
    const double position = share * double(stops.size() - 1);
    const auto below = std::min(qsizetype(position), stops.size() - 2);
    const auto mix = [&](int (QColor::*channel)() const) {
        return int(
            std::lerp((stops[below].*channel)(), (stops[below + 1].*channel)(), position - double(below)));
    };
    return {mix(&QColor::red), mix(&QColor::green), mix(&QColor::blue)};
}

QPolygonF inPixels(const Ring& ring, const QTransform& toPixels)
{
    return toPixels.map(QPolygonF(QList<QPointF>(ring.begin(), ring.end())));
}

const std::vector<Ring>& visibleOutline(const Shape& shape, const QTransform& toPixels)
{
    constexpr double unseenPixels = 1.6;
    std::size_t detail = outlineTolerances.size() - 1;
    while (outlineTolerances[detail] * std::abs(toPixels.m22()) > unseenPixels)
        --detail;
    return shape.outlines[detail];
}

} // namespace

MapFigure::MapFigure(std::shared_ptr<const GroupMap> map, MapColouring colouring)
    : m_map(std::move(map)), m_colouring(colouring), m_placeOfShape(shapes().size(), -1)
{
    std::vector<double> values;
    m_wholeRegion = boundsOf(0);
    for (const MapJoin::Place& place : m_map->join->places) {
        for (const int shape : place.shapes) {
            m_placeOfShape[shape] = int(values.size());
            m_wholeRegion = enclosing(m_wholeRegion, shapes()[shape].bounds);
        }
        values.push_back(m_map->estimates[values.size()].observed);
    }
    m_scale = colouring == MapColouring::Value ? ColourScale::sequential(values) : ColourScale::diverging();
}

GroupKey MapFigure::groupOf(int place) const
{
    GroupKey group = m_map->join->places[place].path;
    group.insert(group.end(), m_map->where.begin(), m_map->where.end());
    return group;
}

int MapFigure::placeOf(const GroupKey& group) const
{
    const std::vector<MapJoin::Place>& places = m_map->join->places;
    const auto found = std::ranges::find_if(
        places, [&](const MapJoin::Place& place) { return pointsTo(group, place.path, m_map->join->level); });
    return found == places.end() ? -1 : int(found - places.begin());
}

int MapFigure::placeAt(const QPointF& pixel, const QTransform& toPixels) const
{
    int nearest = -1;
    double nearestDistance = pointRadius(toPixels) + 3;
    int around = -1;
    for (std::size_t index = 0; index < shapes().size(); ++index) {
        const Shape& shape = shapes()[index];
        const QRectF bounds = toPixels.mapRect(shape.bounds);
        const auto encloses = [&](const Ring& ring) {
            return inPixels(ring, toPixels).containsPoint(pixel, Qt::OddEvenFill);
        };
        if (m_placeOfShape[index] < 0)
            continue;
        if (shape.isPoint() && QLineF(bounds.center(), pixel).length() < nearestDistance) {
            nearestDistance = QLineF(bounds.center(), pixel).length();
            nearest = m_placeOfShape[index];
        } else if (bounds.contains(pixel) &&
                   std::ranges::count_if(visibleOutline(shape, toPixels), encloses) % 2 == 1) {
            around = m_placeOfShape[index];
        }
    }
    return nearest >= 0 ? nearest : around;
}

QRectF MapFigure::regionOf(const GroupKey& group) const
{
    std::optional<QRectF> region;
    for (const int place : placesIn(group)) {
        for (const int shape : m_map->join->places[place].shapes)
            region = enclosing(region.value_or(shapes()[shape].bounds), shapes()[shape].bounds);
    }
    return region.value_or(m_wholeRegion);
}

QRectF MapFigure::boundsOf(int place) const
{
    const auto size = [this](int shape) {
        return shapes()[shape].bounds.width() * shapes()[shape].bounds.height();
    };
    return shapes()[std::ranges::max(m_map->join->places[place].shapes, {}, size)].bounds;
}

ChartHeader MapFigure::header(const ChartColours& colours, bool hasSuspects) const
{
    QString title = m_colouring == MapColouring::Value ? chartTitle(m_map->metric, m_map->join->level)
                                                       : Tr::tr("Distance from the expected value");
    if (!m_map->where.empty())
        title += QStringLiteral(" · ") + describe(m_map->where);
    ChartHeader header{title, m_scale.legend(colours.isDark)};
    if (hasSuspects)
        header.legend.push_back({LegendEntry::Shape::Outline, colours.suspicious, Tr::tr("Suspicious")});
    return header;
}

QTransform MapFigure::fit(const QRectF& region, const QRectF& area) const
{
    // A degree of longitude narrows towards the poles. The bound keeps a polar map from vanishing.
    const double narrowing = std::max(0.3, std::cos(m_wholeRegion.center().y() * std::numbers::pi / 180));
    constexpr double smallestRegion = 0.002;
    constexpr double filledShare = 0.94;
    const double scale =
        filledShare * std::min(area.width() / (std::max(region.width(), smallestRegion) * narrowing),
                               area.height() / std::max(region.height(), smallestRegion));
    return QTransform::fromTranslate(area.center().x(), area.center().y())
        .scale(scale * narrowing, -scale)
        .translate(-region.center().x(), -region.center().y());
}

double MapFigure::pointRadius(const QTransform& toPixels) const
{
    // Of the distance that the points would have if they were evenly spread.
    constexpr double share = 0.12;
    const QSizeF whole = toPixels.mapRect(m_wholeRegion).size();
    const double side = std::max(whole.width(), whole.height());
    return side > 0 ? std::clamp(share * side / std::sqrt(double(shapes().size())), 2.5, largestPointRadius)
                    : largestPointRadius;
}

void MapFigure::drawShape(QPainter& painter, const Shape& shape, const QTransform& toPixels) const
{
    if (shape.isPoint())
        return painter.drawEllipse(toPixels.map(shape.bounds.center()), pointRadius(toPixels),
                                   pointRadius(toPixels));
    const std::vector<Ring>& rings = visibleOutline(shape, toPixels);
    if (rings.size() == 1)
        return painter.drawPolygon(inPixels(rings.front(), toPixels));
    QPainterPath outline;
    for (const Ring& ring : rings) {
        outline.addPolygon(inPixels(ring, toPixels));
        outline.closeSubpath();
    }
    painter.drawPath(outline);
}

QBrush MapFigure::fillOf(int place, const QList<QColor>& stops) const
{
    const Estimate estimate = place < 0 ? Estimate() : m_map->estimates[place];
    const double share =
        m_scale.shareOf(m_colouring == MapColouring::Value ? estimate.observed : estimate.surprise);
    return std::isnan(share) ? QBrush() : QBrush(blendAt(stops, share));
}

void MapFigure::drawShapes(QPainter& painter, const QTransform& toPixels, const QRectF& area,
                           const ChartColours& colours) const
{
    const QList<QColor> stops = m_scale.stops(colours.isDark);
    const double reach = pointRadius(toPixels) + 1;
    // A pen of no width is one pixel wide, and many times faster than any other.
    const QPen border(withOpacity(colours.faintText, 0.4), 0);
    const QPen rim(withOpacity(colours.faintText, 0.9), 0);
    // Smoothing an area's fill takes half the time, and its border hides the steps.
    const bool fillsApart = painter.paintEngine()->type() == QPaintEngine::Raster;
    painter.save();
    for (std::size_t index = 0; index < shapes().size(); ++index) {
        const Shape& shape = shapes()[index];
        if (!toPixels.mapRect(shape.bounds).adjusted(-reach, -reach, reach, reach).intersects(area))
            continue;
        painter.setBrush(fillOf(m_placeOfShape[index], stops));
        if (fillsApart && !shape.isPoint()) {
            painter.setRenderHint(QPainter::Antialiasing, false);
            painter.setPen(Qt::NoPen);
            drawShape(painter, shape, toPixels);
            painter.setBrush(Qt::NoBrush);
        }
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(shape.isPoint() ? rim : border);
        drawShape(painter, shape, toPixels);
    }
    painter.restore();
}

std::vector<int> MapFigure::placesIn(const GroupKey& group) const
{
    std::vector<int> inside;
    const std::vector<MapJoin::Place>& places = m_map->join->places;
    for (int place = 0; place < std::ssize(places); ++place) {
        if (pointsTo(group, places[place].path, places[place].path.front().level))
            inside.push_back(place);
    }
    return inside;
}

void MapFigure::drawRegion(QPainter& painter, const QTransform& toPixels, const QRectF& area,
                           const GroupKey& group, const QColor& ink, const ChartColours& colours) const
{
    // Wide pens are slow, and the map must still pan smoothly.
    constexpr std::size_t mostOutlinedPlaces = 300;
    const std::vector<int> places = placesIn(group);
    if (places.empty() || placeOf(group) >= 0)
        return;
    const QList<QColor> stops = m_scale.stops(colours.isDark);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    // The places are drawn again over their wide outlines, of which only the outer edge is then left.
    for (const bool isOutline : {true, false}) {
        painter.setPen(isOutline ? QPen(ink, 5, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin)
                                 : QPen(withOpacity(colours.faintText, 0.4), 0));
        for (const int place : places.size() <= mostOutlinedPlaces ? places : std::vector<int>()) {
            const QBrush fill = fillOf(place, stops);
            painter.setBrush(isOutline ? QBrush() : fill == QBrush() ? QBrush(colours.background) : fill);
            for (const int shape : m_map->join->places[place].shapes)
                drawShape(painter, shapes()[shape], toPixels);
        }
    }
    QString name;
    for (const Coordinate& coordinate : m_map->join->places[places.front()].path) {
        if (std::ranges::count(group, coordinate) > 0)
            name = chartLabel(coordinate.key);
    }
    std::vector<QRectF> taken;
    painter.setFont(boldFont(labelFont(painter.font())));
    drawName(painter, name, toPixels.mapRect(regionOf(group)), area, ink, colours, taken);
    painter.restore();
}

void MapFigure::drawName(QPainter& painter, const QString& name, const QRectF& bounds, const QRectF& area,
                         const QColor& ink, const ChartColours& colours, std::vector<QRectF>& taken) const
{
    const QFontMetricsF metrics(painter.font());
    QRectF label(0, 0, std::min(metrics.horizontalAdvance(name) + 8, area.width() / 3), metrics.height() + 2);
    label.moveCenter({bounds.center().x(), bounds.top() - largestPointRadius - label.height() / 2 - 2});
    label.moveTo(std::max(std::min(label.left(), area.right() - label.width()), area.left()),
                 std::max(label.top(), area.top()));
    if (!area.contains(bounds.center()) ||
        std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(label); }))
        return;
    taken.push_back(label);
    painter.fillRect(label, withOpacity(colours.background, 0.85));
    drawLabel(painter, label, Qt::AlignHCenter, name, ink);
}

void MapFigure::drawMarks(QPainter& painter, const QTransform& toPixels, const QRectF& area,
                          const std::vector<int>& suspects, int selected, const ChartColours& colours) const
{
    std::vector<int> marked = suspects;
    std::erase(marked, selected);
    if (selected >= 0)
        marked.insert(marked.begin(), selected);
    const auto inkOf = [&](int place) {
        return std::ranges::count(suspects, place) > 0 ? colours.suspicious : colours.text;
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    for (const int place : marked) {
        for (const QPen& pen : {QPen(colours.background, 4), QPen(inkOf(place), 2)}) {
            painter.setPen(QPen(pen.color(), pen.widthF(), Qt::SolidLine, Qt::RoundCap, Qt::BevelJoin));
            for (const int shape : m_map->join->places[place].shapes)
                drawShape(painter, shapes()[shape], toPixels);
        }
    }
    painter.setFont(boldFont(labelFont(painter.font())));
    std::vector<QRectF> taken;
    for (const int place : marked)
        drawName(painter, chartLabel(m_map->join->places[place].path.back().key),
                 toPixels.mapRect(boundsOf(place)), area, inkOf(place), colours, taken);
    painter.restore();
}

} // namespace reptile
