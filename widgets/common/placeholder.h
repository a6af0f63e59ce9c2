#pragma once

#include <QStackedWidget>
#include <QTimer>

class QLabel;
class QScrollArea;

namespace reptile
{

/// Shows its content, or in its place a message that says why there is none and what to do next.
class Placeholder : public QStackedWidget
{
    Q_OBJECT

public:
    explicit Placeholder(QWidget* content, QWidget* parent = nullptr);

    void showContent();
    void showMessage(const QString& text, QAction* nextStep = nullptr);
    /// Leaves what is shown for a moment, so that a quick answer replaces it without a flicker.
    void showBusy();

    /// Empty while the content is shown.
    QString message() const;

private:
    QLabel* m_message;
    QLayout* m_buttonRow;
    QAction* m_nextStep = nullptr;
    QTimer m_busyDelay;
};

/// Gives the content all its room, and scroll bars only when that is less than it needs.
QScrollArea* scrolling(QWidget* content);

} // namespace reptile
