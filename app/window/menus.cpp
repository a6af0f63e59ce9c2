#include "app/window/menus.h"

#include "app/files/recent_files.h"
#include "app/files/remote_consent.h"
#include "app/window/preferences.h"
#include "translations/languages.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/views/help_browser.h"

#include <QCoreApplication>
#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace reptile
{
namespace
{

using Sections = std::initializer_list<QList<QAction*>>;

void fillMenu(QMenu* menu, Sections sections)
{
    for (const QList<QAction*>& section : sections) {
        if (!menu->isEmpty())
            menu->addSeparator();
        menu->addActions(section);
    }
}

QString nativeNameOf(const QString& language)
{
    // QLocale would name the variants of one country: "American English".
    return language == "en" ? "English"
                            : capitalised(QLocale(language).nativeLanguageName().section(' ', 0, 0));
}

} // namespace

Menus::Menus(const WindowParts& parts, QMainWindow& window, QWidget* metricBar, RemoteConsent& consent)
    : Controller(parts), m_consent(consent),
      m_undo(m_document.history().createUndoAction(&window, tr("&Undo"))),
      m_redo(m_document.history().createRedoAction(&window, tr("&Redo")))
{
    for (const auto& [action, name, keys] :
         {std::tuple(m_undo, "undo", QKeySequence::Undo), std::tuple(m_redo, "redo", QKeySequence::Redo)}) {
        action->setObjectName(name);
        action->setIcon(lineIcon(name));
        action->setShortcuts(keys);
        m_actions.workspace->addAction(action);
    }
    addMenus(window);
    addToolBar(window, metricBar);
    on(m_actions.quit, [this] { m_window.close(); });
    on(m_actions.tutorial, [this] { showHelp("tutorial.md"); });
    on(m_actions.windowHelp, [this] { showHelp("window.md"); });
    on(m_actions.about, &Menus::showAbout);
}

void Menus::addMenus(QMainWindow& window)
{
    const Actions& all = m_actions;
    QMenuBar* bar = window.menuBar();
    QMenu* file = bar->addMenu(tr("&File"));
    fillMenu(file, {{all.open, recentMenu(), all.openSample, all.connectDatabase, forgetAction(file)},
                    {all.importSettings, all.reload},
                    {all.save, all.saveAs},
                    {all.exportReport, all.exportScan, all.exportRecords, all.saveChart, all.exportModels},
                    {all.close, all.quit}});
    fillMenu(bar->addMenu(tr("&Edit")), {{m_undo, m_redo},
                                         {all.copyRecords, all.copyChart, all.find},
                                         {all.filter, all.clearFilters},
                                         {all.computedColumns, all.separateKeys},
                                         {all.addAuxiliary, all.addFeature, all.addMap, all.removeMap}});
    fillMenu(bar->addMenu(tr("&Analyse")), {{all.tooHigh, all.tooLow, all.shouldBe, all.editComplaint,
                                             all.clearComplaint, all.scan, all.scanAll},
                                            {all.drill, all.follow, all.back, all.returnToComplaint},
                                            {all.confirm, all.dismiss, all.annotate},
                                            {all.repair, all.repairSet, all.clearRepairs}});
    const QList<QAction*> tabs = m_page.tabActions();
    for (QAction* tab : tabs)
        all.workspace->addAction(tab);
    fillMenu(bar->addMenu(tr("&View")),
             {tabs, {all.enlargeTabs, all.sidePanel, all.nextPane}, {themeMenu(), languageMenu()}});
    fillMenu(bar->addMenu(tr("&Help")), {{all.tutorial, all.windowHelp}, {all.about}});
    window.addAction(all.cancel);
}

void Menus::addToolBar(QMainWindow& window, QWidget* metricBar)
{
    QToolBar* bar = window.addToolBar(tr("Tool bar"));
    bar->setObjectName("toolBar");
    bar->setAccessibleName(bar->windowTitle());
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({18, 18});
    const auto addWithText = [bar](QAction* action) {
        action->setIconText(action->iconText().remove(u'…'));
        bar->addAction(action);
        static_cast<QToolButton*>(bar->widgetForAction(action))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    };
    bar->addActions({m_actions.open, m_actions.save, m_undo, m_redo});
    bar->addSeparator();
    bar->addWidget(metricBar);
    addWithText(m_actions.filter);
    bar->addSeparator();
    addWithText(m_actions.scan);
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    addWithText(m_actions.exportReport);
    bar->addAction(m_actions.sidePanel);
}

QAction* Menus::recentMenu()
{
    auto* menu = new QMenu(tr("Open &recent"), &m_window);
    menu->setObjectName("recentMenu");
    menu->setToolTipsVisible(true);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const QString& path : recentFiles()) {
            QAction* entry = menu->addAction(buttonText(QFileInfo(path).fileName(), 60), this,
                                             [this, path] { emit recentFileChosen(path); });
            entry->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        }
        const bool hasEntries = !menu->isEmpty();
        menu->addSeparator();
        menu->addAction(tr("Clear this list"), this,
                        [this] {
                            clearRecentFiles();
                            emit recentFilesCleared();
                        })
            ->setEnabled(hasEntries);
    });
    return menu->menuAction();
}

QAction* Menus::forgetAction(QMenu* menu)
{
    auto* forget = new QAction(tr("Forget the trusted addresses"), menu);
    forget->setObjectName("forgetAddresses");
    connect(forget, &QAction::triggered, &m_consent, &RemoteConsent::forgetAnswers);
    connect(menu, &QMenu::aboutToShow, this, [this, forget] { forget->setEnabled(m_consent.hasAnswers()); });
    return forget;
}

QAction* Menus::themeMenu()
{
    auto* menu = new QMenu(tr("&Colours"), &m_window);
    auto* choices = new QActionGroup(menu);
    const std::pair<Theme, QString> themes[] = {
        {Theme::System, tr("Same as the desktop")}, {Theme::Light, tr("Light")}, {Theme::Dark, tr("Dark")}};
    for (const auto& [theme, name] : themes) {
        QAction* choice =
            choices->addAction(menu->addAction(name, this, [chosen = theme] { setPreferredTheme(chosen); }));
        choice->setCheckable(true);
        choice->setChecked(theme == preferredTheme());
    }
    return menu->menuAction();
}

QAction* Menus::languageMenu()
{
    auto* menu = new QMenu(tr("&Language"), &m_window);
    auto* choices = new QActionGroup(menu);
    for (const QString& code : QStringList{QString()} + availableLanguages()) {
        const QString name = code.isEmpty() ? tr("Same as the desktop")
                             : code == "en" ? nativeNameOf(code)
                                            : tr("%1 (model-translated)").arg(nativeNameOf(code));
        QAction* choice = choices->addAction(menu->addAction(name, this, [this, code] {
            setPreferredLanguage(code);
            m_notices.post("language", Tone::Accent, tr("The language changes when you next start Reptile."));
        }));
        choice->setCheckable(true);
        choice->setChecked(code == preferredLanguage());
    }
    return menu->menuAction();
}

void Menus::showHelp(const QString& page)
{
    delete m_window.findChild<HelpBrowser*>();
    // Not modal, so that the tutorial can be followed beside the window.
    auto* browser = new HelpBrowser(page, &m_window);
    browser->setAttribute(Qt::WA_DeleteOnClose);
    browser->show();
}

void Menus::showAbout()
{
    const QStringList paragraphs{
        tr("Reptile %1 finds the group behind an aggregate that looks wrong.")
            .arg(QCoreApplication::applicationVersion()),
        tr("It builds on the method of Huang and Wu's paper on Reptile."),
        tr("It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It uses Qt, QCustomPlot and Eigen."),
        tr("The French and Spanish texts are model-translated.")};
    QMessageBox* box = questionBox(&m_window, tr("About Reptile"), paragraphs.join("\n\n"));
    box->setIconPixmap(applicationIcon().pixmap(64));
    box->setStandardButtons(QMessageBox::Close);
    openDialog(box);
}

} // namespace reptile
