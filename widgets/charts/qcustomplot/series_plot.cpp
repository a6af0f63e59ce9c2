#include "widgets/charts/series_plot.h"

#include "widgets/charts/picture.h"

#include <qcustomplot.h>

namespace reptile
{
namespace
{

void setUpAxes(QCustomPlot& chart, const SeriesPlot& plot)
{
    chart.setBackground(Qt::NoBrush);
    chart.axisRect()->setAutoMargins(QCP::msNone);
    chart.axisRect()->setMargins({});
    chart.axisRect()->setMinimumSize(1, 1);
    chart.xAxis->setVisible(false);
    chart.yAxis->setVisible(false);
    chart.xAxis->setRange(plot.x.low, plot.x.high);
    chart.yAxis->setRange(plot.y.low, plot.y.high);
}

void addBars(QCustomPlot& chart, const SeriesPlot::Bars& bars)
{
    const auto inColour = [&](const QColor& colour) {
        auto* series = new QCPBars(chart.xAxis, chart.yAxis);
        series->setWidth(bars.width);
        series->setPen(Qt::NoPen);
        series->setBrush(colour);
        return series;
    };
    QCPBars* plain = inColour(bars.colour);
    QCPBars* marked = inColour(bars.markedColour);
    for (int index = 0; index < bars.lengths.size(); ++index)
        (bars.marked.contains(index) ? marked : plain)->addData(index, bars.lengths[index]);
}

/// Unlike a graph, a curve joins its points in the given order.
void addCurve(QCustomPlot& chart, const QList<QPointF>& points, const QPen& pen)
{
    auto* curve = new QCPCurve(chart.xAxis, chart.yAxis);
    for (const QPointF& point : points)
        curve->addData(point.x(), point.y());
    curve->setPen(pen);
}

void drawGrid(QPainter& painter, const SeriesPlot& plot)
{
    painter.setPen(QPen(plot.gridColour, 1));
    const auto stepsTo = [&](double y) { return (y - plot.gridAnchor) / plot.gridStep; };
    constexpr double rounding = 1e-6;
    for (auto step = int(std::ceil(stepsTo(plot.y.low) - rounding)); step <= stepsTo(plot.y.high) + rounding;
         ++step) {
        const double share = (plot.gridAnchor + step * plot.gridStep - plot.y.low) / plot.y.size();
        const double y = plot.area.bottom() - share * plot.area.height();
        painter.drawLine(QLineF(plot.area.left(), y, plot.area.right(), y));
    }
}

} // namespace

void drawPlot(QPainter& painter, const SeriesPlot& plot)
{
    QCustomPlot chart;
    setUpAxes(chart, plot);
    chart.setNotAntialiasedElements(painter.testRenderHint(QPainter::Antialiasing) ? QCP::aeNone
                                                                                   : QCP::aeAll);
    addBars(chart, plot.bars);
    for (const SeriesPlot::Line& line : plot.lines)
        addCurve(chart, line.points, line.pen);

    // QCustomPlot draws only with a painter of its own, and into whole pixels.
    const QSize size = plot.area.size().toSize().expandedTo({2, 2});
    QPicture picture;
    QCPPainter recorder(&picture);
    recorder.setMode(QCPPainter::pmVectorized);
    chart.toPainter(&recorder, size.width(), size.height());
    recorder.end();

    painter.save();
    drawGrid(painter, plot);
    painter.translate(plot.area.topLeft());
    painter.scale(plot.area.width() / size.width(), plot.area.height() / size.height());
    // It puts the lowest value on QRect::bottom(), which is one pixel above the edge.
    painter.translate(0, 1);
    playPicture(painter, picture);
    painter.restore();
}

} // namespace reptile
