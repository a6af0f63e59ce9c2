#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;

namespace reptile
{

/// What the window shows while it opens a file.
class LoadingPage : public QWidget
{
    Q_OBJECT

public:
    explicit LoadingPage(QAction* cancel, QWidget* parent = nullptr);

    void setTitle(const QString& title);
    /// `fraction` is negative when it is unknown.
    void setProgress(const QString& stage, double fraction);

private:
    QLabel* m_title;
    QLabel* m_stage;
    QProgressBar* m_bar;
};

} // namespace reptile
