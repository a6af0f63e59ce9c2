#pragma once

#include <QPushButton>
#include <QToolButton>

namespace reptile
{

/// A push button that mirrors an action. A primary one is filled: it is the next step on its screen.
class ActionButton : public QPushButton
{
public:
    explicit ActionButton(QAction* action, bool primary = false);

    void setPrimary(bool primary);

protected:
    void actionEvent(QActionEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    bool m_primary;
};

/// Flat, with the action's icon and text.
QToolButton* flatButton(QAction* action);
/// Flat, with only an icon. `name` is its tooltip, and what a screen reader says.
QToolButton* iconButton(const QString& icon, const QString& name);

/// Flat buttons that give up their text when there is no room, and hide with their actions.
/// What is `before` them in the row shrinks only when they have.
QLayout* buttonRow(const QList<QAction*>& actions, const QList<QWidget*>& before = {});

/// Removes all that the layout holds. The widgets are deleted later, since one may be sending a signal.
void clearLayout(QLayout* layout);

} // namespace reptile
