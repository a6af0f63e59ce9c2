#include "widgets/charts/path_figure.h"

#include "engine/base/tr.h"
#include "engine/project/result_text.h"
#include "widgets/charts/axis_ticks.h"
#include "widgets/charts/chart_data.h"

#include <QPainter>
#include <QPainterPath>

#include <numeric>

namespace reptile
{
namespace
{

constexpr double columnGap = 18;
constexpr double rowInset = 4;
constexpr double pathBarHeight = 7;
/// In lines of text.
constexpr double rootWidth = 5.6;
constexpr double narrowestColumn = 6;
constexpr double safeColumn = 12; ///< A path scrolls rather than take a column that needs it below this.
constexpr double widestColumn = 17;

double lineHeightOf(const QFont& font)
{
    return QFontMetricsF(labelFont(font)).height();
}

double pathRowHeight(const QFont& font)
{
    return std::ceil(lineHeightOf(font)) + pathBarHeight + 10;
}

ChartHeader pathHeader(const Path& path, const ChartColours& colours)
{
    bool expects = false;
    bool suspects = false;
    for (const PathStep& step : path.steps) {
        for (const PathBar& bar : step.bars) {
            expects |= std::isfinite(bar.estimate.expected);
            suspects |= bar.suspicious;
        }
    }
    ChartHeader header{capitalised(describe(path.metric))};
    header.legend.push_back({LegendEntry::Shape::Box, colours.bar, Tr::tr("Observed")});
    if (expects)
        header.legend.push_back(
            {LegendEntry::Shape::FlatWhisker, colours.expected, Tr::tr("Expected range")});
    if (suspects)
        header.legend.push_back({LegendEntry::Shape::Box, colours.suspicious, Tr::tr("Suspicious")});
    return header;
}

QString headingOf(const Path& path, const PathStep& step)
{
    return step.metric == path.metric ? step.split.level : chartTitle(step.metric, step.split.level);
}

/// The width in which each column's heading and first bars are whole. Where they exceed `room`, the widest
/// give way.
std::vector<double> claimedWidths(const Path& path, int first, int end, const QFont& font, double room)
{
    constexpr int measuredBars = 15;
    constexpr double arrowWidth = 16;
    const QFontMetricsF regular(labelFont(font));
    const QFontMetricsF bold(boldFont(labelFont(font)));
    std::vector<double> widths;
    for (int step = first; step < end; ++step) {
        double width = bold.horizontalAdvance(headingOf(path, path.steps[step])) + arrowWidth;
        for (const PathBar& bar : path.steps[step].bars) {
            const QFontMetricsF& metrics = bar.isChosen || bar.suspicious ? bold : regular;
            if (bar.priority < measuredBars)
                width = std::max(width, metrics.horizontalAdvance(chartLabel(bar.key) + "  " +
                                                                  compactNumber(bar.estimate.observed)));
        }
        widths.push_back(std::clamp(width + 2 * rowInset, narrowestColumn * regular.height(),
                                    widestColumn * regular.height()));
    }
    for (int limit = int(widestColumn * regular.height());
         limit >= safeColumn * regular.height() && std::reduce(widths.begin(), widths.end()) > room;
         --limit) {
        for (double& width : widths)
            width = std::min(width, double(limit));
    }
    return widths;
}

/// One column's bars share a scale that starts at zero. A very wide range must not flatten them.
Extent columnExtent(const PathStep& step, const PathLayout::Column& column)
{
    Extent extent{0, 0};
    Extent ranges;
    for (const PathLayout::Row& row : column.rows) {
        const Estimate& estimate = step.bars[row.bar].estimate;
        extent.add(estimate.observed);
        extent.add(estimate.expected);
        ranges.add(estimate.low);
        ranges.add(estimate.high);
    }
    constexpr double roomForRanges = 1.25;
    if (!ranges.isEmpty())
        extent = {std::clamp(ranges.low, roomForRanges * extent.low, extent.low),
                  std::clamp(ranges.high, extent.high, roomForRanges * extent.high)};
    return extent.padded(0);
}

void drawPathBar(QPainter& painter, const PathBar& bar, const QRectF& rect, const Extent& extent,
                 const ChartColours& colours)
{
    const QFont font = painter.font();
    if (bar.isChosen) {
        painter.setPen(QPen(colours.selected, 1));
        painter.setBrush(withOpacity(colours.selected, colours.isDark ? 0.18 : 0.08));
        painter.drawRoundedRect(rect, 3, 3);
    }
    painter.setFont(bar.isChosen || bar.suspicious ? boldFont(font) : font);
    const QFontMetricsF metrics(painter.font());
    const QRectF text(rect.left() + rowInset, rect.top() + 1, rect.width() - 2 * rowInset, metrics.height());
    const QString value = compactNumber(bar.estimate.observed);
    const QColor ink = bar.suspicious ? colours.suspicious : colours.text;
    drawLabel(painter, text.adjusted(0, 0, -metrics.horizontalAdvance(value) - 5, 0), Qt::AlignLeft,
              chartLabel(bar.key), ink);
    drawLabel(painter, text, Qt::AlignRight, value, bar.isChosen || bar.suspicious ? ink : colours.faintText);
    painter.setFont(font);

    const QRectF track(text.left(), text.bottom() + 1.5, text.width(), pathBarHeight);
    const auto x = [&](double number) {
        return track.left() +
               (std::clamp(number, extent.low, extent.high) - extent.low) / extent.size() * track.width();
    };
    painter.fillRect(track, colours.grid);
    if (const double end = x(bar.estimate.observed); std::isfinite(end))
        painter.fillRect(
            QRectF(std::min(x(0), end), track.top(), std::max(std::abs(end - x(0)), 1.5), track.height()),
            bar.suspicious ? colours.suspicious : colours.bar);
    if (std::isfinite(bar.estimate.expected))
        drawFlatWhisker(painter, {x(bar.estimate.expected), track.center().y()}, x(bar.estimate.low),
                        x(bar.estimate.high), colours);
}

void drawBranches(QPainter& painter, const QRectF& parent, const PathStep& step,
                  const PathLayout::Column& column, const ChartColours& colours)
{
    const QPointF from(parent.right(), parent.center().y());
    painter.setBrush(Qt::NoBrush);
    for (const bool isChosen : {false, true}) {
        painter.setPen(isChosen ? QPen(colours.selected, 2) : QPen(colours.peers, 0.8));
        for (const PathLayout::Row& row : column.rows) {
            if (step.bars[row.bar].isChosen != isChosen)
                continue;
            const QPointF to(row.rect.left(), row.rect.center().y());
            const double middle = (from.x() + to.x()) / 2;
            QPainterPath branch(from);
            branch.lineTo(middle, from.y());
            branch.lineTo(middle, to.y());
            branch.lineTo(to);
            painter.drawPath(branch);
        }
    }
}

void drawRoot(QPainter& painter, const Path& path, const PathLayout& layout, const ChartColours& colours)
{
    QString name = Tr::tr("All", "all data, in a narrow box");
    double value = path.total;
    if (const int first = layout.columns.empty() ? 0 : layout.columns.front().step; first > 0) {
        for (const PathBar& bar : path.steps[first - 1].bars) {
            if (bar.isChosen)
                std::tie(name, value) = std::pair(chartLabel(bar.key), bar.estimate.observed);
        }
    }
    const QFont font = painter.font();
    const double line = QFontMetricsF(font).height();
    painter.setPen(QPen(colours.selected, 1));
    painter.setBrush(withOpacity(colours.selected, colours.isDark ? 0.18 : 0.08));
    painter.drawRoundedRect(layout.root, 3, 3);
    const QRectF text(layout.root.left() + 2, layout.root.center().y() - line, layout.root.width() - 4, line);
    drawLabel(painter, text, Qt::AlignHCenter, name, colours.text);
    painter.setFont(boldFont(font));
    drawLabel(painter, text.translated(0, line), Qt::AlignHCenter, compactNumber(value), colours.text);
    painter.setFont(font);
}

void drawColumnHeading(QPainter& painter, const QString& text, QRectF rect, bool isMenu,
                       const ChartColours& colours)
{
    const QFont font = painter.font();
    painter.fillRect(QRectF(rect.left(), rect.bottom() - 1, rect.width(), 1), colours.peers);
    if (isMenu) {
        const QPointF tip(rect.right() - 8, rect.center().y() + 2);
        const QPointF arrow[] = {tip, tip + QPointF(-4, -4.5), tip + QPointF(4, -4.5)};
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours.faintText);
        painter.drawPolygon(arrow, 3);
    }
    painter.setFont(boldFont(font));
    drawLabel(painter, rect.adjusted(rowInset, 0, isMenu ? -16 : 0, 0), Qt::AlignLeft, text,
              colours.faintText);
    painter.setFont(font);
}

} // namespace

PathLayout::PathLayout(const Path& path, int first, int end, const QRectF& outline, const QFont& font,
                       const ChartColours& colours)
    : bounds(outline), header(first == 0 ? pathHeader(path, colours) : ChartHeader())
{
    const double line = lineHeightOf(font);
    const double rowHeight = pathRowHeight(font);
    const double top = bounds.top() + header.height(font, bounds.width()) - 4;
    const double rowsTop = top + line + 10;
    root = {bounds.left() + chartMargin, rowsTop - 3, rootWidth * line, rowHeight + 4};
    const double across = bounds.right() - chartMargin - root.right() - (end - first) * columnGap;
    const std::vector<double> claims = claimedWidths(path, first, end, font, across);
    const double stretch = across / std::max(std::reduce(claims.begin(), claims.end()), 1.0);
    const int room = std::max(1, int((bounds.bottom() - rowsTop - line - 4) / rowHeight));
    for (int step = first; step < end; ++step) {
        const double left = (columns.empty() ? root : columns.back().heading).right() + columnGap;
        const double width = std::min(claims[step - first] * stretch, widestColumn * line);
        Column column{step, {left, top, width, line + 6}};
        const std::vector<PathBar>& bars = path.steps[step].bars;
        double y = rowsTop;
        for (int bar = 0; bar < std::ssize(bars); ++bar) {
            if (bars[bar].priority < room)
                column.rows.push_back({bar, {left, std::exchange(y, y + rowHeight), width, rowHeight - 2}});
        }
        if (std::ssize(column.rows) < path.steps[step].groups)
            column.rest = {left, y, width, line + 2};
        columns.push_back(std::move(column));
    }
}

double pathWidth(const Path& path, const QFont& font)
{
    const std::vector<double> claims = claimedWidths(path, 0, int(path.steps.size()), font, 0);
    return 2 * chartMargin + rootWidth * lineHeightOf(font) + std::reduce(claims.begin(), claims.end()) +
           double(claims.size()) * columnGap;
}

double pathHeight(int bars, const QFont& font)
{
    return ChartHeader().height(font, 0) + 2 * lineHeightOf(font) + 12 + bars * pathRowHeight(font);
}

void drawPath(QPainter& painter, const Path& path, const PathLayout& layout, const ChartColours& colours,
              bool offersSplits)
{
    layout.header.draw(painter, layout.bounds, colours);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(labelFont(painter.font()));
    drawRoot(painter, path, layout, colours);
    QRectF parent = layout.root;
    for (const PathLayout::Column& column : layout.columns) {
        const PathStep& step = path.steps[column.step];
        drawColumnHeading(painter, headingOf(path, step), column.heading,
                          offersSplits && step.splits.size() > 1, colours);
        drawBranches(painter, parent, step, column, colours);
        const Extent extent = columnExtent(step, column);
        for (const PathLayout::Row& row : column.rows) {
            drawPathBar(painter, step.bars[row.bar], row.rect, extent, colours);
            if (step.bars[row.bar].isChosen)
                parent = row.rect;
        }
        if (!column.rest.isEmpty())
            drawLabel(painter, column.rest.adjusted(rowInset, 0, 0, 0), Qt::AlignLeft,
                      Tr::tr("and %1 more").arg(formatNumber(double(step.groups - std::ssize(column.rows)))),
                      colours.faintText);
    }
    painter.restore();
}

} // namespace reptile
