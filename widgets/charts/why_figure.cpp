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

/// The parts that are defined, and one more if they fall short of the whole.
std::vector<Part> completed(std::vector<Part> parts, double whole, const QString& restLabel)
{
    constexpr double roundingError = 1e-9;
    std::erase_if(parts, [](const Part& part) { return !std::isfinite(part.amount); });
    double rest = whole;
    double size = std::abs(whole);
    for (const Part& part : parts) {
        rest -= part.amount;
        size += std::abs(part.amount);
    }
    if (parts.empty() || std::abs(rest) > roundingError * size)
        parts.push_back({{}, restLabel, rest});
    return parts;
}

bool isTotal(const PartsRow& row)
{
    return row.kind != RowKind::Step && row.kind != RowKind::Deviation;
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
        for (const Part& part : parts)
            rows.push_back({kind, capitalised(part.label), rows.back().to, rows.back().to + part.amount});
        rows.back().to = kind == RowKind::Step ? estimate.expected : estimate.observed;
    };
    // These parts are of the sum, also where the evidence is about the number of rows or the mean.
    const std::vector<Part> deviations =
        completed(why.metric.stat == Stat::Sum ? why.deviationParts : std::vector<Part>(),
                  estimate.observed - estimate.expected, Tr::tr("Unexplained"));
    if (why.expectedParts.size() > 1) {
        const std::vector<Part> parts =
            completed(why.expectedParts, estimate.expected, Tr::tr("Other parts"));
        rows.push_back({RowKind::Start, capitalised(parts.front().label), 0, parts.front().amount});
        addSteps(RowKind::Step, largestParts({parts.begin() + 1, parts.end()},
                                             std::max(mostRows - 3 - int(deviations.size()), 1)));
    }
    rows.push_back({RowKind::Expected, Tr::tr("Expected"), 0, estimate.expected});
    if (std::isfinite(estimate.observed)) {
        addSteps(RowKind::Deviation, deviations);
        rows.push_back({RowKind::Observed, Tr::tr("Observed"), 0, estimate.observed});
    }
    return rows;
}

QStringList partsAmounts(const std::vector<PartsRow>& rows)
{
    // The totals get three digits or all their whole ones, as in the sentences beside them.
    double largest = 0;
    for (const PartsRow& row : rows)
        largest = std::max(largest, isTotal(row) ? std::abs(row.to) : 0);
    constexpr int mostDigits = 12;
    const double decades = largest > 0 ? std::floor(std::log10(largest)) : 0;
    const double unit = std::pow(10, std::max(std::min(decades - 2, 0.0), decades + 1 - mostDigits));
    const auto units = [unit](double value) { return std::round(value / unit); };
    QStringList amounts;
    for (const PartsRow& row : rows) {
        // A step is the difference of its rounded ends, so the errors of rounding cancel.
        const double amount = (units(row.to) - units(row.from)) * unit;
        amounts << (amount > 0 && !isTotal(row) ? "+" : "") + formatNumber(amount, mostDigits);
    }
    return amounts;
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
    for (const PartsRow& row : rows)
        labels << row.label.simplified();
    const QStringList amounts = partsAmounts(rows);
    extent = extent.padded(0);
    const double amountWidth = widestLabel(amounts, boldFont(font));
    const double labelWidth = std::max(0.0, std::min({widestLabel(labels, boldFont(font)), 0.5 * area.width(),
                                                      area.width() - amountWidth - 8}));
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
