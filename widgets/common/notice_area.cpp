#include "widgets/common/notice_area.h"

#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/labels.h"

#include <QAccessible>
#include <QBoxLayout>

namespace reptile
{

NoticeArea::NoticeArea(QWidget* parent) : QWidget(parent)
{
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(8, 6, 8, 0);
    rows->setSpacing(4);
    hide();
}

void NoticeArea::post(const QString& topic, Tone tone, const QString& message,
                      const std::vector<Choice>& choices)
{
    if (text(topic) == message)
        return;
    withdraw(topic);

    auto* card = new Card(tone);
    card->setObjectName(topic + "Notice");
    card->setAccessibleName(message);
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(10, 3, 4, 3);
    if (tone == Tone::Problem || tone == Tone::Suspect) {
        auto* sign = new QLabel;
        sign->setPixmap(lineIcon("warning", tone).pixmap(QSize(18, 18), devicePixelRatioF()));
        row->addWidget(sign);
    }
    QLabel* label = plainLabel(withoutFlags(message));
    label->setObjectName("message");
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    row->addWidget(label, 1);
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.text);
        connect(button, &QPushButton::clicked, this, [this, topic, act = choice.act] {
            withdraw(topic);
            act();
        });
        row->addWidget(button);
    }
    QToolButton* close = iconButton("close", tr("Close this message"));
    connect(close, &QToolButton::clicked, this, [this, topic] {
        withdraw(topic);
        emit closed(topic);
    });
    row->addWidget(close);

    layout()->addWidget(card);
    m_notices[topic] = {message, card};
    show();
    QAccessibleEvent alert(card, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void NoticeArea::withdraw(const QString& topic)
{
    const auto notice = m_notices.extract(topic);
    if (!notice)
        return;
    notice.mapped().card->hide();
    notice.mapped().card->setObjectName({});
    notice.mapped().card->deleteLater();
    setVisible(!m_notices.empty());
}

QString NoticeArea::text(const QString& topic) const
{
    const auto notice = m_notices.find(topic);
    return notice == m_notices.end() ? QString() : notice->second.text;
}

} // namespace reptile
