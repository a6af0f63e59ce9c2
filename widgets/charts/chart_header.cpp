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
    case LegendEntry::Shape::FlatWhisker:
    case LegendEntry::Shape::Band:
        return 21;
    default:
        return 15;
    }
}

double entryWidth(const LegendEntry& entry, const QFont& font)
{
    const double text = QFontMetricsF(labelFont(font)).horizontalAdvance(entry.text) + 1;
    // An entry without a symbol is a remark of ours, and not a name that may be of any length.
    return entry.shape == LegendEntry::Shape::None ? text
                                                   : symbolWidth(entry) + std::min(text, widestLegendText);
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

/// For a legend below the title: each entry's left edge, and its line from 0.
std::vector<QPointF> legendPlaces(const std::vector<LegendEntry>& legend, const QFont& font, double width)
{
    std::vector<QPointF> places;
    QPointF next(-legendGap, 0);
    for (const LegendEntry& entry : legend) {
        next.rx() += gapBefore(entry);
        if (next.x() > 0 && next.x() + entryWidth(entry, font) > width - 2 * chartMargin)
            next = {0, next.y() + 1};
        places.push_back(next);
        next.rx() += entryWidth(entry, font);
    }
    return places;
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
    case LegendEntry::Shape::FlatWhisker:
        drawFlatWhisker(painter, rect.center(), rect.left(), rect.right(), colours);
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
    const double lines =
        fitsOneLine(*this, font, width) ? 1 : 2 + legendPlaces(legend, font, width).back().y();
    return std::ceil(QFontMetricsF(font).height()) * lines + 2 * chartMargin;
}

void ChartHeader::draw(QPainter& painter, const QRectF& bounds, const ChartColours& colours) const
{
    const QFont font = painter.font();
    const QRectF line(bounds.left() + chartMargin, bounds.top() + chartMargin - 2,
                      bounds.width() - 2 * chartMargin, QFontMetricsF(font).height());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(boldFont(font));
    drawLabel(painter, line, Qt::AlignLeft, title, colours.text);

    const bool isBeside = fitsOneLine(*this, font, bounds.width());
    const QPointF origin = isBeside
                               ? QPointF(line.right() - legendWidth(legend, font) + legendGap, line.top())
                               : line.bottomLeft() + QPointF(0, 1);
    const std::vector<QPointF> places = legendPlaces(legend, font, bounds.width());
    painter.setFont(labelFont(font));
    for (std::size_t index = 0; index < legend.size(); ++index) {
        const LegendEntry& entry = legend[index];
        const QRectF rect(origin + QPointF(places[index].x(), places[index].y() * line.height()),
                          QSizeF(entryWidth(entry, font), line.height()));
        drawSymbol(painter, entry, {rect.left(), rect.center().y() - 5, symbolWidth(entry) - 5, 10}, colours);
        drawLabel(painter, rect.adjusted(symbolWidth(entry), 0, 0, 0), Qt::AlignLeft, entry.text,
                  colours.faintText);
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
                     QFontMetricsF(painter.font()).elidedText(text, Qt::ElideMiddle, rect.width() + 0.5));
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

void drawFlatWhisker(QPainter& painter, const QPointF& centre, double left, double right,
                     const ChartColours& colours)
{
    painter.save();
    painter.setTransform(QTransform(0, 1, 1, 0, 0, 0), true);
    drawWhisker(painter, centre.transposed(), left, right, 3, colours);
    painter.restore();
}

QString preformattedToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<p style='white-space: pre'>" + text.toHtmlEscaped() + "</p>";
}

void drawEmptyState(QPainter& painter, const QRectF& bounds, const QString& text, const ChartColours& colours)
{
    painter.setPen(colours.faintText);
    painter.drawText(bounds.adjusted(24, 8, -24, -8), int(Qt::AlignCenter) | Qt::TextWordWrap, text);
}

} // namespace reptile
