#pragma once

#include "widgets/common/card.h"

class QLabel;

namespace reptile
{

/// A sentence that stays for as long as something, such as a filter, changes all the numbers.
class ReminderStrip : public Card
{
    Q_OBJECT

public:
    ReminderStrip(const QList<QAction*>& actions, QWidget* parent = nullptr);

    /// Empty text hides the strip.
    void setText(const QString& text);
    QString text() const { return m_text; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QLabel* m_label;
    QString m_text;
};

} // namespace reptile
