#pragma once

#include "widgets/models/group_tree_model.h"

#include <QTimer>
#include <QWidget>

class QLineEdit;
class QTreeView;

namespace reptile
{

/// The tree of hierarchies with its search box. It remembers what is expanded while rows come and go.
class GroupTree : public QWidget
{
    Q_OBJECT

public:
    explicit GroupTree(QWidget* parent = nullptr);

    GroupTreeModel& model() { return m_model; }
    TreeArrangement arrangement() const;

    /// Starts afresh, and says so, unless these are the roots already.
    bool setRoots(const std::vector<GroupTreeModel::Root>& roots);
    void setBranch(const TreeBranch& branch);
    /// Selects the row, opening the way to it as its ancestors' children arrive. Emits nothing.
    void setCurrent(const TreePlace& place);
    void focusSearch();

signals:
    void arrangementChanged();
    /// By Enter in the search box.
    void matchRequested(const QString& search);
    void placeSelected(const reptile::TreePlace& place);
    /// By a double click or Enter.
    void placeActivated(const reptile::TreePlace& place);
    void menuRequested(const QPoint& globalPosition);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void setUpView();
    void announceSelection();
    void restoreExpansion(const QModelIndex& parent);
    void revealCurrent();

    GroupTreeModel m_model;
    QLineEdit* m_search;
    QTreeView* m_view;
    QTimer m_typingPause;
    std::vector<TreePlace> m_expanded;
    std::vector<bool> m_arrived; ///< For each hierarchy, whether its groups have been listed.
    TreePlace m_current;
    bool m_currentIsRevealed = true;
    bool m_updating = false;
};

} // namespace reptile
