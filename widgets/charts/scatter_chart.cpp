#include "widgets/charts/scatter_chart.h"

#include "widgets/charts/custom_plot.h"

namespace reptile
{

ScatterChart::ScatterChart(QWidget* parent) : GroupListChart(parent)
{
    setAccessibleName(tr("Observed against expected values"));
}

void ScatterChart::prepare()
{
    const std::vector<ChartGroup>& groups = shownData().groups;
    std::vector<double> values;
    for (const ChartGroup& group : groups)
        values.insert(values.end(), {group.estimate.observed, group.estimate.expected});
    m_scale = ValueScale(values);
    m_points.clear();
    m_extent = {};
    for (const ChartGroup& group : groups) {
        const QPointF point(m_scale.positionOf(group.estimate.expected),
                            m_scale.positionOf(group.estimate.observed));
        const bool isDefined = std::isfinite(point.x() + point.y());
        m_points.push_back(isDefined ? point : QPointF(undefined, undefined));
        m_extent.add(m_points.back().x());
        m_extent.add(m_points.back().y());
    }
    if (!m_extent.isEmpty())
        m_extent = m_extent.padded(0.07);
    m_hasSuspects = std::ranges::any_of(groups, &ChartGroup::suspicious);
}

QString ScatterChart::title() const
{
    return chartTitle(shownData().metric, shownData().level);
}

Extent ScatterChart::visibleX() const
{
    return {m_extent.low + zoom().x.from * m_extent.size(), m_extent.low + zoom().x.to() * m_extent.size()};
}

Extent ScatterChart::visibleY() const
{
    return {m_extent.high - zoom().y.to() * m_extent.size(), m_extent.high - zoom().y.from * m_extent.size()};
}

void ScatterChart::layOut()
{
    const ChartColours chartColours = colours();
    m_header = {title(), {{LegendEntry::Shape::Dashes, chartColours.faintText, tr("As expected")}}};
    if (m_hasSuspects)
        m_header.legend.push_back({LegendEntry::Shape::Dot, chartColours.suspicious, tr("Suspicious")});
    if (m_scale.isCompressed())
        m_header.legend.push_back({LegendEntry::Shape::None, {}, tr("Log scale")});

    const QFont small = labelFont(font());
    const double lineHeight = QFontMetricsF(small).height();
    const double top = std::round(m_header.height(font(), width()));
    const double areaHeight = std::round(height() - top - 2 * lineHeight - chartMargin - 4);
    m_valueTicks = m_scale.ticks(visibleY(), std::clamp(areaHeight / (2.2 * lineHeight), 3.0, 8.0));
    QStringList labels;
    for (const Tick& tick : m_valueTicks)
        labels << tick.label;
    const double left = std::round(chartMargin + lineHeight + widestLabel(labels, small) + 6);
    m_area = QRectF(left, top, width() - left - 2 * chartMargin, areaHeight);
}

QPointF ScatterChart::pixelOf(int index) const
{
    const Extent across = visibleX();
    const Extent up = visibleY();
    return {m_area.left() + (m_points[index].x() - across.low) / across.size() * m_area.width(),
            m_area.bottom() - (m_points[index].y() - up.low) / up.size() * m_area.height()};
}

int ScatterChart::itemOf(const GroupKey& group) const
{
    return itemCount() > 0 ? GroupListChart::itemOf(group) : -1;
}

QRectF ScatterChart::itemRect(int index) const
{
    const QPointF pixel = pixelOf(index);
    return std::isnan(pixel.x()) ? QRectF() : QRectF(pixel - QPointF(7, 7), QSizeF(14, 14));
}

int ScatterChart::itemAt(const QPointF& position) const
{
    int nearest = -1;
    double shortest = 14 * 14;
    for (int index = 0; index < itemCount(); ++index) {
        const QPointF offset = pixelOf(index) - position;
        if (const double squared = QPointF::dotProduct(offset, offset); squared < shortest) {
            shortest = squared;
            nearest = index;
        }
    }
    return nearest;
}

void ScatterChart::addPoints(CustomPlot& plot) const
{
    // Points that would cover each other are drawn once.
    const bool isCrowded = itemCount() > 1500;
    const int patch = isCrowded ? 3 : 1;
    const int columns = width() / patch + 1;
    std::vector<bool> isTaken(std::size_t(columns) * (height() / patch + 1));
    QVector<double> expected;
    QVector<double> observed;
    for (int index = 0; index < itemCount(); ++index) {
        const QPointF pixel = pixelOf(index);
        if (std::isnan(pixel.x()) || !m_area.contains(pixel))
            continue;
        if (auto taken = isTaken[int(pixel.y()) / patch * columns + int(pixel.x()) / patch]; !taken) {
            taken = true;
            expected << m_points[index].x();
            observed << m_points[index].y();
        }
    }
    QCPGraph* graph = plot.addGraph();
    graph->setData(expected, observed);
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setAdaptiveSampling(false);
    graph->setAntialiasedScatters(expected.size() < 3000);
    graph->setPen(Qt::NoPen);
    graph->setScatterStyle(
        QCPScatterStyle(expected.size() < 3000 ? QCPScatterStyle::ssCircle : QCPScatterStyle::ssSquare,
                        QPen(Qt::NoPen), withOpacity(colours().observed, 0.6), isCrowded ? 4 : 8));
}

void ScatterChart::draw(QPaintDevice& device)
{
    CustomPlot plot(*this, m_area);
    plot.xAxis->setRange(visibleX().low, visibleX().high);
    plot.yAxis->setRange(visibleY().low, visibleY().high);
    plot.xAxis->setLabel(tr("Expected"));
    plot.yAxis->setLabel(tr("Observed"));
    CustomPlot::setTicks(plot.xAxis, m_scale.ticks(visibleX(), std::clamp(m_area.width() / 90, 3.0, 10.0)));
    CustomPlot::setTicks(plot.yAxis, m_valueTicks);
    auto* diagonal = new QCPItemStraightLine(&plot);
    diagonal->point1->setCoords(m_extent.low, m_extent.low);
    diagonal->point2->setCoords(m_extent.high, m_extent.high);
    diagonal->setPen(QPen(colours().faintText, 1, Qt::DashLine));
    addPoints(plot);

    QCPPainter painter(&device);
    plot.drawWith(painter);
    m_header.draw(painter, rect(), colours());
    drawMarkedPoints(painter);
}

void ScatterChart::drawMarkedPoints(QPainter& painter) const
{
    const ChartColours chartColours = colours();
    const int selected = itemOf(selectedGroup());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(boldFont(labelFont(font())));
    const QFontMetricsF metrics(painter.font());
    std::vector<QRectF> labelled;
    for (int index = 0; index < itemCount(); ++index) {
        const ChartGroup& group = shownData().groups[index];
        const QPointF pixel = pixelOf(index);
        if ((!group.suspicious && index != selected) || std::isnan(pixel.x()) || !m_area.contains(pixel))
            continue;
        const QColor colour = group.suspicious ? chartColours.suspicious : chartColours.observed;
        painter.setPen(QPen(chartColours.background, 1));
        painter.setBrush(colour);
        painter.drawEllipse(pixel, 5.5, 5.5);
        if (index == selected) {
            painter.setPen(QPen(chartColours.text, 1.5));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(pixel, 8, 8);
        }
        QRectF label(pixel.x() + 12, pixel.y() - metrics.height() / 2,
                     std::min(metrics.horizontalAdvance(group.label) + 1, 200.0), metrics.height());
        if (label.right() > m_area.right())
            label.moveRight(pixel.x() - 12);
        if (std::ranges::none_of(labelled, [&](const QRectF& other) { return other.intersects(label); })) {
            painter.fillRect(label.adjusted(-2, 0, 2, 0), withOpacity(chartColours.background, 0.75));
            drawLabel(painter, label, Qt::AlignLeft, group.label,
                      group.suspicious ? colour : chartColours.text);
            labelled.push_back(label);
        }
    }
}

} // namespace reptile
