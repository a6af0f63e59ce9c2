#pragma once

#include "engine/table/schema.h"

#include <QTreeWidget>

namespace reptile
{

/// Hierarchies with their levels below them, and last the columns that are in none. Levels and whole
/// hierarchies are moved by dragging, or by the actions of the widget.
class HierarchyEditor : public QTreeWidget
{
    Q_OBJECT

public:
    explicit HierarchyEditor(QWidget* parent = nullptr);

    /// Empty hierarchies stand for the detected ones.
    void start(const std::vector<Hierarchy>& hierarchies);
    /// The user's arrangement stays, without the levels that the schema no longer has.
    void setSchema(const Schema& schema);
    /// Empty while they are as detected.
    std::vector<Hierarchy> hierarchies() const;

    struct Actions {
        QAction* up;
        QAction* down;
        QAction* separate;
        QAction* remove;
        QAction* periods;
        QAction* restore;
    };
    const Actions& commands() const { return m_actions; }

protected:
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;
    bool dropMimeData(QTreeWidgetItem* parent, int index, const QMimeData* mime, Qt::DropAction) override;
    Qt::DropActions supportedDropActions() const override;

private:
    /// A top-level row and a row below it, or -1 for the top-level row itself.
    struct Place {
        int group = -1;
        int level = -1;
    };

    Place placeOf(const QTreeWidgetItem* item) const;
    int unusedGroup() const { return int(m_shown.size()); }
    QString levelAt(Place place) const;
    /// `to` counts rows as they are before the move. A group of -1 is a new hierarchy.
    void moveLevel(Place from, Place to);
    void moveHierarchy(int from, int to);
    void step(int direction);
    void rename(const QTreeWidgetItem* item);
    QString freeName(const QString& wanted) const;
    void arrange(std::vector<Hierarchy> hierarchies, const QString& currentLevel = {});
    void updateActions();

    Schema m_schema;
    std::vector<Hierarchy> m_shown;
    QStringList m_unused;
    bool m_followsDetection = true;
    Actions m_actions{};
};

} // namespace reptile
