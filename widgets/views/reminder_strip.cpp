#include "widgets/views/reminder_strip.h"

#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>

namespace reptile
{

ReminderStrip::ReminderStrip(const QList<QAction*>& actions, QWidget* parent)
    : Card(Tone::Accent, parent), m_label(plainLabel())
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 1, 2, 1);
    row->setSpacing(2);
    row->addWidget(m_label, 1);
    for (QAction* action : actions)
        row->addWidget(flatButton(action));
    hide();
}

void ReminderStrip::setText(const QString& text)
{
    constexpr qsizetype mostCharacters = 200;
    const bool isLong = text.size() > mostCharacters;
    m_text = text;
    m_label->setText(text.left(mostCharacters).replace(u'\n', u' ') + (isLong ? "…" : ""));
    m_label->setToolTip(isLong ? plainToolTip(text) : QString());
    setVisible(!text.isEmpty());
}

void ReminderStrip::resizeEvent(QResizeEvent*)
{
    const bool isNarrow = width() < 36 * fontMetrics().height();
    for (QToolButton* button : findChildren<QToolButton*>()) {
        if (!button->icon().isNull())
            button->setToolButtonStyle(isNarrow ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    }
}

} // namespace reptile
