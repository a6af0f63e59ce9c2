#include "widgets/charts/group_chart.h"

#include "engine/project/result_text.h"
#include "widgets/charts/chart_header.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

namespace reptile
{
namespace
{

constexpr double zoomPerStep = 1.4;

QPoint stepOfKey(int key)
{
    return {int(key == Qt::Key_Right) - int(key == Qt::Key_Left),
            int(key == Qt::Key_Down) - int(key == Qt::Key_Up)};
}

} // namespace

GroupChart::GroupChart(QWidget* parent) : Chart(parent)
{
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void GroupChart::setEmptyText(const QString& text)
{
    m_emptyText = text;
    announce();
    update();
}

void GroupChart::setComplainOnClick(bool complain)
{
    m_complainOnClick = complain;
}

std::optional<QPoint> GroupChart::positionOf(const GroupKey& group) const
{
    const int index = itemOf(group);
    if (index < 0 || !plotArea().contains(itemRect(index).center()))
        return std::nullopt;
    return itemRect(index).center().toPoint();
}

void GroupChart::setSelectedGroup(const GroupKey& group)
{
    if (group == m_selected)
        return;
    m_selected = group;
    refresh();
    reveal(itemOf(group));
    announce();
}

void GroupChart::resetZoom()
{
    setZoom(initialZoom());
}

GroupChart::Details GroupChart::detailsOf(int index) const
{
    const Estimate estimate = item(index).estimate;
    Details details{{tr("Observed"), formatNumber(estimate.observed, 4)}};
    if (!std::isnan(estimate.expected))
        details.emplace_back(tr("Expected"), formatNumber(estimate.expected, 4));
    if (!std::isnan(estimate.low))
        details.emplace_back(tr("95% range"), rangeOf(estimate));
    return details;
}

void GroupChart::refresh()
{
    m_picture = {};
    if (itemCount() > 0)
        layOut();
    update();
}

void GroupChart::restart(bool keepZoom)
{
    setHovered(-1);
    if (!keepZoom)
        m_zoom = initialZoom();
    refresh();
    reveal(itemOf(m_selected));
    announce();
}

void GroupChart::setZoom(const ChartZoom& zoom)
{
    if (std::exchange(m_zoom, zoom) == zoom)
        return;
    setHovered(-1);
    refresh();
    emit zoomChanged(zoom);
}

bool GroupChart::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        const int index = itemUnder(help->pos());
        QToolTip::showText(help->globalPos(), index < 0 ? QString() : toolTipOf(index), this);
        return true;
    }
    case QEvent::Resize:
    case QEvent::FontChange:
    case QEvent::PaletteChange:
    case QEvent::LocaleChange:
        refresh();
        break;
    case QEvent::Leave:
        setHovered(-1);
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void GroupChart::paintEvent(QPaintEvent*)
{
    const ChartColours chartColours = colours();
    const bool canDraw = hasPicture();
    if (canDraw && (m_picture.isNull() || m_picture.devicePixelRatio() != devicePixelRatio())) {
        m_picture = QPixmap(size() * devicePixelRatio());
        m_picture.setDevicePixelRatio(devicePixelRatio());
        m_picture.fill(chartColours.background);
        draw(m_picture);
    }
    QPainter painter(this);
    painter.fillRect(rect(), chartColours.background);
    painter.setRenderHint(QPainter::Antialiasing);
    if (canDraw) {
        painter.drawPixmap(0, 0, m_picture);
        drawScrollMarks(painter);
        if (m_hovered >= 0)
            drawHover(painter, m_hovered);
    } else if (itemCount() == 0) {
        drawEmptyState(painter, rect(), m_emptyText, chartColours);
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(QPen(chartColours.selected, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
}

void GroupChart::drawHover(QPainter& painter, int index) const
{
    painter.fillRect(itemRect(index) & plotArea(), withOpacity(colours().text, 0.09));
}

void GroupChart::drawScrollMarks(QPainter& painter) const
{
    constexpr double thickness = 3;
    const QRectF area = plotArea();
    const auto drawMark = [&](const QRectF& track, const QRectF& thumb) {
        painter.fillRect(track, colours().grid);
        painter.fillRect(thumb, colours().faintText);
    };
    if (const AxisWindow& x = m_zoom.x; !x.isWhole()) {
        const QRectF track(area.left(), height() - thickness - 2, area.width(), thickness);
        drawMark(track, {track.left() + x.from * track.width(), track.top(),
                         std::max(x.size * track.width(), 6.0), thickness});
    }
    if (const AxisWindow& y = m_zoom.y; !y.isWhole()) {
        const QRectF track(width() - thickness - 2, area.top(), thickness, area.height());
        drawMark(track, {track.left(), track.top() + y.from * track.height(), thickness,
                         std::max(y.size * track.height(), 6.0)});
    }
}

void GroupChart::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return event->ignore();
    m_grip = event->position();
    m_isDragging = false;
}

void GroupChart::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_grip || !(event->buttons() & Qt::LeftButton))
        return setHovered(itemUnder(event->position()));
    const QPointF moved = event->position() - *m_grip;
    m_isDragging |= m_zoom != ChartZoom() && moved.manhattanLength() >= QApplication::startDragDistance();
    if (m_isDragging) {
        m_grip = event->position();
        panBy(-moved);
        setCursor(Qt::ClosedHandCursor);
    }
}

void GroupChart::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !std::exchange(m_grip, std::nullopt))
        return;
    if (m_isDragging)
        return unsetCursor();
    const int index = itemUnder(event->position());
    if (m_complainOnClick)
        complain(index, event->pos());
    else
        choose(index);
}

void GroupChart::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && !m_complainOnClick)
        complain(itemUnder(event->position()), event->pos());
}

void GroupChart::contextMenuEvent(QContextMenuEvent* event)
{
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    const int index = byMouse ? itemUnder(event->pos()) : itemOf(m_selected);
    event->setAccepted(index >= 0);
    complain(index, byMouse ? event->pos() : positionOf(m_selected).value_or(rect().center()));
}

void GroupChart::wheelEvent(QWheelEvent* event)
{
    const QPoint turn = event->angleDelta();
    if (std::abs(turn.x()) > std::abs(turn.y()))
        panBy({-turn.x() / 2.0, 0});
    else
        zoomBy(std::pow(zoomPerStep, turn.y() / double(QWheelEvent::DefaultDeltasPerStep)),
               event->position());
}

void GroupChart::keyPressEvent(QKeyEvent* event)
{
    if (itemCount() == 0 || (event->modifiers() & (Qt::ControlModifier | Qt::AltModifier)))
        return QWidget::keyPressEvent(event);
    const int key = event->key();
    const QPoint focus = positionOf(m_selected).value_or(plotArea().center().toPoint());
    if (!stepOfKey(key).isNull())
        choose(itemBeside(itemOf(m_selected), stepOfKey(key)));
    else if (key == Qt::Key_Home || key == Qt::Key_End)
        choose(key == Qt::Key_Home ? 0 : itemCount() - 1);
    else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)
        complain(itemOf(m_selected), focus);
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoomBy(key == Qt::Key_Minus ? 1 / zoomPerStep : zoomPerStep, focus);
    else if (key == Qt::Key_0)
        resetZoom();
    else
        QWidget::keyPressEvent(event);
}

int GroupChart::itemUnder(const QPointF& position) const
{
    return itemCount() > 0 && plotArea().contains(position) ? itemAt(position) : -1;
}

void GroupChart::choose(int index)
{
    if (index < 0)
        return;
    const GroupKey group = item(index).where;
    setSelectedGroup(group);
    emit groupSelected(group);
}

void GroupChart::complain(int index, const QPoint& position)
{
    if (index < 0)
        return;
    // A receiver of the first signal may replace the data.
    const ChartGroup group = item(index);
    const Estimate& estimate = group.estimate;
    const double usual = std::isnan(estimate.expected) ? quantileOf(peersOf(index), 0.5) : estimate.expected;
    choose(index);
    emit complaintRequested(group.where, estimate.observed >= usual ? Direction::TooHigh : Direction::TooLow,
                            mapToGlobal(position));
}

void GroupChart::reveal(int index)
{
    if (index < 0 || plotArea().contains(itemRect(index).center()))
        return;
    const QRectF area = plotArea();
    const QPointF offset = itemRect(index).center() - area.center();
    panBy({std::abs(offset.x()) > area.width() / 2 ? offset.x() : 0,
           std::abs(offset.y()) > area.height() / 2 ? offset.y() : 0});
}

void GroupChart::zoomBy(double factor, const QPointF& anchor)
{
    const QRectF area = plotArea();
    if (itemCount() == 0 || area.isEmpty())
        return;
    setZoom({m_zoom.x.magnified(factor, (anchor.x() - area.left()) / area.width(), largestZoom().width()),
             m_zoom.y.magnified(factor, (anchor.y() - area.top()) / area.height(), largestZoom().height())});
}

void GroupChart::panBy(const QPointF& pixels)
{
    if (const QRectF area = plotArea(); itemCount() > 0 && !area.isEmpty())
        setZoom({m_zoom.x.moved(pixels.x() / area.width()), m_zoom.y.moved(pixels.y() / area.height())});
}

void GroupChart::setHovered(int index)
{
    if (std::exchange(m_hovered, index) == index)
        return;
    if (index < 0)
        unsetCursor();
    else
        setCursor(Qt::PointingHandCursor);
    if (QToolTip::isVisible() && underMouse())
        QToolTip::showText(QCursor::pos(), index < 0 ? QString() : toolTipOf(index), this);
    update();
}

void GroupChart::announce()
{
    if (itemCount() == 0)
        return setAccessibleDescription(m_emptyText);
    QStringList parts{title()};
    if (const int index = itemOf(m_selected); index >= 0) {
        parts << item(index).label;
        for (const auto& [caption, value] : detailsOf(index))
            parts << caption + ' ' + value;
        if (item(index).suspicious)
            parts << tr("Suspicious");
    }
    parts << tr("Arrow keys select a group, Enter complains about it, and plus and minus zoom.");
    setAccessibleDescription(parts.join(". "));
}

QString GroupChart::toolTipOf(int index) const
{
    const ChartGroup group = item(index);
    QString html = "<p style='white-space: pre; margin: 0'><b>" + group.label.toHtmlEscaped() + "</b>";
    if (group.suspicious)
        html += "  " + tr("Suspicious").toHtmlEscaped();
    html += "</p><table style='white-space: pre'>";
    for (const auto& [caption, value] : detailsOf(index))
        html += "<tr><td>" + caption.toHtmlEscaped() + "   </td><td align='right'>" + value.toHtmlEscaped() +
                "</td></tr>";
    const QString hint =
        m_complainOnClick ? tr("Click if this looks wrong.") : tr("Double-click if this looks wrong.");
    return html + "</table><p style='white-space: pre; margin: 0'><i>" + hint.toHtmlEscaped() + "</i></p>";
}

} // namespace reptile
