#include "widgets/common/tight_layouts.h"

#include <QToolButton>

namespace reptile
{

bool isLow(const QWidget& widget)
{
    constexpr int fewestLines = 38;
    return widget.window()->height() < fewestLines * widget.fontMetrics().height();
}

QSize WrappingRow::minimumSize() const
{
    return {0, sizeHint().height()};
}

std::vector<QRect> WrappingRow::placesWithin(int width) const
{
    const QMargins margins = contentsMargins();
    const int room = width - margins.left() - margins.right();
    const int lineHeight = sizeHint().height() - margins.top() - margins.bottom();
    std::vector<QRect> places(count());
    QPoint next;
    for (int index = 0; index < count(); ++index) {
        if (itemAt(index)->isEmpty())
            continue;
        const int wanted = std::min(itemAt(index)->sizeHint().width(), room);
        if (next.x() > 0 && next.x() + wanted > room)
            next = {0, next.y() + lineHeight + spacing() / 2};
        places[index] = {next + QPoint(margins.left(), margins.top()), QSize(wanted, lineHeight)};
        next.rx() += wanted + spacing();
    }
    return places;
}

int WrappingRow::heightForWidth(int width) const
{
    int height = sizeHint().height();
    for (const QRect& place : placesWithin(width))
        height = std::max(height, place.y() + place.height() + contentsMargins().bottom());
    return height;
}

void WrappingRow::setGeometry(const QRect& rect)
{
    QHBoxLayout::setGeometry(rect);
    if (sizeHint().width() <= rect.width())
        return;
    const std::vector<QRect> places = placesWithin(rect.width());
    for (int index = 0; index < count(); ++index)
        itemAt(index)->setGeometry(places[index].translated(rect.topLeft()));
}

void ShrinkingRow::setGeometry(const QRect& rect)
{
    QHBoxLayout::setGeometry(rect);
    int excess = sizeHint().width() - rect.width();
    if (excess <= 0)
        return;
    std::vector<int> widths(count());
    for (int index = count() - 1; index >= 0; --index) {
        const QLayoutItem* item = itemAt(index);
        const int spare = item->sizeHint().width() - item->minimumSize().width();
        // A button has either its whole text or only its icon.
        const bool isButton = qobject_cast<QToolButton*>(item->widget());
        const int given = excess <= 0 ? 0 : isButton ? spare : std::min(spare, excess);
        widths[index] = item->sizeHint().width() - given;
        excess -= given;
    }
    QRect place = rect.marginsRemoved(contentsMargins());
    for (int index = 0; index < count(); ++index) {
        if (itemAt(index)->isEmpty())
            continue;
        place.setWidth(widths[index]);
        itemAt(index)->setGeometry(place);
        place.translate(widths[index] + spacing(), 0);
    }
}

} // namespace reptile
