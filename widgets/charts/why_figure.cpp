#include "widgets/charts/why_figure.h"

#include "engine/base/tr.h"
#include "engine/project/result_text.h"

#include <QPainter>

namespace reptile
{
namespace
{

using RowKind = PartsRow::Kind;

constexpr int mostPeriods = 90;

/// Peers of quite another size are brought to the group's own, so that the shapes can be compared.
SideLine peersLine(const std::vector<HistoryPoint>& history)
{
    SideLine line{{}, Tr::tr("Peers")};
    std::vector<double> own;
    for (const HistoryPoint& point : history) {
        line.values.push_back(point.peers);
        own.push_back(point.estimate.observed);
    }
    const double ratio = quantileOf(own, 0.75) / quantileOf(line.values, 0.75);
    if (std::isfinite(ratio) && ratio > 0 && (ratio > 2 || ratio < 0.5)) {
        line.name = Tr::tr("Peers, scaled");
        for (double& value : line.values)
            value *= ratio;
    }
    return line;
}

/// The largest in their own order, and then the sum of the others.
std::vector<Part> largestParts(std::vector<Part> parts, std::size_t most)
{
    if (parts.size() <= most)
        return parts;
    Part rest{{}, Tr::tr("Other parts"), 0};
    while (parts.size() >= most) {
        const auto smallest =
            std::ranges::min_element(parts, {}, [](const Part& part) { return std::abs(part.amount); });
        rest.amount += smallest->amount;
        parts.erase(smallest);
    }
    parts.push_back(rest);
    return parts;
}

bool isTotal(const PartsRow& row)
{
    return row.kind != RowKind::Step && row.kind != RowKind::Deviation;
}

QString amountOf(const PartsRow& row, double magnitude)
{
    if (isTotal(row))
        return compactNumber(row.to);
    // A part is given to the precision of the totals, not to three digits of its own.
    const double unit =
        magnitude > 0 ? std::pow(10, std::floor(std::log10(magnitude)) - (magnitude >= 1000 ? 3 : 2)) : 1;
    const double rounding = magnitude < 1e6 ? std::min(unit, 1.0) : unit;
    const double amount = std::round((row.to - row.from) / rounding) * rounding;
    return (amount > 0 ? "+" : "") + compactNumber(amount);
}

QColor colourOf(const PartsRow& row, bool isSuspicious, const ChartColours& colours)
{
    switch (row.kind) {
    case RowKind::Start:
    case RowKind::Step:
        return colours.bar;
    case RowKind::Expected:
        return colours.observed;
    case RowKind::Deviation:
        return isSuspicious ? withOpacity(colours.suspicious, 0.5) : colours.peers;
    default:
        return isSuspicious ? colours.suspicious : colours.faintText;
    }
}

} // namespace

SeriesFigure historyFigure(const Finding& finding)
{
    if (!finding.why || finding.why->history.size() < 2)
        return {};
    const Why& why = *finding.why;
    SeriesFigure figure{chartTitle(why.metric, why.historyLevel), {}};
    figure.asLine = true;
    figure.observedName = chartLabel(finding.key);
    bool isLasting = false;
    for (const HistoryPoint& point : why.history) {
        const bool isCurrent = figure.count() == why.currentPoint;
        isLasting |= !why.since.isEmpty() && point.period == why.since;
        if (finding.suspicious && isCurrent)
            figure.suspects.insert(figure.suspects.begin(), figure.count());
        else if (finding.suspicious && isLasting && figure.count() < why.currentPoint)
            figure.suspects.push_back(figure.count());
        figure.labels << chartLabel(point.period);
        figure.estimates.push_back(point.estimate);
    }
    figure.selected = why.currentPoint;
    if (figure.count() > mostPeriods && why.currentPoint >= 0) {
        const double size = double(mostPeriods) / figure.count();
        figure.window =
            AxisWindow{std::round(why.currentPoint - 0.75 * mostPeriods) / figure.count(), size}.moved(0);
    }
    if (std::ranges::any_of(why.history,
                            [](const HistoryPoint& point) { return std::isfinite(point.peers); }))
        figure.sideLines = {peersLine(why.history)};
    return figure;
}

std::vector<PartsRow> partsRows(const Why& why, int mostRows)
{
    const Estimate& estimate = why.estimate;
    if (!std::isfinite(estimate.expected))
        return {};
    std::vector<PartsRow> rows;
    const auto addSteps = [&](RowKind kind, const std::vector<Part>& parts) {
        for (const Part& part : parts) {
            if (std::isfinite(part.amount))
                rows.push_back({kind, capitalised(part.label), rows.back().to, rows.back().to + part.amount});
        }
    };
    std::vector<Part> deviations = why.deviationParts;
    if (deviations.empty())
        deviations.push_back({{}, Tr::tr("Unexplained"), estimate.observed - estimate.expected});
    if (why.expectedParts.size() > 1) {
        const Part& start = why.expectedParts.front();
        rows.push_back({RowKind::Start, capitalised(start.label), 0, start.amount});
        addSteps(RowKind::Step, largestParts({why.expectedParts.begin() + 1, why.expectedParts.end()},
                                             std::max(mostRows - 3 - int(deviations.size()), 1)));
    }
    rows.push_back({RowKind::Expected, Tr::tr("Expected"), 0, estimate.expected});
    if (std::isfinite(estimate.observed)) {
        addSteps(RowKind::Deviation, deviations);
        rows.push_back({RowKind::Observed, Tr::tr("Observed"), 0, estimate.observed});
    }
    return rows;
}

double partsHeight(int rows, const QFont& font)
{
    return ChartHeader().height(font, 0) + rows * 1.6 * QFontMetricsF(labelFont(font)).height() + chartMargin;
}

void drawParts(QPainter& painter, const QRectF& bounds, const Finding& finding, const ChartColours& colours)
{
    const QFont font = labelFont(painter.font());
    const double lineHeight = QFontMetricsF(font).height();
    const ChartHeader header{Tr::tr("From usual to observed")};
    const QRectF area = bounds.adjusted(chartMargin, header.height(painter.font(), bounds.width()),
                                        -chartMargin, -chartMargin);
    const std::vector<PartsRow> rows = partsRows(*finding.why, int(area.height() / (1.2 * lineHeight)));
    if (rows.empty() || area.isEmpty())
        return;
    header.draw(painter, bounds, colours);

    Extent extent;
    for (const PartsRow& row : rows) {
        extent.add(row.from);
        extent.add(row.to);
    }
    QStringList labels;
    QStringList amounts;
    for (const PartsRow& row : rows) {
        labels << row.label.simplified();
        amounts << amountOf(row, std::max(-extent.low, extent.high));
    }
    extent = extent.padded(0);
    const double labelWidth = std::min(widestLabel(labels, boldFont(font)), 0.5 * area.width());
    const double amountWidth = widestLabel(amounts, boldFont(font));
    const double barsLeft = area.left() + labelWidth + amountWidth + 16;
    const double rowHeight = std::min(area.height() / double(rows.size()), 2 * lineHeight);
    const auto x = [&](double value) {
        return barsLeft + (value - extent.low) / extent.size() * std::max(area.right() - barsLeft, 0.0);
    };

    painter.save();
    for (int index = 0; index < std::ssize(rows); ++index) {
        const PartsRow& row = rows[index];
        const double top = area.top() + index * rowHeight;
        const bool isResult = row.kind == RowKind::Expected || row.kind == RowKind::Observed;
        const QColor textColour = isResult ? colours.text : colours.faintText;
        painter.setFont(isResult ? boldFont(font) : font);
        drawLabel(painter, {area.left(), top, labelWidth, rowHeight}, Qt::AlignLeft, labels[index],
                  textColour);
        drawLabel(painter, {barsLeft - amountWidth - 8, top, amountWidth, rowHeight}, Qt::AlignRight,
                  amounts[index], textColour);
        if (&row != &rows.back()) {
            painter.setPen(QPen(colours.peers, 1));
            painter.drawLine(QLineF(x(row.to), top + 0.8 * rowHeight, x(row.to), top + 1.2 * rowHeight));
        }
        painter.fillRect(QRectF(std::min(x(row.from), x(row.to)), top + 0.17 * rowHeight,
                                std::max(std::abs(x(row.to) - x(row.from)), 1.5), 0.66 * rowHeight),
                         colourOf(row, finding.suspicious, colours));
    }
    painter.restore();
}

} // namespace reptile
