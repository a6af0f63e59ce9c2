#include "widgets/views/complaint_bar.h"

#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"
#include "widgets/common/tight_layouts.h"

#include <QBoxLayout>

namespace reptile
{

ComplaintBar::ComplaintBar(QWidget* parent)
    : Card(Tone::Plain, parent), m_title(headingLabel({}, 1.12)), m_text(plainLabel()),
      m_stepRow(new WrappingRow)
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
    column->addWidget(m_text, 1);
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
        QLabel* prompt = plainLabel(steps.prompt);
        prompt->setWordWrap(false);
        add(prompt);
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
        button->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        add(button);
    }
    fitAsides();
}

void ComplaintBar::fitAsides()
{
    const bool isNarrow = width() < 30 * fontMetrics().height();
    for (QToolButton* aside : findChildren<QToolButton*>())
        aside->setToolButtonStyle(isNarrow ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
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
