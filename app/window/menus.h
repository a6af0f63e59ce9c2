#pragma once

#include "app/controllers/controller.h"

class QMainWindow;
class QMenu;

namespace reptile
{

class RemoteConsent;

/// Builds the menu bar and the tool bar, and carries out their commands that concern no analysis.
class Menus : public Controller
{
    Q_OBJECT

public:
    Menus(const WindowParts& parts, QMainWindow& window, QWidget* metricBar, RemoteConsent& consent);

signals:
    void recentFileChosen(const QString& path);
    void recentFilesCleared();

private:
    void addMenus(QMainWindow& window);
    void addToolBar(QMainWindow& window, QWidget* metricBar);
    QAction* recentMenu();
    QAction* forgetAction(QMenu* menu);
    QAction* themeMenu();
    QAction* languageMenu();
    void showHelp(const QString& page);
    void showAbout();

    RemoteConsent& m_consent;
    QAction* m_undo;
    QAction* m_redo;
};

} // namespace reptile
