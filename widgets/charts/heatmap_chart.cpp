#include "widgets/charts/heatmap_chart.h"

#include "engine/project/result_text.h"
#include "widgets/charts/custom_plot.h"

namespace reptile
{
namespace
{

/// As many labels as have `spacing` pixels each, beginning with those that are `wanted`. These move back to
/// `lastPosition` where they would run over the edge.
std::vector<Tick> thinnedTicks(const QStringList& labels, const AxisWindow& window, double slotSize,
                               double spacing, std::vector<int> wanted, double lastPosition)
{
    const int count = int(labels.size());
    const int every = int(std::ceil(spacing / slotSize));
    std::erase_if(wanted, [&](int index) { return index < 0 || index >= window.endSlot(count); });
    for (int index = window.firstSlot(count) / every * every;
         index < window.endSlot(count) && index <= lastPosition; index += every)
        wanted.push_back(index);
    std::vector<Tick> ticks;
    for (const int index : wanted) {
        const double position = std::min(double(index), lastPosition);
        const auto crowds = [&](const Tick& tick) { return std::abs(tick.position - position) < every; };
        if (std::ranges::none_of(ticks, crowds))
            ticks.push_back({position, labels[index]});
    }
    return ticks;
}

std::vector<Tick> elidedTicks(std::vector<Tick> ticks, const QFontMetricsF& metrics, double width)
{
    for (Tick& tick : ticks)
        tick.label = metrics.elidedText(tick.label, Qt::ElideMiddle, width);
    return ticks;
}

QCPColorGradient gradientOf(const QList<QColor>& stops)
{
    QCPColorGradient gradient;
    for (qsizetype stop = 0; stop < stops.size(); ++stop)
        gradient.setColorStopAt(double(stop) / double(stops.size() - 1), stops[stop]);
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

} // namespace

HeatmapChart::HeatmapChart(QWidget* parent) : LandscapeChart(parent)
{
    setAccessibleName(tr("Heatmap of the groups"));
}

void HeatmapChart::setLayer(HeatmapLayer layer, int auxiliary)
{
    if (layer == m_layer && auxiliary == m_auxiliary)
        return;
    m_layer = layer;
    m_auxiliary = auxiliary;
    if (itemCount() > 0)
        prepare();
    restart(true);
}

void HeatmapChart::linkZoom(HeatmapChart* other)
{
    connect(this, &GroupChart::zoomChanged, other, &HeatmapChart::setZoom);
    connect(other, &GroupChart::zoomChanged, this, &HeatmapChart::setZoom);
}

bool HeatmapChart::showsAuxiliary() const
{
    return m_layer == HeatmapLayer::Auxiliary && m_auxiliary >= 0 &&
           m_auxiliary < landscape().auxiliaryNames.size();
}

double HeatmapChart::valueOf(int index) const
{
    const Estimate& estimate = landscape().cells[index];
    switch (m_layer) {
    case HeatmapLayer::Observed:
        return estimate.observed;
    case HeatmapLayer::Expected:
        return estimate.expected;
    case HeatmapLayer::Surprise:
        return estimate.surprise;
    default:
        return showsAuxiliary() ? landscape().auxiliaryCells[m_auxiliary][index] : undefined;
    }
}

void HeatmapChart::prepare()
{
    if (m_layer == HeatmapLayer::Surprise) {
        m_scale = ColourScale::diverging();
    } else {
        // Observed and expected values share the scale of the observed ones, so that they can be compared.
        std::vector<double> values(itemCount());
        for (int index = 0; index < itemCount(); ++index)
            values[index] =
                m_layer == HeatmapLayer::Auxiliary ? valueOf(index) : landscape().cells[index].observed;
        m_scale = ColourScale::sequential(values);
    }
}

QString HeatmapChart::title() const
{
    switch (m_layer) {
    case HeatmapLayer::Observed:
        return capitalised(describe(landscape().metric));
    case HeatmapLayer::Expected:
        return tr("Expected %1", "a statistic").arg(describe(landscape().metric));
    case HeatmapLayer::Surprise:
        return tr("Distance from the expected value");
    default:
        return landscape().auxiliaryNames.value(m_auxiliary);
    }
}

GroupChart::Details HeatmapChart::detailsOf(int index) const
{
    Details details = GroupChart::detailsOf(index);
    if (const double surprise = landscape().cells[index].surprise; !std::isnan(surprise))
        details.emplace_back(tr("Typical deviations from it"), formatNumber(std::round(10 * surprise) / 10));
    for (qsizetype name = 0; name < landscape().auxiliaryNames.size(); ++name)
        details.emplace_back(landscape().auxiliaryNames[name],
                             formatNumber(landscape().auxiliaryCells[name][index], 4));
    return details;
}

void HeatmapChart::layOut()
{
    const QFont small = labelFont(font());
    const double lineHeight = QFontMetricsF(small).height();
    m_header = {title(), m_scale.legend(colours().isDark)};
    const double left = std::round(
        chartMargin + std::min({widestLabel(childLabels(), small), 0.3 * width(), 12 * lineHeight}) + 6);
    const double top = std::round(m_header.height(font(), width()) - 2);
    const double right = std::min(width() - 1.5 * chartMargin, left + 14 * lineHeight * periodCount());
    const double bottom =
        std::min(height() - lineHeight - chartMargin - 4, top + 3 * lineHeight * childCount());
    m_area = QRectF(left, top, std::round(right - left), std::round(bottom - top));
}

QSizeF HeatmapChart::largestZoom() const
{
    const double lineHeight = QFontMetricsF(font()).height();
    return {periodCount() * 3 * lineHeight / m_area.width(),
            childCount() * 1.4 * lineHeight / m_area.height()};
}

QSizeF HeatmapChart::cellSize() const
{
    return {m_area.width() / (zoom().x.size * periodCount()),
            m_area.height() / (zoom().y.size * childCount())};
}

QRectF HeatmapChart::itemRect(int index) const
{
    const QSizeF cell = cellSize();
    return {m_area.topLeft() + QPointF((cellAt(index).period - zoom().x.from * periodCount()) * cell.width(),
                                       (cellAt(index).child - zoom().y.from * childCount()) * cell.height()),
            cell};
}

QSize HeatmapChart::blockSize() const
{
    constexpr double smallestPatch = 2;
    const auto cellsPerPatch = [](double cell) {
        return cell > 0 ? int(std::ceil(std::min(smallestPatch / cell, 1e6))) : 1;
    };
    return {cellsPerPatch(cellSize().width()), cellsPerPatch(cellSize().height())};
}

int HeatmapChart::strongestIn(const Cell& corner, const QSize& block) const
{
    double strength = -1;
    int strongest = indexOf(corner);
    for (int child = corner.child; child < std::min(corner.child + block.height(), childCount()); ++child) {
        for (int period = corner.period; period < std::min(corner.period + block.width(), periodCount());
             ++period) {
            const int index = indexOf({child, period});
            if (const double size = std::abs(valueOf(index)); size > strength) {
                strength = size;
                strongest = index;
            }
        }
    }
    return strongest;
}

int HeatmapChart::itemAt(const QPointF& position) const
{
    const QPointF offset = position - itemRect(0).topLeft();
    const int child = std::clamp(int(offset.y() / cellSize().height()), 0, childCount() - 1);
    const int period = std::clamp(int(offset.x() / cellSize().width()), 0, periodCount() - 1);
    const QSize block = blockSize();
    for (const int suspect : suspects()) {
        if (block != QSize(1, 1) && itemRect(suspect).adjusted(-2, -2, 2, 2).contains(position))
            return suspect;
    }
    return strongestIn({child - child % block.height(), period - period % block.width()}, block);
}

void HeatmapChart::addColourMap(CustomPlot& plot) const
{
    const QSize block = blockSize();
    const Cell first{zoom().y.firstSlot(childCount()) / block.height() * block.height(),
                     zoom().x.firstSlot(periodCount()) / block.width() * block.width()};
    // QCustomPlot cannot size the cells of a map with one row or column, so it gets an empty second one.
    const int rows = std::max(2, (zoom().y.endSlot(childCount()) - first.child - 1) / block.height() + 1);
    const int columns = std::max(2, (zoom().x.endSlot(periodCount()) - first.period - 1) / block.width() + 1);
    const auto centres = [](int from, int count, int size) {
        return QCPRange(from + (size - 1) / 2.0, from + (count - 1) * size + (size - 1) / 2.0);
    };
    auto* map = new QCPColorMap(plot.xAxis, plot.yAxis);
    map->data()->setSize(columns, rows);
    map->data()->setRange(centres(first.period, columns, block.width()),
                          centres(first.child, rows, block.height()));
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const Cell corner{first.child + row * block.height(), first.period + column * block.width()};
            const bool exists = corner.child < childCount() && corner.period < periodCount();
            map->data()->setCell(column, row,
                                 exists ? m_scale.shareOf(valueOf(strongestIn(corner, block))) : undefined);
        }
    }
    map->setInterpolate(false);
    map->setGradient(gradientOf(m_scale.stops(colours().isDark)));
    map->setDataRange({0, 1});
}

void HeatmapChart::draw(QPaintDevice& device)
{
    CustomPlot plot(*this, m_area);
    plot.xAxis->setRange(zoom().x.from * periodCount() - 0.5, zoom().x.to() * periodCount() - 0.5);
    plot.yAxis->setRange(zoom().y.from * childCount() - 0.5, zoom().y.to() * childCount() - 0.5);
    plot.yAxis->setRangeReversed(true);
    plot.xAxis->grid()->setVisible(false);
    plot.yAxis->grid()->setVisible(false);

    const QFont small = labelFont(font());
    const QFontMetricsF metrics(small);
    const Cell selected = cellOf(selectedGroup());
    const Cell suspect = suspects().empty() ? Cell() : cellAt(suspects().front());
    const double periodWidth = std::min(widestLabel(periodLabels(), small), 7 * metrics.height());
    const double lastPeriod =
        (width() - chartMargin / 2 - periodWidth / 2 - itemRect(0).center().x()) / cellSize().width();
    const std::vector<Tick> periods =
        thinnedTicks(periodLabels(), zoom().x, cellSize().width(), periodWidth + 8,
                     {selected.period, suspect.period}, lastPeriod);
    CustomPlot::setTicks(plot.xAxis, elidedTicks(periods, metrics, periodWidth));
    CustomPlot::setTicks(
        plot.yAxis, elidedTicks(thinnedTicks(childLabels(), zoom().y, cellSize().height(),
                                             (cellSize().height() >= 0.92 * metrics.height() ? 0.92 : 1.1) *
                                                 metrics.height(),
                                             {selected.child, suspect.child}, double(childLabels().size())),
                                metrics, m_area.left() - chartMargin - 5));
    addColourMap(plot);

    QCPPainter painter(&device);
    plot.drawWith(painter);
    m_header.draw(painter, rect(), colours());
    painter.setClipRect(m_area);
    drawValues(painter);
    painter.setClipRect(m_area.adjusted(-3, -3, 3, 3));
    drawOutlines(painter);
}

void HeatmapChart::drawValues(QPainter& painter) const
{
    const QSizeF cell = cellSize();
    if (cell.width() < 8 || cell.height() < 8)
        return;
    painter.setFont(labelFont(font()));
    const QFontMetricsF metrics(painter.font());
    const QColor background = colours().background;
    QCPColorGradient gradient = gradientOf(m_scale.stops(colours().isDark));
    std::vector<std::pair<int, QString>> texts;
    bool allFit = cell.height() >= metrics.height();
    for (int child = zoom().y.firstSlot(childCount()); child < zoom().y.endSlot(childCount()); ++child) {
        const double top = itemRect(indexOf({child, 0})).top();
        painter.fillRect(QRectF(m_area.left(), top, m_area.width(), 1), background);
        for (int period = zoom().x.firstSlot(periodCount());
             allFit && period < zoom().x.endSlot(periodCount()); ++period) {
            const double value = valueOf(indexOf({child, period}));
            const double rounded = m_layer == HeatmapLayer::Surprise ? std::round(10 * value) / 10 : value;
            const QString text = std::abs(value) < 10 ? formatNumber(rounded, 2) : compactNumber(rounded);
            allFit = metrics.horizontalAdvance(text) + 4 <= cell.width();
            texts.emplace_back(indexOf({child, period}), text);
        }
    }
    for (int period = zoom().x.firstSlot(periodCount()); period < zoom().x.endSlot(periodCount()); ++period)
        painter.fillRect(QRectF(itemRect(period).left(), m_area.top(), 1, m_area.height()), background);
    if (!allFit)
        return;
    for (const auto& [index, text] : texts) {
        const double share = m_scale.shareOf(valueOf(index));
        const QRgb fill = std::isnan(share) ? background.rgb() : gradient.color(share, {0, 1});
        const bool isOnDark = 0.3 * qRed(fill) + 0.59 * qGreen(fill) + 0.11 * qBlue(fill) < 128;
        drawLabel(painter, itemRect(index), Qt::AlignHCenter, text, isOnDark ? Qt::white : QColor(0x11181b));
    }
}

void HeatmapChart::drawOutlines(QPainter& painter) const
{
    const ChartColours chartColours = colours();
    const auto outline = [&](const QRectF& cells, const QColor& colour, double inset) {
        const double growX = std::max(0.0, 4 - cells.width() / 2) - inset;
        const double growY = std::max(0.0, 4 - cells.height() / 2) - inset;
        const QRectF frame = cells.adjusted(-growX, -growY, growX, growY);
        painter.setBrush(Qt::NoBrush);
        for (const QPen& pen : {QPen(chartColours.background, 4), QPen(colour, 2)}) {
            painter.setPen(pen);
            painter.drawRoundedRect(frame, 1, 1);
        }
    };
    painter.setRenderHint(QPainter::Antialiasing);
    const Cell selected = cellOf(selectedGroup());
    const bool selectsSuspect = selected.period >= 0 && std::ranges::count(suspects(), indexOf(selected)) > 0;
    if (selected.child >= 0 || (selected.period >= 0 && periodCount() > 1)) {
        const Cell from{std::max(selected.child, 0), std::max(selected.period, 0)};
        const Cell to{selected.child < 0 ? childCount() - 1 : selected.child,
                      selected.period < 0 ? periodCount() - 1 : selected.period};
        outline(itemRect(indexOf(from)) | itemRect(indexOf(to)), chartColours.text, selectsSuspect ? -3 : 0);
    }
    for (const int suspect : suspects())
        outline(itemRect(suspect), chartColours.suspicious, 0);
}

} // namespace reptile
