#include "engine/base/tr.h"
#include "widgets/charts/series_figure.h"

#include <QFontMetricsF>

namespace reptile
{
namespace
{

constexpr double narrowestBar = 3;

ChartHeader seriesHeader(const SeriesFigure& figure, const ChartColours& colours)
{
    using Shape = LegendEntry::Shape;
    const auto defined = [&](double Estimate::*member) {
        return std::ranges::any_of(figure.estimates,
                                   [&](const Estimate& estimate) { return std::isfinite(estimate.*member); });
    };
    ChartHeader header{figure.title};
    if (defined(&Estimate::expected) || (!figure.estimates.empty() && !figure.sideLines.empty())) {
        header.legend.push_back({figure.asLine ? Shape::Line : Shape::Box,
                                 figure.asLine ? colours.observed : colours.bar,
                                 figure.observedName.isEmpty() ? Tr::tr("Observed") : figure.observedName});
    }
    if (defined(&Estimate::expected)) {
        const bool hasRange = defined(&Estimate::low);
        header.legend.push_back({!figure.asLine ? Shape::Whisker
                                 : hasRange     ? Shape::Band
                                                : Shape::Dashes,
                                 colours.expected, hasRange ? Tr::tr("Expected range") : Tr::tr("Expected")});
    }
    for (const SideLine& line : figure.sideLines) {
        if (!line.name.isEmpty())
            header.legend.push_back(
                {Shape::Line, line.colour.isValid() ? line.colour : colours.peers, line.name});
    }
    if (!figure.suspects.empty())
        header.legend.push_back(
            {figure.asLine ? Shape::Dot : Shape::Box, colours.suspicious, Tr::tr("Suspicious")});
    if (!figure.remark.isEmpty())
        header.legend.push_back({Shape::None, {}, figure.remark});
    return header;
}

Extent visibleValues(const SeriesFigure& figure, int first, int end)
{
    Extent main;
    Extent ranges;
    Extent side;
    for (int index = first; index < end; ++index) {
        if (!figure.estimates.empty()) {
            const Estimate& estimate = figure.estimates[index];
            main.add(estimate.observed);
            main.add(estimate.expected);
            ranges.add(estimate.low);
            ranges.add(estimate.high);
        }
        for (const SideLine& line : figure.sideLines)
            (figure.cropsSideLines ? side : main).add(line.values[index]);
    }
    if (!figure.asLine)
        main.add(0);
    // A very wide range must not flatten the values themselves.
    const Extent allowed = main.padded(0.6);
    for (const Extent& wanted : {ranges, side}) {
        if (!wanted.isEmpty()) {
            main.add(std::clamp(wanted.low, allowed.low, allowed.high));
            main.add(std::clamp(wanted.high, allowed.low, allowed.high));
        }
    }
    Extent shown = main.padded(0.07);
    if (main.low >= 0)
        shown.low = std::max(shown.low, figure.asLine ? -0.03 * shown.size() : 0);
    if (main.high == 0 && main.low < 0 && !figure.asLine)
        shown.high = 0;
    return shown;
}

/// The selected slot, or else a suspect, or else the longest bar.
int representative(const SeriesFigure& figure, int first, int end)
{
    const auto isInside = [&](int index) { return index >= first && index < end; };
    if (isInside(figure.selected))
        return figure.selected;
    if (const auto suspect = std::ranges::find_if(figure.suspects, isInside);
        suspect != figure.suspects.end())
        return *suspect;
    int longest = first;
    for (int index = first + 1; index < end && !figure.estimates.empty(); ++index) {
        const double length = std::abs(figure.estimates[longest].observed);
        if (std::isnan(length) || std::abs(figure.estimates[index].observed) > length)
            longest = index;
    }
    return longest;
}

} // namespace

SeriesFigure seriesFigure(const ChartData& data)
{
    SeriesFigure figure{chartTitle(data.metric, data.level), {}};
    figure.asLine = data.isTime && data.groups.size() > 2;
    for (const ChartGroup& group : data.groups) {
        if (group.suspicious)
            figure.suspects.push_back(figure.count());
        figure.labels << group.label;
        figure.estimates.push_back(group.estimate);
    }
    return figure;
}

SeriesLayout::SeriesLayout(const SeriesFigure& figure, const QRectF& outline, const QFont& font,
                           const ChartColours& colours)
    : bounds(outline), header(seriesHeader(figure, colours)), first(figure.window.firstSlot(figure.count())),
      end(figure.window.endSlot(figure.count())), firstPosition(figure.window.from * figure.count())
{
    const QFont small = labelFont(font);
    const double lineHeight = QFontMetricsF(small).height();
    const double top = bounds.top() + header.height(font, bounds.width());
    values = visibleValues(figure, first, end);
    const double tickCount = std::clamp((bounds.bottom() - top) / (3 * lineHeight), 3.0, 8.0);
    valueStep = tickStep(values, tickCount);
    ticks = linearTicks(values, tickCount);

    QStringList tickLabels;
    for (const Tick& tick : ticks)
        tickLabels << tick.label;
    const double left = bounds.left() + chartMargin + widestLabel(tickLabels, small) + 6;
    const double width = std::max(bounds.right() - 1.5 * chartMargin - left, 1.0);
    slotWidth = width / (figure.window.size * figure.count());

    labelWidth = widestLabel(figure.labels.mid(first, end - first), boldFont(small));
    slantsLabels = !figure.asLine && labelWidth > slotWidth - 4 && slotWidth < 5.5 * lineHeight;
    wrapsLabels = !figure.asLine && !slantsLabels && labelWidth > slotWidth - 4;
    double labelsHeight = (wrapsLabels ? 2 : 1) * lineHeight;
    if (slantsLabels) {
        labelWidth = std::min({labelWidth, 10 * lineHeight, std::max(0.4 * bounds.height(), 4 * lineHeight)});
        labelsHeight = 0.67 * labelWidth + 0.6 * lineHeight;
    } else {
        labelWidth = std::min(labelWidth, figure.asLine ? 12 * lineHeight : slotWidth - 4);
    }
    area = QRectF(left, top, width, bounds.bottom() - chartMargin - 4 - labelsHeight - top);

    stride = std::max(1, int(std::ceil((figure.asLine ? 1 : narrowestBar) / slotWidth)));
    for (int index = first; index < end; index += stride)
        drawn.push_back(representative(figure, index, std::min(index + stride, end)));
}

double SeriesLayout::y(double value) const
{
    return area.bottom() -
           (std::clamp(value, values.low, values.high) - values.low) / values.size() * area.height();
}

QRectF SeriesLayout::slotRect(int index) const
{
    const double width = std::max(slotWidth, narrowestBar);
    return {x(index) - width / 2, area.top(), width, area.height()};
}

int SeriesLayout::indexAt(double pixelX) const
{
    const int index = std::clamp(int(firstPosition + (pixelX - area.left()) / slotWidth), first, end - 1);
    return drawn[(index - first) / stride];
}

} // namespace reptile
