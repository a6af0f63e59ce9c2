#include "widgets/views/reminder_strip.h"

#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>

namespace reptile
{

ReminderStrip::ReminderStrip(const QList<QAction*>& actions, QWidget* parent)
    : Card(Tone::Accent, parent), m_label(new ElidedLabel)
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
    m_label->setText(text);
    setVisible(!text.isEmpty());
}

QString ReminderStrip::text() const
{
    return m_label->text();
}

} // namespace reptile
