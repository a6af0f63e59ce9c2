#include "tests/app/window_driver.h"

#include "app/window/preferences.h"
#include "widgets/charts/group_chart.h"
#include "widgets/common/groups.h"
#include "widgets/common/notice_area.h"
#include "widgets/common/settings.h"
#include "widgets/views/complaint_bar.h"
#include "widgets/views/findings_view.h"
#include "widgets/views/group_tree.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>
#include <QSettings>
#include <QTest>
#include <QTreeView>

namespace reptile::testing
{

void isolateUserData(const QTemporaryDir& folder)
{
    awaitSettings();
    QCoreApplication::setOrganizationName("reptile-tests");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    qputenv("XDG_DATA_HOME", QFile::encodeName(folder.filePath("data")));
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.filePath("settings"));
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, folder.filePath("settings"));
    QLocale::setDefault(QLocale("en_GB"));
    setPreferredLanguage("en");
    applyPreferences();
}

WindowDriver::WindowDriver()
{
    m_window.setWindowState(Qt::WindowNoState);
    m_window.resize(1366, 740);
    m_window.show();
    require(QTest::qWaitForWindowActive(&m_window), "an active window");
}

void WindowDriver::settle()
{
    // Queued calls start further jobs, so the window must be idle for several turns in a row.
    int idleTurns = 0;
    const bool isIdle =
        QTest::qWaitFor([&] { return (idleTurns = m_window.isBusy() ? 0 : idleTurns + 1) > 3; }, 300'000);
    require(isIdle, "an idle window");
}

void WindowDriver::trigger(const QString& action)
{
    require(find<QAction>(action).isEnabled(), "an enabled action " + action);
    find<QAction>(action).trigger();
    finishStep();
}

void WindowDriver::drop(QWidget& target, const QStringList& files)
{
    QList<QUrl> urls;
    for (const QString& file : files)
        urls << QUrl::fromLocalFile(file);
    QMimeData dragged;
    dragged.setUrls(urls);
    const QPoint position = target.mapTo(&m_window, target.rect().center());
    QDragEnterEvent enter(position, Qt::CopyAction, &dragged, Qt::LeftButton, {});
    QDropEvent release(position, Qt::CopyAction, &dragged, Qt::LeftButton, {});
    // The window finds the widget under the pointer, as it does for a real drop.
    QCoreApplication::sendEvent(m_window.windowHandle(), &enter);
    QCoreApplication::sendEvent(m_window.windowHandle(), &release);
    finishStep();
}

void WindowDriver::click(const QString& text)
{
    const QWidget* front = dialog() ? static_cast<QWidget*>(dialog()) : &m_window;
    for (QAbstractButton* button : front->findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->isEnabled() && button->text().remove('&') == text) {
            QTest::mouseClick(button, Qt::LeftButton);
            return finishStep();
        }
    }
    require(false, "an enabled button " + text);
}

void WindowDriver::press(QKeyCombination keys)
{
    QWidget* target =
        QApplication::activePopupWidget() ? QApplication::activePopupWidget() : QApplication::focusWidget();
    QTest::keyClick(target ? target : &m_window, keys.key(), keys.keyboardModifiers());
    finishStep();
}

void WindowDriver::type(const QString& text)
{
    require(QApplication::focusWidget(), "a widget with the focus");
    QTest::keyClicks(QApplication::focusWidget(), text);
    finishStep();
}

void WindowDriver::choose(const QString& comboBox, const QString& text)
{
    auto& box = find<QComboBox>(comboBox);
    const int index = box.findText(text);
    require(index >= 0, "the choice " + text);
    box.setCurrentIndex(index);
    emit box.activated(index);
    finishStep();
}

void WindowDriver::choosePath(const QString& path)
{
    auto& files = find<QFileDialog>();
    files.findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog&>(files).accept();
    finishStep();
}

void WindowDriver::clickGroup(GroupChart& chart, const GroupKey& group)
{
    chart.repaint();
    const std::optional<QPoint> position = chart.positionOf(group);
    require(position && chart.isVisible(), "the group " + describe(group));
    QTest::mouseClick(m_window.windowHandle(), Qt::LeftButton, {}, chart.mapTo(&m_window, *position));
    finishStep();
}

void WindowDriver::clickItem(QAbstractItemView& view, const QModelIndex& index)
{
    require(index.isValid() && view.isVisible(), "the item in " + view.accessibleName());
    view.scrollTo(index);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(index).center());
    finishStep();
}

QModelIndex WindowDriver::treeRow(int hierarchy, const QStringList& path)
{
    const GroupTreeModel& model = page().tree->model();
    for (qsizetype depth = 0; depth < path.size(); ++depth) {
        find<QTreeView>("groupTree").expand(model.indexOf({hierarchy, path.first(depth)}));
        settle();
    }
    return model.indexOf({hierarchy, path});
}

void WindowDriver::clickTreeRow(int hierarchy, const QStringList& path)
{
    clickItem(find<QTreeView>("groupTree"), treeRow(hierarchy, path));
}

void WindowDriver::showTab(Tab tab)
{
    page().showTab(tab);
    finishStep();
}

QDialog* WindowDriver::dialog()
{
    return qobject_cast<QDialog*>(QApplication::activeModalWidget());
}

QString WindowDriver::notice(const QString& topic)
{
    return find<NoticeArea>().text(topic);
}

QString WindowDriver::headline()
{
    return page().complaintBar->title() + '\n' + page().complaintBar->text();
}

QStringList WindowDriver::ranking()
{
    const FindingsModel& model = page().findings->model();
    const auto drill = workspace().drill();
    QStringList keys;
    for (int row = 0; drill && row < model.rowCount(); ++row)
        keys << keyAt(model.groupAt(row), drill->attribute).value_or(QString());
    return keys;
}

QStringList WindowDriver::suspects()
{
    QStringList keys;
    for (const GroupKey& suspect : workspace().suspects())
        keys << keyAt(suspect, workspace().drill()->attribute).value_or(QString());
    return keys;
}

void WindowDriver::require(bool isThere, const QString& what)
{
    if (!isThere)
        throw std::runtime_error("Could not find " + what.toStdString());
}

void WindowDriver::finishStep()
{
    if (!m_waits)
        return;
    settle();
    // Without a window manager nothing hands the focus back when a dialog closes.
    if (!dialog() && !QApplication::activePopupWidget() && !QApplication::activeWindow() &&
        m_window.isVisible()) {
        m_window.activateWindow();
        settle();
    }
}

} // namespace reptile::testing
