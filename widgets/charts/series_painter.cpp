#include "widgets/charts/series_figure.h"

#include "widgets/charts/series_plot.h"

#include <QPainter>

// A chart library draws the grid and the series. The labels are drawn here, because the axes of Qt Charts
// make one rich-text item for each label: too slow for thousands of groups, and they would read a key as
// HTML.
namespace reptile
{
namespace
{

constexpr double labelSlant = 42;

/// Reduces a figure to what is visible, on the scales of a SeriesPlot.
class PlotBuilder
{
public:
    PlotBuilder(const SeriesLayout& layout, const ChartColours& colours) : m_layout(layout)
    {
        const double visible = layout.area.width() / layout.slotWidth;
        m_plot.bounds = layout.bounds;
        m_plot.area = layout.area;
        m_plot.x = {position(layout.firstPosition - 0.5), position(layout.firstPosition + visible - 0.5)};
        m_plot.y = {scaled(layout.values.low), scaled(layout.values.high)};
        m_plot.gridAnchor = scaled(layout.ticks.empty() ? layout.values.low : layout.ticks.front().position);
        m_plot.gridStep = layout.valueStep / layout.values.size();
        m_plot.gridColour = colours.grid;
    }

    void addBars(const SeriesFigure& figure, const ChartColours& colours)
    {
        constexpr double widestBar = 64;
        SeriesPlot::Bars& bars = m_plot.bars;
        for (const int index : m_layout.drawn) {
            if (figure.isSuspect(index))
                bars.marked << int(bars.lengths.size());
            const double observed = figure.estimates[index].observed;
            bars.lengths << (std::isfinite(observed) ? std::clamp(scaled(observed), -1.0, 1.0) : 0);
        }
        bars.width = std::min(0.7, widestBar / (m_layout.slotWidth * m_layout.stride));
        bars.colour = colours.bar;
        bars.markedColour = colours.suspicious;
    }

    template <typename ValueAt>
    void addLine(const ValueAt& valueAt, const QPen& pen)
    {
        SeriesPlot::Line line{points(valueAt), pen};
        // Stroking a wide pen along thousands of jagged segments takes far too long.
        if (line.points.size() > 300)
            line.pen.setWidthF(std::min(pen.widthF(), 1.0));
        m_plot.lines.push_back(std::move(line));
    }

    const SeriesPlot& plot() const { return m_plot; }

private:
    /// Bar n is centred on n.
    double position(double index) const { return (index - m_layout.first + 0.5) / m_layout.stride - 0.5; }

    /// Qt Charts takes values that differ by less than 1e-12 for equal, so it gets them on a scale of
    /// about 1.
    double scaled(double value) const
    {
        const Extent& values = m_layout.values;
        return (value - std::clamp(0.0, values.low, values.high)) / values.size();
    }

    /// Where slots share a pixel, their least and greatest value, so that no spike is lost.
    template <typename ValueAt>
    QList<QPointF> points(const ValueAt& valueAt) const
    {
        QList<QPointF> all;
        const int step = m_layout.stride > 1 ? 2 * m_layout.stride : 1;
        for (int from = m_layout.first; from < m_layout.end; from += step) {
            Extent extent;
            for (int index = from; index < std::min(from + step, m_layout.end); ++index)
                extent.add(valueAt(index));
            const double x = position(from + (step - 1) / 2.0);
            if (!extent.isEmpty())
                all << QPointF(x, std::clamp(scaled(extent.low), -50.0, 50.0));
            if (extent.size() > 0)
                all << QPointF(x, std::clamp(scaled(extent.high), -50.0, 50.0));
        }
        return all;
    }

    const SeriesLayout& m_layout;
    SeriesPlot m_plot;
};

void drawBand(QPainter& painter, const std::vector<Estimate>& estimates, const SeriesLayout& layout,
              const QColor& colour)
{
    QPolygonF outline;
    const int step = layout.stride > 1 ? 3 * layout.stride : 1;
    for (int index = layout.first; index < layout.end && !estimates.empty(); index += step) {
        const Estimate& estimate = estimates[index];
        if (std::isfinite(estimate.low) && std::isfinite(estimate.high)) {
            outline.append({layout.x(index), layout.y(estimate.high)});
            outline.prepend({layout.x(index), layout.y(estimate.low)});
        }
    }
    // Smoothing a longer and jagged outline stalls the window, and hardly shows on so pale a fill.
    constexpr int mostSmoothedPoints = 120;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, outline.size() <= mostSmoothedPoints);
    painter.setClipRect(layout.area, Qt::IntersectClip);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(outline);
    painter.restore();
}

void addLines(PlotBuilder& builder, const SeriesFigure& figure, const ChartColours& colours)
{

    // The named lines come first in the figure, and belong on top.
    for (auto line = figure.sideLines.rbegin(); line != figure.sideLines.rend(); ++line) {
        const bool isOneOfMany = !line->colour.isValid() && figure.sideLines.size() > 1;
        const QColor colour =
            line->colour.isValid() ? line->colour : withOpacity(colours.peers, isOneOfMany ? 0.6 : 1);
        builder.addLine([&](int index) { return line->values[index]; }, QPen(colour, isOneOfMany ? 1 : 1.6));
    }
    if (figure.estimates.empty())
        return;
    builder.addLine([&](int index) { return figure.estimates[index].expected; },
                    QPen(withOpacity(colours.expected, 0.7), 1,
                         figure.count() * figure.window.size > 300 ? Qt::SolidLine : Qt::DashLine));
    builder.addLine([&](int index) { return figure.estimates[index].observed; },
                    QPen(colours.observed, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void drawBarMarks(QPainter& painter, const SeriesFigure& figure, const SeriesLayout& layout,
                  const ChartColours& colours)
{
    constexpr double tooSmallToSee = 4;
    for (const int index : layout.drawn) {
        const Estimate& estimate = figure.estimates[index];
        const QPointF expected(layout.x(index), layout.y(estimate.expected));
        const bool hasRoom = layout.slotWidth >= 5 && std::abs(expected.y() - layout.y(0)) >= tooSmallToSee;
        if (std::isfinite(estimate.expected) &&
            (hasRoom || figure.isSuspect(index) || index == figure.selected))
            drawWhisker(painter, expected, layout.y(estimate.high), layout.y(estimate.low),
                        std::clamp(layout.slotWidth * 0.2, 1.5, 5.0), colours);
    }
    // A bar of no length, or of no width, could not show that it is the suspect.
    painter.setPen(QPen(colours.background, 1));
    painter.setBrush(colours.suspicious);
    for (const int index : figure.suspects) {
        const double observed = figure.estimates[index].observed;
        const double end = layout.y(std::isfinite(observed) ? observed : 0);
        if (std::abs(end - layout.y(0)) < tooSmallToSee || layout.slotWidth < 6)
            painter.drawEllipse(QPointF(layout.x(index), end), 4.5, 4.5);
    }
}

void drawLineMarks(QPainter& painter, const SeriesFigure& figure, const SeriesLayout& layout,
                   const ChartColours& colours)
{
    for (const int index : layout.drawn) {
        const Estimate& estimate = figure.estimates[index];
        const bool isSuspect = figure.isSuspect(index);
        const bool standsOut = isSuspect || index == figure.selected;
        const bool isAbsent = !std::isfinite(estimate.observed);
        const QPointF point(layout.x(index), layout.y(isAbsent ? estimate.expected : estimate.observed));
        if (std::isnan(point.y()) || (!standsOut && (isAbsent || layout.slotWidth < 12)))
            continue;
        if (standsOut && std::isfinite(estimate.expected))
            drawWhisker(painter, {point.x(), layout.y(estimate.expected)}, layout.y(estimate.high),
                        layout.y(estimate.low), 3.5, colours);
        const QColor colour = isSuspect ? colours.suspicious : colours.observed;
        painter.setPen(isAbsent ? QPen(colour, 2) : QPen(colours.background, 1));
        painter.setBrush(isAbsent ? colours.background : colour);
        painter.drawEllipse(point, standsOut ? 5 : 3, standsOut ? 5 : 3);
    }
}

/// Upright labels at the two ends move inwards, so that they are not cut off.
double labelCentre(const SeriesLayout& layout, int index)
{
    const double half = layout.slantsLabels ? 0 : layout.labelWidth / 2;
    return std::max(std::min(layout.x(index), layout.bounds.right() - half), layout.bounds.left() + half);
}

/// The selected slot and the suspects are labelled first, and then as many others as have room.
std::vector<int> labelledSlots(const SeriesFigure& figure, const SeriesLayout& layout, double spacing)
{
    std::vector<int> candidates{figure.selected};
    candidates.insert(candidates.end(), figure.suspects.begin(), figure.suspects.end());
    const int every = int(std::ceil(spacing / layout.slotWidth));
    for (int index = layout.first / every * every; index < layout.end; index += every)
        candidates.push_back(index);
    std::vector<int> chosen;
    for (const int index : candidates) {
        const auto crowds = [&](int other) {
            return std::abs(labelCentre(layout, other) - labelCentre(layout, index)) < spacing - 0.5;
        };
        const bool isVisible =
            layout.x(index) >= layout.area.left() && layout.x(index) <= layout.area.right();
        if (index >= 0 && isVisible && std::ranges::none_of(chosen, crowds))
            chosen.push_back(index);
    }
    return chosen;
}

/// Broken at the last space that fits, if the layout has room for two lines.
QStringList labelLines(const QString& label, const QFont& font, const SeriesLayout& layout)
{
    const QFontMetricsF metrics(font);
    if (!layout.wrapsLabels || metrics.horizontalAdvance(label) <= layout.labelWidth)
        return {label};
    for (qsizetype space = label.lastIndexOf(u' '); space > 0; space = label.lastIndexOf(u' ', space - 1)) {
        if (metrics.horizontalAdvance(label.left(space)) <= layout.labelWidth)
            return {label.left(space), label.mid(space + 1)};
    }
    return {label};
}

void drawSlotLabels(QPainter& painter, const SeriesFigure& figure, const SeriesLayout& layout,
                    const ChartColours& colours)
{
    const QFont font = painter.font();
    const double height = QFontMetricsF(font).height();
    const double top = layout.area.bottom() + 4;
    // Once some labels must go, the others may as well have air.
    const double slantedSpacing = (layout.slotWidth >= 1.25 * height ? 1.25 : 1.7) * height;
    const double spacing =
        layout.slantsLabels ? slantedSpacing : layout.labelWidth + (figure.asLine ? 10 : 3);
    for (const int index : labelledSlots(figure, layout, spacing)) {
        const bool isSuspect = figure.isSuspect(index);
        const bool isSelected = index == figure.selected;
        const QColor colour = isSuspect ? colours.suspicious : isSelected ? colours.text : colours.faintText;
        const double x = layout.x(index);
        painter.save();
        painter.setFont(isSuspect || isSelected ? boldFont(font) : font);
        if (layout.slantsLabels) {
            const double width = std::min(layout.labelWidth, (x - layout.bounds.left() - height / 3) * 1.3);
            painter.translate(x + 2, top + 0.3 * height);
            painter.rotate(-labelSlant);
            drawLabel(painter, {-width, -height / 2, width, height}, Qt::AlignRight, figure.labels[index],
                      colour);
        } else {
            const double left = labelCentre(layout, index) - layout.labelWidth / 2;
            const QStringList lines = labelLines(figure.labels[index], painter.font(), layout);
            for (qsizetype line = 0; line < lines.size(); ++line)
                drawLabel(painter, {left, top + double(line) * height, layout.labelWidth, height},
                          Qt::AlignHCenter, lines[line], colour);
        }
        painter.restore();
    }
}

} // namespace

void drawSeries(QPainter& painter, const SeriesFigure& figure, const SeriesLayout& layout,
                const ChartColours& colours)
{
    if (layout.area.isEmpty())
        return;
    layout.header.draw(painter, layout.bounds, colours);
    painter.save();
    if (figure.selected >= 0)
        painter.fillRect(layout.slotRect(figure.selected) & layout.area,
                         withOpacity(colours.selected, colours.isDark ? 0.2 : 0.11));
    painter.setRenderHint(QPainter::Antialiasing, figure.asLine);
    PlotBuilder builder(layout, colours);
    if (figure.asLine) {
        drawBand(painter, figure.estimates, layout, colours.range);
        addLines(builder, figure, colours);
    } else {
        builder.addBars(figure, colours);
    }
    drawPlot(painter, builder.plot());
    const double baseline = figure.asLine ? layout.area.bottom() : layout.y(0);
    painter.setPen(QPen(colours.peers, 1));
    painter.drawLine(QLineF(layout.area.left(), baseline, layout.area.right(), baseline));

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(labelFont(painter.font()));
    double lastLabel = std::numeric_limits<double>::infinity();
    for (const Tick& tick : layout.ticks) {
        if (lastLabel - layout.y(tick.position) < QFontMetricsF(painter.font()).height())
            continue;
        lastLabel = layout.y(tick.position);
        const QRectF rect(layout.bounds.left(), layout.y(tick.position) - 10,
                          layout.area.left() - layout.bounds.left() - 6, 20);
        drawLabel(painter, rect, Qt::AlignRight, tick.label, colours.faintText);
    }
    drawSlotLabels(painter, figure, layout, colours);
    painter.setClipRect(layout.area.adjusted(-5, -6, 6, 6));
    if (!figure.asLine)
        drawBarMarks(painter, figure, layout, colours);
    else if (!figure.estimates.empty())
        drawLineMarks(painter, figure, layout, colours);
    painter.restore();
}

} // namespace reptile
