#pragma once

#include "widgets/charts/axis_ticks.h"
#include "widgets/charts/chart_colours.h"

#include <qcustomplot.h>

namespace reptile
{

/// A QCustomPlot in the style of the other charts, which is never shown but draws into a given area.
class CustomPlot : public QCustomPlot
{
public:
    CustomPlot(const QWidget& owner, const QRectF& area);

    static void setTicks(QCPAxis* axis, const std::vector<Tick>& ticks);
    void drawWith(QCPPainter& painter);

private:
    QSize m_size;
    QFont m_font;
};

} // namespace reptile
