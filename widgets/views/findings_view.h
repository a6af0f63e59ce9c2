#pragma once

#include "widgets/models/findings_model.h"

#include <QWidget>

class QLabel;
class QListView;

namespace reptile
{

/// A list of findings, under a line of text and above the buttons that act on the selected one.
class FindingsView : public QWidget
{
    Q_OBJECT

public:
    FindingsView(const QString& accessibleName, const QList<QAction*>& actions, QWidget* parent = nullptr);

    FindingsModel& model() { return m_model; }
    void setCaption(const QString& text);
    /// Emits nothing. A group that is not listed clears the selection.
    void setSelectedGroup(const GroupKey& group);

signals:
    void rowSelected(int row);
    /// By a double click or Enter.
    void rowActivated(int row);
    void menuRequested(const QPoint& globalPosition);

private:
    FindingsModel m_model;
    QLabel* m_caption;
    QListView* m_list;
    bool m_updating = false;
};

} // namespace reptile
