#include "widgets/charts/path_chart.h"

#include "engine/project/result_text.h"
#include "widgets/charts/chart_data.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QToolTip>

namespace reptile
{

PathChart::PathChart(QWidget* parent) : Chart(parent)
{
    setAccessibleName(tr("The path from the total to the selected group"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
}

void PathChart::setPath(std::shared_ptr<const Path> path)
{
    if (path == m_path)
        return;
    m_path = std::move(path);
    constexpr int fewestBars = 3;
    setMinimumSize(m_path ? QSizeF(pathWidth(*m_path, font()), pathHeight(fewestBars, font())).toSize()
                          : QSize(0, 0));
    layOut();
    if (m_cursor.column >= 0)
        emit attentionMoved((rectOf(m_cursor) | m_layout.columns.back().heading).toRect());
}

QRect PathChart::barRect(int step, const QString& key) const
{
    for (int row = 0; step < std::ssize(m_layout.columns) && barAt({step, row}); ++row) {
        if (barAt({step, row})->key == key)
            return rectOf({step, row}).toRect();
    }
    return {};
}

QRect PathChart::headingRect(int step) const
{
    return step < std::ssize(m_layout.columns) ? rectOf({step, -1}).toRect() : QRect();
}

void PathChart::layOut()
{
    m_layout =
        m_path ? PathLayout(*m_path, 0, int(m_path->steps.size()), rect(), font(), ChartColours(palette()))
               : PathLayout();
    m_hovered = {};
    m_cursor = m_layout.columns.empty() ? Spot() : chosenIn(0);
    for (int column = 1; column < std::ssize(m_layout.columns); ++column) {
        if (const PathBar* bar = barAt(chosenIn(column)); bar && bar->isChosen)
            m_cursor = chosenIn(column);
    }
    setAccessibleDescription(describeSpot(m_cursor));
    update();
}

int PathChart::lastRow(int column) const
{
    return int(m_layout.columns[column].rows.size()) - (m_layout.columns[column].rest.isEmpty() ? 1 : 0);
}

PathChart::Spot PathChart::chosenIn(int column) const
{
    for (Spot spot{column, 0}; barAt(spot); ++spot.row) {
        if (barAt(spot)->priority == 0)
            return spot;
    }
    return {column, -1};
}

PathChart::Spot PathChart::spotAt(const QPointF& position) const
{
    for (int column = 0; column < std::ssize(m_layout.columns); ++column) {
        for (int row = -1; row <= lastRow(column); ++row) {
            if (rectOf({column, row}).contains(position))
                return {column, row};
        }
    }
    return {};
}

QRectF PathChart::rectOf(const Spot& spot) const
{
    if (spot.column < 0)
        return {};
    const PathLayout::Column& column = m_layout.columns[spot.column];
    return spot.row < 0 ? column.heading : barAt(spot) ? column.rows[spot.row].rect : column.rest;
}

const PathBar* PathChart::barAt(const Spot& spot) const
{
    if (spot.column < 0 || spot.row < 0 || spot.row >= std::ssize(m_layout.columns[spot.column].rows))
        return nullptr;
    return &m_path->steps[spot.column].bars[m_layout.columns[spot.column].rows[spot.row].bar];
}

QString PathChart::describeSpot(const Spot& spot) const
{
    if (spot.column < 0)
        return {};
    const PathStep& step = m_path->steps[spot.column];
    const PathBar* bar = barAt(spot);
    if (!bar)
        return spot.row < 0 ? chartTitle(step.metric, step.split.level) + '\n' +
                                  tr("Click for the other ways to split.")
                            : tr("Click to see all groups.");
    QStringList lines{describe(bar->where), tr("Observed: %1").arg(formatNumber(bar->estimate.observed, 4))};
    if (!std::isnan(bar->estimate.expected))
        lines << tr("Expected: %1 (%2)").arg(formatNumber(bar->estimate.expected, 4), rangeOf(bar->estimate));
    if (bar->suspicious)
        lines << tr("Suspicious");
    return lines.join('\n');
}

void PathChart::moveCursor(const Spot& spot)
{
    m_cursor = spot;
    setAccessibleDescription(describeSpot(spot));
    emit attentionMoved(rectOf(spot).toRect());
    update();
}

void PathChart::activate(const Spot& spot)
{
    if (spot.column < 0)
        return;
    moveCursor(spot);
    if (const PathBar* bar = barAt(spot))
        emit groupChosen(spot.column, GroupKey(bar->where));
    else if (spot.row < 0)
        showSplits(spot.column);
    else
        emit restRequested(spot.column);
}

void PathChart::showSplits(int step)
{
    auto* menu = new QMenu(this);
    menu->setObjectName("splitMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const PathSplit& split : m_path->steps[step].splits) {
        const QString name = chartLabel(split.level).replace('&', "&&");
        QAction* choice = menu->addAction(split.hasCulprit ? tr("%1 (has a suspect)").arg(name) : name);
        choice->setCheckable(true);
        choice->setChecked(split.hierarchy == m_path->steps[step].split.hierarchy);
        if (choice->isChecked())
            menu->setActiveAction(choice);
        connect(choice, &QAction::triggered, this, [this, step, shown = m_path, hierarchy = split.hierarchy] {
            if (shown == m_path)
                emit splitChosen(step, hierarchy);
        });
    }
    menu->popup(mapToGlobal(headingRect(step).bottomLeft()));
}

bool PathChart::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), preformattedToolTip(describeSpot(spotAt(help->pos()))), this);
        return true;
    }
    case QEvent::Resize:
    case QEvent::FontChange:
    case QEvent::PaletteChange:
        layOut();
        break;
    case QEvent::Leave:
        m_hovered = {};
        update();
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void PathChart::draw(QPaintDevice& device)
{
    QPainter painter(&device);
    painter.setFont(font());
    drawPath(painter, *m_path, m_layout, ChartColours(palette()), false);
}

void PathChart::paintEvent(QPaintEvent*)
{
    const ChartColours colours(palette());
    QPainter painter(this);
    painter.fillRect(rect(), colours.background);
    if (!m_path)
        return;
    painter.fillRect(rectOf(m_hovered), withOpacity(colours.text, 0.08));
    drawPath(painter, *m_path, m_layout, colours, true);
    if (hasFocus() && m_cursor.column >= 0) {
        painter.setPen(QPen(colours.text, 1, Qt::DotLine));
        painter.drawRect(rectOf(m_cursor).adjusted(-2, -2, 2, 1));
    }
}

void PathChart::mouseMoveEvent(QMouseEvent* event)
{
    const Spot spot = spotAt(event->position());
    if (std::exchange(m_hovered, spot) == spot)
        return;
    setCursor(spot.column < 0 ? Qt::ArrowCursor : Qt::PointingHandCursor);
    update();
}

void PathChart::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        activate(spotAt(event->position()));
}

void PathChart::mouseDoubleClickEvent(QMouseEvent* event)
{
    // Its first click has chosen the group, and may have moved the bars.
    if (barAt(spotAt(event->position())))
        emit menuRequested(event->globalPosition().toPoint());
}

void PathChart::contextMenuEvent(QContextMenuEvent* event)
{
    const Spot spot = event->reason() == QContextMenuEvent::Mouse ? spotAt(event->pos()) : m_cursor;
    if (!barAt(spot))
        return event->ignore();
    const QPoint position = mapToGlobal(rectOf(spot).center().toPoint());
    activate(spot);
    emit menuRequested(position);
}

void PathChart::keyPressEvent(QKeyEvent* event)
{
    if (m_cursor.column < 0 || (event->modifiers() & (Qt::ControlModifier | Qt::AltModifier)))
        return QWidget::keyPressEvent(event);
    const auto [column, row] = m_cursor;
    const int lastColumn = int(m_layout.columns.size()) - 1;
    switch (event->key()) {
    case Qt::Key_Up:
        return moveCursor({column, std::max(row - 1, -1)});
    case Qt::Key_Down:
        return moveCursor({column, std::min(row + 1, lastRow(column))});
    case Qt::Key_Left:
        return moveCursor(chosenIn(std::max(column - 1, 0)));
    case Qt::Key_Right:
        return moveCursor(chosenIn(std::min(column + 1, lastColumn)));
    case Qt::Key_Home:
        return moveCursor(chosenIn(0));
    case Qt::Key_End:
        return moveCursor(chosenIn(lastColumn));
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space:
        return activate({column, row});
    default:
        QWidget::keyPressEvent(event);
    }
}

} // namespace reptile
