#pragma once

#include <QWidget>

namespace reptile
{

class Card;

/// The first screen: a place to drop a file, the sample, and the recent files.
class WelcomePage : public QWidget
{
    Q_OBJECT

public:
    WelcomePage(QAction* open, QAction* openSample, QAction* tutorial, QWidget* parent = nullptr);

    void setRecentFiles(const QStringList& paths);
    void setFilesHovering(bool hovering);

signals:
    void recentFileChosen(const QString& path);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* m_logo;
    Card* m_dropZone;
    QLayout* m_recentRow;
};

} // namespace reptile
