#include "widgets/charts/chart_header.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

constexpr double legendGap = 12;
constexpr double widestLegendText = 190;

double symbolWidth(const LegendEntry& entry)
{
    switch (entry.shape) {
    case LegendEntry::Shape::None:
        return 0;
    case LegendEntry::Shape::Gradient:
        return 76;
    case LegendEntry::Shape::Line:
    case LegendEntry::Shape::Dashes:
    case LegendEntry::Shape::Band:
        return 21;
    default:
        return 15;
    }
}

double entryWidth(const LegendEntry& entry, const QFont& font)
{
    return symbolWidth(entry) +
           std::min(QFontMetricsF(labelFont(font)).horizontalAdvance(entry.text) + 1, widestLegendText);
}

/// A gradient's two ends are labelled by the entry before it and by its own text, so they stay close.
double gapBefore(const LegendEntry& entry)
{
    return entry.shape == LegendEntry::Shape::Gradient ? 4 : legendGap;
}

double legendWidth(const std::vector<LegendEntry>& legend, const QFont& font)
{
    double width = 0;
    for (const LegendEntry& entry : legend)
        width += gapBefore(entry) + entryWidth(entry, font);
    return width;
}

bool fitsOneLine(const ChartHeader& header, const QFont& font, double width)
{
    return header.legend.empty() || QFontMetricsF(boldFont(font)).horizontalAdvance(header.title) +
                                            legendWidth(header.legend, font) + 3 * chartMargin <=
                                        width;
}

void drawSymbol(QPainter& painter, const LegendEntry& entry, const QRectF& rect, const ChartColours& colours)
{
    const QLineF middle(rect.left(), rect.center().y(), rect.right(), rect.center().y());
    switch (entry.shape) {
    case LegendEntry::Shape::None:
        break;
    case LegendEntry::Shape::Box:
        painter.fillRect(rect, entry.colour);
        break;
    case LegendEntry::Shape::Dot:
        painter.setPen(Qt::NoPen);
        painter.setBrush(entry.colour);
        painter.drawEllipse(rect.center(), 4, 4);
        break;
    case LegendEntry::Shape::Line:
        painter.setPen(QPen(entry.colour, 2));
        painter.drawLine(middle);
        break;
    case LegendEntry::Shape::Band:
        painter.fillRect(rect, colours.range);
        [[fallthrough]];
    case LegendEntry::Shape::Dashes:
        painter.setPen(QPen(entry.colour, 1, Qt::DashLine));
        painter.drawLine(middle);
        break;
    case LegendEntry::Shape::Whisker:
        drawWhisker(painter, rect.center(), rect.top() - 2, rect.bottom() + 2, 3, colours);
        break;
    case LegendEntry::Shape::Outline:
        painter.setPen(QPen(entry.colour, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect);
        break;
    case LegendEntry::Shape::Gradient:
        QLinearGradient gradient(middle.p1(), middle.p2());
        for (qsizetype stop = 0; stop < entry.gradient.size(); ++stop)
            gradient.setColorAt(double(stop) / double(entry.gradient.size() - 1), entry.gradient[stop]);
        painter.fillRect(rect, gradient);
    }
}

} // namespace

double ChartHeader::height(const QFont& font, double width) const
{
    return std::ceil(QFontMetricsF(font).height()) * (fitsOneLine(*this, font, width) ? 1 : 2) +
           2 * chartMargin;
}

void ChartHeader::draw(QPainter& painter, const QRectF& bounds, const ChartColours& colours) const
{
    const QFont font = painter.font();
    QRectF line(bounds.left() + chartMargin, bounds.top() + chartMargin - 2, bounds.width() - 2 * chartMargin,
                QFontMetricsF(font).height());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(boldFont(font));
    drawLabel(painter, line, Qt::AlignLeft, title, colours.text);

    double x = line.right() - legendWidth(legend, font);
    if (!fitsOneLine(*this, font, bounds.width())) {
        line.translate(0, line.height() + 1);
        x = line.left() - legendGap;
    }
    painter.setFont(labelFont(font));
    for (const LegendEntry& entry : legend) {
        x += gapBefore(entry);
        const double right = x + entryWidth(entry, font);
        const double textLeft = x + symbolWidth(entry);
        if (right > line.right() + 1)
            break;
        drawSymbol(painter, entry, {x, line.center().y() - 5, symbolWidth(entry) - 5, 10}, colours);
        drawLabel(painter, {textLeft, line.top(), right - textLeft, line.height()}, Qt::AlignLeft, entry.text,
                  colours.faintText);
        x = right;
    }
    painter.restore();
}

QFont labelFont(QFont font)
{
    if (font.pixelSize() > 0)
        font.setPixelSize(std::max(font.pixelSize() - 1, 1));
    else
        font.setPointSizeF(std::max(font.pointSizeF() * 0.9, std::min(font.pointSizeF(), 8.0)));
    return font;
}

QFont boldFont(QFont font)
{
    font.setBold(true);
    return font;
}

double widestLabel(const QStringList& labels, const QFont& font)
{
    QStringList longest(std::min<qsizetype>(labels.size(), 12));
    std::partial_sort_copy(
        labels.begin(), labels.end(), longest.begin(), longest.end(),
        [](const QString& left, const QString& right) { return left.size() > right.size(); });
    const QFontMetricsF metrics(font);
    double widest = 0;
    for (const QString& label : std::as_const(longest))
        widest = std::max(widest, metrics.horizontalAdvance(label));
    return std::ceil(widest) + 1;
}

void drawLabel(QPainter& painter, const QRectF& rect, Qt::Alignment alignment, const QString& text,
               const QColor& colour)
{
    painter.setPen(colour);
    painter.drawText(rect, int(alignment | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip,
                     QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, rect.width() + 0.5));
}

void drawWhisker(QPainter& painter, const QPointF& centre, double top, double bottom, double halfWidth,
                 const ChartColours& colours)
{
    const double x = centre.x();
    painter.setPen(QPen(colours.expected, halfWidth < 2 ? 0.7 : 1.2, Qt::SolidLine, Qt::FlatCap));
    if (std::isfinite(top) && std::isfinite(bottom)) {
        painter.drawLine(QLineF(x, top, x, bottom));
        for (const double y : {top, bottom})
            painter.drawLine(QLineF(x - halfWidth, y, x + halfWidth, y));
    }
    const double radius = std::min(halfWidth, 3.5);
    const QPointF corners[] = {centre + QPointF(0, -radius), centre + QPointF(radius, 0),
                               centre + QPointF(0, radius), centre + QPointF(-radius, 0)};
    painter.setBrush(colours.background);
    painter.drawPolygon(corners, 4);
}

void drawEmptyState(QPainter& painter, const QRectF& bounds, const QString& text, const ChartColours& colours)
{
    painter.setPen(colours.faintText);
    painter.drawText(bounds.adjusted(24, 8, -24, -8), int(Qt::AlignCenter) | Qt::TextWordWrap, text);
}

} // namespace reptile
