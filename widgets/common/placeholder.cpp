#include "widgets/common/placeholder.h"

#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace reptile
{

Placeholder::Placeholder(QWidget* content, QWidget* parent)
    : QStackedWidget(parent), m_message(mutedLabel()), m_buttonRow(new QHBoxLayout)
{
    // A dark theme's tabs are a grey on which faint text cannot be read.
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_message->setAlignment(Qt::AlignCenter);
    m_buttonRow->setAlignment(Qt::AlignHCenter);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(40, 8, 40, 8);
    layout->setSpacing(10);
    layout->addStretch();
    layout->addWidget(m_message);
    layout->addLayout(m_buttonRow);
    layout->addStretch();
    addWidget(content);
    addWidget(page);

    m_busyDelay.setSingleShot(true);
    m_busyDelay.setInterval(250);
    connect(&m_busyDelay, &QTimer::timeout, this, [this] { showMessage(tr("Working…")); });
}

void Placeholder::showContent()
{
    m_busyDelay.stop();
    setCurrentIndex(0);
}

void Placeholder::showMessage(const QString& text, QAction* nextStep)
{
    m_busyDelay.stop();
    m_message->setText(withoutFlags(text));
    if (std::exchange(m_nextStep, nextStep) != nextStep) {
        clearLayout(m_buttonRow);
        if (nextStep)
            m_buttonRow->addWidget(new ActionButton(nextStep));
    }
    setCurrentIndex(1);
}

void Placeholder::showBusy()
{
    if (!m_busyDelay.isActive())
        m_busyDelay.start();
}

QString Placeholder::message() const
{
    return currentIndex() == 0 ? QString() : m_message->text();
}

QScrollArea* scrolling(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

} // namespace reptile
