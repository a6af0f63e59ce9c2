#include "widgets/common/buttons.h"

#include "widgets/common/labels.h"
#include "widgets/common/theme.h"

#include <QActionEvent>
#include <QLayout>
#include <QStyleOptionButton>
#include <QStylePainter>

namespace reptile
{

ActionButton::ActionButton(QAction* action, bool primary) : m_primary(primary)
{
    setObjectName(action->objectName() + "Button");
    addAction(action);
    connect(this, &QPushButton::clicked, action, &QAction::trigger);
}

void ActionButton::setPrimary(bool primary)
{
    m_primary = primary;
    update();
}

void ActionButton::actionEvent(QActionEvent* event)
{
    if (event->type() == QEvent::ActionRemoved)
        return;
    const QAction* action = event->action();
    setText(action->iconText());
    setIcon(action->icon());
    setToolTip(action->toolTip() == action->iconText() ? QString() : action->toolTip());
    setEnabled(action->isEnabled());
    setCheckable(action->isCheckable());
    setChecked(action->isChecked());
}

void ActionButton::paintEvent(QPaintEvent* event)
{
    if (!m_primary || !isEnabled())
        return QPushButton::paintEvent(event);

    QStylePainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor fill = toneColour(Tone::Accent, palette());
    const QColor ink = palette().color(QPalette::HighlightedText);
    painter.setPen(Qt::NoPen);
    painter.setBrush(isDown() ? fill.darker(120) : underMouse() ? fill.lighter(112) : fill);
    painter.drawRoundedRect(rect(), 3, 3);
    if (hasFocus()) {
        painter.setPen(QPen(ink, 1, Qt::DotLine));
        painter.drawRoundedRect(QRectF(rect()).adjusted(2.5, 2.5, -2.5, -2.5), 2, 2);
    }

    QStyleOptionButton option;
    initStyleOption(&option);
    option.palette.setColor(QPalette::ButtonText, ink);
    if (!icon().isNull())
        option.icon = icon().pixmap(iconSize(), devicePixelRatioF(), QIcon::Selected);
    painter.drawControl(QStyle::CE_PushButtonLabel, option);
}

QToolButton* flatButton(QAction* action)
{
    auto* button = new QToolButton;
    button->setObjectName(action->objectName() + "Button");
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly
                                                       : Qt::ToolButtonTextBesideIcon);
    return button;
}

QToolButton* iconButton(const QString& icon, const QString& name)
{
    auto* button = new QToolButton;
    button->setIcon(lineIcon(icon));
    button->setAutoRaise(true);
    button->setToolTip(plainToolTip(name));
    button->setAccessibleName(name);
    return button;
}

void clearLayout(QLayout* layout)
{
    while (const QLayoutItem* item = layout->takeAt(0)) {
        if (QWidget* widget = item->widget()) {
            widget->hide();
            widget->deleteLater();
        }
        delete item;
    }
}

} // namespace reptile
