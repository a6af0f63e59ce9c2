#include "widgets/charts/series_plot.h"

#include <QBarSeries>
#include <QBarSet>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QValueAxis>

namespace reptile
{
namespace
{

/// A QChart that fills the plot area.
class SeriesScene
{
public:
    explicit SeriesScene(const SeriesPlot& plot) : m_plot(plot)
    {
        m_scene.setItemIndexMethod(QGraphicsScene::NoIndex);
        m_scene.addItem(m_chart);
        m_chart->legend()->hide();
        m_chart->setBackgroundVisible(false);
        m_chart->setMargins({});
        m_chart->layout()->setContentsMargins(0, 0, 0, 0);
        m_chart->addAxis(m_x, Qt::AlignBottom);
        m_chart->addAxis(m_y, Qt::AlignLeft);
        m_x->hide();
        m_y->setLabelsVisible(false);
        m_y->setLineVisible(false);
        m_y->setGridLinePen(QPen(plot.gridColour, 1));
    }

    void add(const SeriesPlot::Bars& bars)
    {
        auto* set = new QBarSet({});
        set->append(bars.lengths);
        set->selectBars(bars.marked);
        auto* series = new QBarSeries;
        series->append(set);
        series->setBarWidth(bars.width);
        attach(series);
        set->setPen(QPen(Qt::transparent, 0));
        set->setColor(bars.colour);
        set->setSelectedColor(bars.markedColour);
    }

    void add(const SeriesPlot::Line& line)
    {
        auto* series = new QLineSeries;
        series->replace(line.points);
        attach(series);
        series->setPen(line.pen);
    }

    void render(QPainter& painter)
    {
        m_x->setRange(m_plot.x.low, m_plot.x.high);
        m_y->setRange(m_plot.y.low, m_plot.y.high);
        m_y->setTickInterval(m_plot.gridStep);
        m_y->setTickAnchor(m_plot.gridAnchor);
        m_y->setTickType(QValueAxis::TicksDynamic);

        const QRectF whole(QPointF(), m_plot.bounds.size());
        m_chart->setGeometry(whole);
        m_chart->setPlotArea(m_plot.area.translated(-m_plot.bounds.topLeft()));
        m_chart->layout()->invalidate();
        m_chart->layout()->activate();
        m_scene.render(&painter, m_plot.bounds, whole);
    }

private:
    void attach(QAbstractSeries* series)
    {
        m_chart->addSeries(series);
        series->attachAxis(m_x);
        series->attachAxis(m_y);
    }

    const SeriesPlot& m_plot;
    QGraphicsScene m_scene;
    QChart* m_chart = new QChart;
    QValueAxis* m_x = new QValueAxis;
    QValueAxis* m_y = new QValueAxis;
};

} // namespace

void drawPlot(QPainter& painter, const SeriesPlot& plot)
{
    SeriesScene scene(plot);
    if (!plot.bars.lengths.isEmpty())
        scene.add(plot.bars);

    for (const SeriesPlot::Line& line : plot.lines)
        scene.add(line);
    scene.render(painter);
}

} // namespace reptile
