#include "widgets/charts/why_chart.h"

#include "engine/project/result_text.h"
#include "widgets/charts/why_figure.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace reptile
{
namespace
{

QStringList partsInWords(const Finding& finding)
{
    QStringList lines;
    if (finding.why) {
        const std::vector<PartsRow> rows = partsRows(*finding.why, 100);
        lines = partsAmounts(rows);
        for (qsizetype row = 0; row < lines.size(); ++row)
            lines[row].prepend(rows[row].label + "  ");
    }
    return lines;
}

} // namespace

WhyChart::WhyChart(QWidget* parent) : Chart(parent)
{
    setAccessibleName(tr("Chart of the evidence"));
    setFocusPolicy(Qt::ClickFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void WhyChart::setFinding(const Finding& finding)
{
    m_finding = finding;
    m_history = historyFigure(finding);
    setAccessibleDescription(partsInWords(finding).join(". "));
    update();
}

void WhyChart::setEmptyText(const QString& text)
{
    m_emptyText = text;
    update();
}

std::pair<QRectF, QRectF> WhyChart::panels() const
{
    const QRectF whole = rect();
    const bool hasParts = m_finding.why && std::isfinite(m_finding.why->estimate.expected);
    if (m_history.count() == 0 || !hasParts)
        return {m_history.count() > 0 ? whole : QRectF(), hasParts ? whole : QRectF()};
    if (whole.width() < 1.3 * whole.height())
        return {whole.adjusted(0, 0, 0, -whole.height() / 2), whole.adjusted(0, whole.height() / 2, 0, 0)};
    const double partsWidth = std::min(0.46 * whole.width(), 420.0);
    return {whole.adjusted(0, 0, -partsWidth, 0), whole.adjusted(whole.width() - partsWidth, 0, 0, 0)};
}

bool WhyChart::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), preformattedToolTip(toolTipAt(help->pos())), this);
    return true;
}

QString WhyChart::toolTipAt(const QPoint& position) const
{
    const QRectF history = panels().first;
    if (!history.contains(position))
        return partsInWords(m_finding).join('\n');
    const int index = SeriesLayout(m_history, history, font(), ChartColours(palette())).indexAt(position.x());
    const HistoryPoint& point = m_finding.why->history[index];
    return tr("%1\nObserved: %2\nExpected: %3 (%4)\nMedian of peers: %5")
        .arg(m_history.labels[index], formatNumber(point.estimate.observed, 4),
             formatNumber(point.estimate.expected, 4), rangeOf(point.estimate), formatNumber(point.peers, 4));
}

bool WhyChart::hasPicture() const
{
    return !panels().first.isEmpty() || !panels().second.isEmpty();
}

void WhyChart::paintEvent(QPaintEvent*)
{
    const ChartColours colours(palette());
    QPainter painter(this);
    painter.fillRect(rect(), colours.background);
    if (!hasPicture())
        return drawEmptyState(painter, rect(), m_emptyText, colours);
    painter.end();
    draw(*this);
}

void WhyChart::draw(QPaintDevice& device)
{
    const ChartColours colours(palette());
    const auto [history, parts] = panels();
    QPainter painter(&device);
    painter.setFont(font());
    if (!history.isEmpty())
        drawSeries(painter, m_history, SeriesLayout(m_history, history, font(), colours), colours);
    if (!parts.isEmpty())
        drawParts(painter, parts, m_finding, colours);
}

} // namespace reptile
