#pragma once

#include "engine/explain/complaint.h"

#include <QWidget>

#include <optional>

namespace reptile
{

/// What all charts of groups share: selection, complaints, tooltips, zoom and the empty state. They follow
/// the widget's palette. Arrows, Home and End select; Enter complains; +, - and 0 or the wheel zoom; dragging
/// pans.
class GroupChart : public QWidget
{
    Q_OBJECT

public:
    /// Shown while there is nothing to draw. It should say what to do next.
    void setEmptyText(const QString& text);
    /// Whether one click complains, which is the default, or only selects and leaves that to a double click.
    void setComplainOnClick(bool complain);

    /// Where a group is drawn, in this widget's coordinates.
    std::optional<QPoint> positionOf(const GroupKey& group) const;

public slots:
    /// Marks the group, or the one that contains it, and brings it into view. Emits nothing. A group that the
    /// chart does not hold clears the mark. The choice outlasts new data.
    void setSelectedGroup(const reptile::GroupKey& group);
    void resetZoom();

signals:
    /// The user chose a group with the mouse or the arrow keys.
    void groupSelected(const reptile::GroupKey& group);
    /// A click, the context menu or Enter. `likely` is the side on which the group lies from its expected
    /// value, or else from the other groups.
    void complaintRequested(const reptile::GroupKey& group, reptile::Direction likely,
                            const QPoint& globalPosition);

protected:
    explicit GroupChart(QWidget* parent);
};

} // namespace reptile
