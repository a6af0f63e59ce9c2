#include "widgets/common/buttons.h"

#include "widgets/common/labels.h"
#include "widgets/common/theme.h"
#include "widgets/common/tight_layouts.h"

#include <QActionEvent>
#include <QBoxLayout>
#include <QStyleOptionButton>
#include <QStylePainter>

namespace reptile
{
namespace
{

/// Where it has less room than it wants, it shows only its icon, or else shortens its text.
class FlatButton : public QToolButton
{
    void paintEvent(QPaintEvent*) override
    {
        QStyleOptionToolButton option;
        initStyleOption(&option);
        const int missing = sizeHint().width() - width();
        if (missing > 0 && !icon().isNull())
            option.toolButtonStyle = Qt::ToolButtonIconOnly;
        QStylePainter(this).drawComplexControl(QStyle::CC_ToolButton, option);
    }
};

} // namespace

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

void ActionButton::paintEvent(QPaintEvent*)
{
    constexpr int spareWidth = 4;
    QStylePainter painter(this);
    QStyleOptionButton option;
    initStyleOption(&option);
    if (const int missing = sizeHint().width() - width(); missing > spareWidth) {
        const int room = option.fontMetrics.horizontalAdvance(option.text) - missing + spareWidth;
        option.text = option.fontMetrics.elidedText(option.text, Qt::ElideRight, room, Qt::TextShowMnemonic);
    }
    if (!m_primary || !isEnabled())
        return painter.drawControl(QStyle::CE_PushButton, option);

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

    option.palette.setColor(QPalette::ButtonText, ink);
    if (!icon().isNull())
        option.icon = icon().pixmap(iconSize(), devicePixelRatioF(), QIcon::Selected);
    painter.drawControl(QStyle::CE_PushButtonLabel, option);
}

QToolButton* flatButton(QAction* action)
{
    auto* button = new FlatButton;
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

QLayout* buttonRow(const QList<QAction*>& actions, const QList<QWidget*>& before)
{
    auto* buttons = new ShrinkingRow;
    buttons->setContentsMargins(before.isEmpty() ? 2 : 8, 2, 2, 2);
    buttons->setSpacing(before.isEmpty() ? 2 : 4);
    for (QWidget* widget : before)
        buttons->addWidget(widget);
    if (!before.isEmpty())
        buttons->addStretch();
    for (QAction* action : actions) {
        QToolButton* button = flatButton(action);
        button->setMinimumWidth(26);
        button->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        buttons->addWidget(button);
        button->setHidden(!action->isVisible());
        QObject::connect(action, &QAction::visibleChanged, button,
                         [action, button] { button->setVisible(action->isVisible()); });
    }
    if (before.isEmpty())
        buttons->addStretch();
    return buttons;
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
