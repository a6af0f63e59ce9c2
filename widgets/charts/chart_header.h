#pragma once

#include "widgets/charts/chart_colours.h"

#include <QFont>

#include <vector>

class QPainter;

namespace reptile
{

/// The space between a chart and its edge.
inline constexpr double chartMargin = 8;

struct LegendEntry {
    enum class Shape { None, Box, Dot, Line, Dashes, Whisker, FlatWhisker, Band, Outline, Gradient };

    Shape shape = Shape::None;
    QColor colour;
    QString text;
    QList<QColor> gradient = {};
};

/// A chart's title and legend: on one line if they fit, or else the legend below on as many as it needs.
struct ChartHeader {
    QString title;
    std::vector<LegendEntry> legend = {};

    /// With the margins above and below.
    double height(const QFont& font, double width) const;
    void draw(QPainter& painter, const QRectF& bounds, const ChartColours& colours) const;
};

/// The slightly smaller font of labels, legends and axes.
QFont labelFont(QFont font);
QFont boldFont(QFont font);
/// The width of the longest labels. It measures only a few, so that thousands cost nothing.
double widestLabel(const QStringList& labels, const QFont& font);

/// One line of plain text, shortened in the middle to fit, in the painter's font.
void drawLabel(QPainter& painter, const QRectF& rect, Qt::Alignment alignment, const QString& text,
               const QColor& colour);
/// The range from `top` to `bottom` with a diamond at `centre`.
void drawWhisker(QPainter& painter, const QPointF& centre, double top, double bottom, double halfWidth,
                 const ChartColours& colours);
/// The same lying down.
void drawFlatWhisker(QPainter& painter, const QPointF& centre, double left, double right,
                     const ChartColours& colours);
/// Plain text with its own line breaks, or nothing.
QString preformattedToolTip(const QString& text);
/// What a chart shows while it has no data.
void drawEmptyState(QPainter& painter, const QRectF& bounds, const QString& text,
                    const ChartColours& colours);

} // namespace reptile
