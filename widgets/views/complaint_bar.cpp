#include "widgets/views/complaint_bar.h"

#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>

namespace reptile
{

ComplaintBar::ComplaintBar(QWidget* parent)
    : Card(Tone::Plain, parent), m_title(headingLabel({}, 1.12)), m_text(plainLabel()),
      m_stepRow(new QHBoxLayout)
{
    setAccessibleName(tr("Complaint"));
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setAlignment(Qt::AlignTop);
    // Room for two lines keeps the chart still while the text changes.
    m_text->setMinimumHeight(2 * m_text->fontMetrics().lineSpacing() + 2);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 8, 8, 8);
    column->setSpacing(4);
    column->addWidget(m_title);
    column->addWidget(m_text);
    column->addLayout(m_stepRow);
    m_stepRow->setSpacing(6);
}

void ComplaintBar::setContent(Tone tone, const QString& title, const QString& text, const Steps& steps)
{
    setTone(tone);
    m_title->setText(title);
    m_text->setText(withoutFlags(text));
    setAccessibleDescription(title + '\n' + text);
    if (std::exchange(m_steps, steps) == steps)
        return;

    const bool hadFocus = isAncestorOf(window()->focusWidget());
    clearLayout(m_stepRow);
    QWidget* previous = this;
    const auto add = [&](QWidget* widget) {
        m_stepRow->addWidget(widget);
        // Shown at once, so that the card is never laid out without its buttons.
        widget->show();
        setTabOrder(std::exchange(previous, widget), widget);
    };
    if (!steps.prompt.isEmpty()) {
        // It gives way before the buttons do.
        auto* prompt = new ElidedLabel;
        prompt->setText(steps.prompt);
        prompt->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        prompt->setMaximumWidth(prompt->sizeHint().width() + 2);
        add(prompt);
        m_stepRow->setStretch(0, 1);
    }
    for (QAction* action : steps.buttons) {
        auto* button = new ActionButton(action, action == steps.primary);
        button->setMinimumWidth(40);
        button->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        add(button);
        if (hadFocus && action == steps.buttons.first())
            button->setFocus();
    }
    m_stepRow->addStretch();
    for (QAction* action : steps.asides) {
        QToolButton* button = flatButton(action);
        button->setMinimumWidth(26);
        button->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        add(button);
    }
}

QString ComplaintBar::title() const
{
    return m_title->text();
}

QString ComplaintBar::text() const
{
    return m_text->text();
}

} // namespace reptile
