#pragma once

#include "widgets/common/card.h"

class QHBoxLayout;
class QLabel;

namespace reptile
{

/// The card above the chart: what is being looked at, what Reptile makes of it, and what to do next.
class ComplaintBar : public Card
{
    Q_OBJECT

public:
    struct Steps {
        QString prompt = {}; ///< A question that the buttons answer.
        QList<QAction*> buttons = {};
        QAction* primary = nullptr;
        QList<QAction*> asides = {}; ///< Flat, at the far end.

        bool operator==(const Steps&) const = default;
    };

    explicit ComplaintBar(QWidget* parent = nullptr);

    void setContent(Tone tone, const QString& title, const QString& text, const Steps& steps);

    QString title() const;
    QString text() const;

protected:
    void resizeEvent(QResizeEvent*) override { fitAsides(); }

private:
    void fitAsides();

    QLabel* m_title;
    QLabel* m_text;
    QHBoxLayout* m_stepRow;
    Steps m_steps;
};

} // namespace reptile
