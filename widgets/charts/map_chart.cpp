#include "widgets/charts/map_chart.h"

#include "engine/project/group_paths.h"

#include <QPainter>

namespace reptile
{

MapChart::MapChart(QWidget* parent) : GroupChart(parent)
{
    setAccessibleName(tr("Map of the groups"));
}

void MapChart::setMap(const std::shared_ptr<const GroupMap>& map, MapColouring colouring)
{
    if ((m_figure ? &m_figure->map() : nullptr) == map.get() && colouring == m_colouring)
        return;
    const QRectF before = m_figure ? m_figure->wholeRegion() : QRectF();
    m_figure = map ? std::optional(MapFigure(map, colouring)) : std::nullopt;
    m_colouring = colouring;
    m_suspects.clear();
    m_layer = {};
    restart(m_figure && m_figure->wholeRegion() == before);
}

void MapChart::setSuspects(const std::vector<GroupKey>& groups)
{
    std::vector<int> places;
    for (const GroupKey& group : groups) {
        if (const int place = itemOf(group); place >= 0 && std::ranges::count(places, place) == 0)
            places.push_back(place);
    }
    if (places == m_suspects && groups == m_suspectGroups)
        return;
    m_suspects = places;
    m_suspectGroups = groups;
    refresh();
}

bool MapChart::isSelectionSuspect() const
{
    return std::ranges::any_of(
        m_suspectGroups, [this](const GroupKey& suspect) { return sameGroup(suspect, selectedGroup()); });
}

void MapChart::showRegion(const GroupKey& group)
{
    if (!m_figure || m_area.isEmpty())
        return;
    // A single place is shown among those around it.
    constexpr double surroundings = 1.5;
    constexpr double fewestPlacesInView = 25;
    const double smallestWindow = std::min(1.0, std::sqrt(fewestPlacesInView / itemCount()));
    const QRectF region = unzoomed().mapRect(m_figure->regionOf(group)).translated(-m_area.topLeft());
    const double size = std::clamp(
        surroundings * std::max(region.width() / m_area.width(), region.height() / m_area.height()),
        smallestWindow, 1.0);
    setZoom({AxisWindow{region.center().x() / m_area.width() - size / 2, size}.moved(0),
             AxisWindow{region.center().y() / m_area.height() - size / 2, size}.moved(0)});
}

ChartGroup MapChart::item(int index) const
{
    return {m_figure->groupOf(index), describe(m_figure->map().join->places[index].path),
            m_figure->map().estimates[index], std::ranges::count(m_suspects, index) > 0};
}

QRectF MapChart::itemRect(int index) const
{
    return m_toPixels.mapRect(m_figure->boundsOf(index)).adjusted(-1, -1, 1, 1);
}

int MapChart::itemBeside(int index, const QPoint& step) const
{
    if (index < 0)
        return m_suspects.empty() ? 0 : m_suspects.front();
    int nearest = index;
    double leastDetour = std::numeric_limits<double>::infinity();
    const QPointF here = itemRect(index).center();
    for (int other = 0; other < itemCount(); ++other) {
        const QPointF way = itemRect(other).center() - here;
        const double ahead = QPointF::dotProduct(way, step);
        const double detour = ahead + 2 * std::abs(way.x() * step.y() - way.y() * step.x());
        if (ahead > 0 && detour < leastDetour) {
            leastDetour = detour;
            nearest = other;
        }
    }
    return nearest;
}

std::vector<double> MapChart::peersOf(int) const
{
    std::vector<double> values;
    for (const Estimate& estimate : m_figure->map().estimates)
        values.push_back(estimate.observed);
    return values;
}

void MapChart::layOut()
{
    m_header = m_figure->header(colours(), !m_suspects.empty());
    const double top = std::round(m_header.height(font(), width()));
    m_area = {chartMargin, top, width() - 2 * chartMargin, height() - top - chartMargin};
    if (m_area.isEmpty())
        return;
    const double factor = 1 / zoom().x.size;
    const QPointF corner =
        m_area.topLeft() + QPointF(zoom().x.from * m_area.width(), zoom().y.from * m_area.height());
    m_toPixels = unzoomed() * QTransform::fromTranslate(-corner.x(), -corner.y()) *
                 QTransform::fromScale(factor, factor) *
                 QTransform::fromTranslate(m_area.left(), m_area.top());
}

void MapChart::updateLayer(double pixelRatio)
{
    const ChartColours chartColours = colours();
    Layer fresh{QImage(size() * pixelRatio, QImage::Format_RGB32), m_toPixels, chartColours.background};
    fresh.image.fill(fresh.background);
    QRegion missing(fresh.image.rect());
    QPainter painter(&fresh.image);
    if (m_layer.image.size() == fresh.image.size() && m_layer.background == fresh.background &&
        qFuzzyCompare(m_layer.toPixels.m11(), m_toPixels.m11())) {
        const QPoint shift =
            (QPointF(m_toPixels.dx() - m_layer.toPixels.dx(), m_toPixels.dy() - m_layer.toPixels.dy()) *
             pixelRatio)
                .toPoint();
        // By whole pixels, so that old and new parts meet exactly.
        fresh.toPixels =
            m_layer.toPixels * QTransform::fromTranslate(shift.x() / pixelRatio, shift.y() / pixelRatio);
        painter.drawImage(shift, m_layer.image);
        missing -= fresh.image.rect().translated(shift);
    }
    for (const QRect& strip : missing) {
        painter.resetTransform();
        painter.setClipRect(strip);
        painter.scale(pixelRatio, pixelRatio);
        m_figure->drawShapes(painter, fresh.toPixels, painter.transform().inverted().mapRect(QRectF(strip)),
                             chartColours);
    }
    painter.end();
    m_layer = std::move(fresh);
}

void MapChart::draw(QPaintDevice& device)
{
    updateLayer(device.devicePixelRatio());
    QPainter painter(&device);
    painter.setFont(font());
    m_header.draw(painter, rect(), colours());
    painter.setClipRect(m_area);
    painter.drawImage(QRectF(QPointF(), QSizeF(m_layer.image.size()) / device.devicePixelRatio()),
                      m_layer.image);
    m_figure->drawRegion(painter, m_toPixels, m_area, selectedGroup(),
                         isSelectionSuspect() ? colours().suspicious : colours().text, colours());
    m_figure->drawMarks(painter, m_toPixels, m_area, m_suspects, itemOf(selectedGroup()), colours());
}

void MapChart::drawHover(QPainter& painter, int index) const
{
    painter.save();
    painter.setClipRect(m_area);
    m_figure->drawMarks(painter, m_toPixels, m_area, {}, index, colours());
    painter.restore();
}

} // namespace reptile
