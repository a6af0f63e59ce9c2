#include "widgets/charts/timeline_chart.h"

#include <QPainter>

#include <numeric>

namespace reptile
{

TimelineChart::TimelineChart(QWidget* parent) : LandscapeChart(parent)
{
    setAccessibleName(tr("Time lines of the groups"));
}

void TimelineChart::prepare()
{
    m_levels.clear();
    for (int child = 0; child < childCount(); ++child) {
        const double median = quantileOf(observedOf(child), 0.5);
        m_levels.push_back(std::isnan(median) ? 0 : median);
    }
}

std::vector<double> TimelineChart::observedOf(int child) const
{
    std::vector<double> values(periodCount());
    for (int period = 0; period < periodCount(); ++period)
        values[period] = landscape().cells[indexOf({child, period})].observed;
    return values;
}

void TimelineChart::chooseChildren(int focus)
{
    constexpr int mostPoints = 6000;
    const int shown = std::min(childCount(), std::clamp(mostPoints / periodCount(), 6, 30));
    const auto remoteness = [&](int child) {
        return focus < 0        ? -std::abs(m_levels[child])
               : child == focus ? -1
                                : std::abs(m_levels[child] - m_levels[focus]);
    };
    m_shownChildren.resize(childCount());
    std::iota(m_shownChildren.begin(), m_shownChildren.end(), 0);
    std::ranges::partial_sort(m_shownChildren, m_shownChildren.begin() + shown, {}, remoteness);
    m_shownChildren.resize(shown);
}

void TimelineChart::layOut()
{
    const Cell selected = cellOf(selectedGroup());
    const int focus =
        selected.child >= 0 || suspects().empty() ? selected.child : cellAt(suspects().front()).child;
    chooseChildren(focus);

    const ChartColours chartColours = colours();
    m_figure = {.title = title(),
                .labels = periodLabels(),
                .asLine = true,
                .cropsSideLines = focus >= 0,
                .selected = selected.period,
                .window = zoom().x};
    for (const int child : m_shownChildren) {
        const qsizetype rank = std::ssize(m_figure.sideLines);
        if (child == focus)
            continue;
        if (focus < 0 && rank < chartColours.series.size())
            m_figure.sideLines.push_back(
                {observedOf(child), childLabels()[child], chartColours.series[rank]});
        else
            m_figure.sideLines.push_back(
                {observedOf(child),
                 rank == (focus < 0 ? chartColours.series.size() : 0) ? tr("Others") : QString()});
    }
    if (focus >= 0) {
        const auto row = landscape().cells.begin() + indexOf({focus, 0});
        m_figure.estimates.assign(row, row + periodCount());
        m_figure.observedName = childLabels()[focus];
    }
    for (const int suspect : suspects()) {
        if (cellAt(suspect).child == focus)
            m_figure.suspects.push_back(cellAt(suspect).period);
    }
    if (std::ssize(m_shownChildren) < childCount())
        m_figure.remark = tr("%1 of %2 groups")
                              .arg(formatNumber(double(m_shownChildren.size())), formatNumber(childCount()));
    m_layout = SeriesLayout(m_figure, rect(), font(), chartColours);
}

int TimelineChart::itemAt(const QPointF& position) const
{
    constexpr double reach = 40;
    const int period = m_layout.indexAt(position.x());
    const auto distance = [&](int child) {
        return std::abs(itemRect(indexOf({child, period})).center().y() - position.y());
    };
    const int nearest = std::ranges::min(m_shownChildren, {}, distance);
    return distance(nearest) <= reach ? indexOf({nearest, period}) : -1;
}

QRectF TimelineChart::itemRect(int index) const
{
    const Estimate& estimate = landscape().cells[index];
    const double value = std::isnan(estimate.observed) ? estimate.expected : estimate.observed;
    const double y = std::isnan(value) ? m_layout.area.bottom() : m_layout.y(value);
    const double inside = std::max(m_layout.area.top() + 1, std::min(y, m_layout.area.bottom() - 1));
    return {m_layout.x(cellAt(index).period) - 7, inside - 7, 14, 14};
}

QString TimelineChart::title() const
{
    return chartTitle(landscape().metric,
                      landscape().periodLevel.isEmpty() ? landscape().childLevel : landscape().periodLevel);
}

void TimelineChart::draw(QPaintDevice& device)
{
    QPainter painter(&device);
    painter.setFont(font());
    drawSeries(painter, m_figure, m_layout, colours());
}

} // namespace reptile
