#include "widgets/charts/custom_plot.h"

#include "widgets/charts/chart_header.h"

namespace reptile
{

CustomPlot::CustomPlot(const QWidget& owner, const QRectF& area) : m_size(owner.size()), m_font(owner.font())
{
    const ChartColours colours(owner.palette());
    const QRect inner = area.toRect();
    setBackground(Qt::NoBrush);
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setMargins({inner.x(), inner.y(), m_size.width() - inner.x() - inner.width(),
                            m_size.height() - inner.y() - inner.height()});
    axisRect()->setMinimumSize(1, 1);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setBasePen(Qt::NoPen);
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->setNumberFormat("g"); // Otherwise a key such as "1e5" is typeset as a power.
        axis->setTickLabelFont(labelFont(m_font));
        axis->setTickLabelColor(colours.faintText);
        axis->setLabelFont(labelFont(m_font));
        axis->setLabelColor(colours.faintText);
        axis->setLabelPadding(1);
        axis->grid()->setPen(QPen(colours.grid, 1));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
}

void CustomPlot::setTicks(QCPAxis* axis, const std::vector<Tick>& ticks)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticks)
        ticker->addTick(tick.position, tick.label);
    axis->setTicker(ticker);
}

void CustomPlot::drawWith(QCPPainter& painter)
{
    toPainter(&painter, m_size.width(), m_size.height());
    painter.setFont(m_font);
}

} // namespace reptile
