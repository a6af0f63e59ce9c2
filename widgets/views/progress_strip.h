#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace reptile
{

QProgressBar* progressBar(int width);
/// A negative fraction is unknown, and makes the bar run to and fro.
void showFraction(QProgressBar& bar, double fraction);

/// What the worker is doing, with Cancel. Quick jobs never show it.
class ProgressStrip : public QWidget
{
    Q_OBJECT

public:
    explicit ProgressStrip(QAction* cancel, QWidget* parent = nullptr);

    void setBusy(bool busy);
    /// `fraction` is negative when it is unknown.
    void setProgress(const QString& stage, double fraction);

private:
    QLabel* m_stage;
    QProgressBar* m_bar;
    QTimer m_delay;
};

} // namespace reptile
