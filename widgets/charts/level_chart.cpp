#include "widgets/charts/level_chart.h"

#include <QPainter>

namespace reptile
{

LevelChart::LevelChart(QWidget* parent) : GroupListChart(parent)
{
    setAccessibleName(tr("Chart of the groups"));
}

void LevelChart::layOut()
{
    m_figure.selected = itemOf(selectedGroup());
    m_figure.window = zoom().x;
    m_figure.remark.clear();
    if (!zoom().x.isWhole()) {
        m_figure.remark =
            tr("%1 of %2; drag for more")
                .arg(formatNumber(std::round(zoom().x.size * itemCount())), formatNumber(itemCount()));
    } else if (!m_figure.asLine && itemCount() > 60) {
        m_figure.remark = tr("%1 groups; scroll to zoom").arg(formatNumber(itemCount()));
    }
    m_layout = SeriesLayout(m_figure, rect(), font(), colours());
}

ChartZoom LevelChart::initialZoom() const
{
    // Ranked groups begin with the likeliest, whose labels should be readable at once.
    constexpr double firstShown = 25;
    const auto isBeyond = [](int suspect) { return suspect >= firstShown; };
    const bool isRanked = itemCount() > 1.5 * firstShown && !m_figure.asLine &&
                          !std::isnan(m_figure.estimates.front().expected) &&
                          std::ranges::none_of(m_figure.suspects, isBeyond);
    return {{0, isRanked ? firstShown / itemCount() : 1}};
}

void LevelChart::draw(QPaintDevice& device)
{
    QPainter painter(&device);
    painter.setFont(font());
    drawSeries(painter, m_figure, m_layout, colours());
}

} // namespace reptile
