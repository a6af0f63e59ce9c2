#pragma once

#include "engine/base/number_format.h"

#include <QAbstractItemModel>

#include <memory>

namespace reptile
{

/// A row of the tree: a hierarchy, and the keys that lead down from its top.
struct TreePlace {
    int hierarchy = -1;
    QStringList path = {};

    bool operator==(const TreePlace&) const = default;
};

struct TreeRow {
    QString key;
    double rows = undefined;
    double value = undefined;
    double share = undefined;  ///< Of the parent.
    bool leadsToMatch = false; ///< What the user searches for lies further down.
};

/// A group and its children, already searched and sorted.
struct TreeBranch {
    TreePlace place;
    TreeRow total = {};
    std::vector<TreeRow> children = {};
    int omitted = 0;      ///< Children beyond those that a tree can usefully list.
    QString problem = {}; ///< Why the children could not be had.
};

/// The hierarchies, each with its groups below it. It asks for a group's children when they are first shown.
class GroupTreeModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    enum Column { NameColumn, ValueColumn, ShareColumn, ColumnCount };
    enum Role { ShareRole = Qt::UserRole, SuspectRole, LeadsToMatchRole };

    struct Root {
        QString name;
        QStringList levels;

        bool operator==(const Root&) const = default;
    };

    explicit GroupTreeModel(QObject* parent = nullptr);
    ~GroupTreeModel() override;

    /// Starts afresh, and says so, unless these are the roots already.
    bool setRoots(const std::vector<Root>& roots);
    /// Rows that stay keep their own children, and their state in the view.
    void setBranch(const TreeBranch& branch);
    /// `shareMeaning` completes the tooltips; it takes the share as %1.
    void setCaptions(const QString& valueTitle, const QString& metric, const QString& shareMeaning);
    /// What narrows each hierarchy's numbers, such as the selected year; empty for nothing.
    void setContexts(const QStringList& contexts);
    void setMarks(const std::vector<TreePlace>& selected, const std::vector<TreePlace>& suspects);

    /// Invalid while the row is not loaded.
    QModelIndex indexOf(const TreePlace& place) const;
    /// The hierarchy is -1 for a row that is no group.
    TreePlace placeOf(const QModelIndex& index) const;
    /// The groups whose children are wanted, and are missing or out of date. Parents come first.
    std::vector<TreePlace> pendingPlaces(int hierarchy) const;
    void markOutOfDate(int hierarchy);
    /// Removes the numbers that are out of date, when no others will come.
    void blankOutOfDate(int hierarchy);
    /// Forgets the children, so that they are asked for again when they are next shown.
    void unload(const QModelIndex& index);

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& index) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    bool hasChildren(const QModelIndex& parent = {}) const override;
    bool canFetchMore(const QModelIndex& parent) const override;
    void fetchMore(const QModelIndex& parent) override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    /// pendingPlaces() has grown. Answer with setBranch().
    void childrenRequested();

private:
    struct Node;

    Node* nodeAt(const QModelIndex& index) const;
    std::vector<Node*> requestedNodes(int hierarchy) const;
    void removeChildren(const QModelIndex& parent);
    void announceRow(const QModelIndex& index);
    void announceChildren(const QModelIndex& parent);
    QString nameOf(const Node& node) const;
    QString valueOf(const Node& node) const;
    QString toolTipOf(const Node& node) const;

    std::unique_ptr<Node> m_top;
    std::vector<Root> m_roots;
    QStringList m_contexts;
    QString m_valueTitle;
    QString m_metric;
    QString m_shareMeaning;
    std::vector<TreePlace> m_selected;
    std::vector<TreePlace> m_suspects;
};

/// How the user wants the tree's groups listed.
struct TreeArrangement {
    QString search = {};
    int sortColumn = GroupTreeModel::NameColumn;
    Qt::SortOrder order = Qt::AscendingOrder;

    bool operator==(const TreeArrangement&) const = default;
};

} // namespace reptile
