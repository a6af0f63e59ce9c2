#pragma once

#include "app/controllers/workspace.h"
#include "app/window/main_window.h"
#include "widgets/views/workspace_page.h"

#include <QAbstractItemView>
#include <QCoreApplication>
#include <QEvent>
#include <QTemporaryDir>

namespace reptile
{
class GroupChart;
}

namespace reptile::testing
{

/// Keeps settings, the sample and recovery copies in the folder, and away from the user's own.
void isolateUserData(const QTemporaryDir& folder);

/// Uses a real window as a person would. Each step waits until the window has nothing left to do, and throws
/// std::runtime_error when what it looks for is not there.
class WindowDriver
{
public:
    WindowDriver();

    MainWindow& window() { return m_window; }
    WorkspacePage& page() { return find<WorkspacePage>(); }
    Workspace& workspace() { return m_window.workspace(); }
    const Analysis& analysis() { return m_window.document().analysis(); }

    template <typename Object>
    Object& find(const QString& name = {})
    {
        // Widgets that were replaced linger until the event loop deletes them.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        Object* object = m_window.findChild<Object*>(name);
        require(object, QString("the %1 %2").arg(Object::staticMetaObject.className(), name));
        return *object;
    }

    void settle();
    /// For benchmarks and random tests, which carry on while jobs run.
    void setWaiting(bool waiting) { m_waits = waiting; }

    void trigger(const QString& action);
    void drop(QWidget& target, const QStringList& files);
    /// The visible button with this text, in the dialog that is in front or else in the window.
    void click(const QString& text);
    void press(QKeyCombination keys);
    void type(const QString& text);
    /// In the combo box of this name.
    void choose(const QString& comboBox, const QString& text);
    /// Answers the file dialog that is open.
    void choosePath(const QString& path);
    void clickGroup(GroupChart& chart, const GroupKey& group);
    void clickItem(QAbstractItemView& view, const QModelIndex& index);
    /// The row of the tree under the hierarchy with this index, which it expands on the way.
    QModelIndex treeRow(int hierarchy, const QStringList& path);
    void clickTreeRow(int hierarchy, const QStringList& path);
    void showTab(Tab tab);

    /// Null when none is open.
    QDialog* dialog();
    QString notice(const QString& topic);
    /// The card's title and text.
    QString headline();
    /// The keys of the findings, best first.
    QStringList ranking();
    QStringList suspects();

private:
    static void require(bool isThere, const QString& what);
    void finishStep();

    MainWindow m_window;
    bool m_waits = true;
};

} // namespace reptile::testing
