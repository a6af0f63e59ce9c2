#pragma once

#include "widgets/charts/axis_ticks.h"

#include <QPen>

class QPainter;

namespace reptile
{

/// The grid, bars and lines of a chart, without its labels: all that is asked of a chart library.
struct SeriesPlot {
    /// Bar n is centred on x = n.
    struct Bars {
        QList<double> lengths;
        QList<int> marked;
        double width = 0;
        QColor colour;
        QColor markedColour;
    };
    struct Line {
        QList<QPointF> points;
        QPen pen;
    };

    QRectF bounds;
    QRectF area; ///< Within the bounds, and filled by the two ranges.
    Extent x;
    Extent y;
    double gridAnchor = 0; ///< One of the horizontal lines.
    double gridStep = 1;
    QColor gridColour;
    Bars bars;

    std::vector<Line> lines; ///< The last is on top.
};

/// Qt Charts does this where it exists, and else QCustomPlot.
void drawPlot(QPainter& painter, const SeriesPlot& plot);

} // namespace reptile
