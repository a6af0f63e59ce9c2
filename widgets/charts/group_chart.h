#pragma once

#include "widgets/charts/axis_window.h"
#include "widgets/charts/chart.h"
#include "widgets/charts/chart_colours.h"
#include "widgets/charts/chart_data.h"

#include <QPixmap>

#include <optional>

namespace reptile
{

/// What all charts of groups share: selection, complaints, tooltips, zoom and the empty state. They follow
/// the widget's palette. Arrows, Home and End select; Enter complains; +, - and 0 or the wheel zoom; dragging
/// pans.
class GroupChart : public Chart
{
    Q_OBJECT

public:
    /// Shown while there is nothing to draw. It should say what to do next.
    void setEmptyText(const QString& text);
    /// Whether one click complains, which is the default, or only selects and leaves that to a double click.
    void setComplainOnClick(bool complain);

    /// Where a group is drawn, in this widget's coordinates. Nothing when it is out of view.
    std::optional<QPoint> positionOf(const GroupKey& group) const;

    QSize sizeHint() const override { return {480, 240}; }
    QSize minimumSizeHint() const override { return {160, 100}; }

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
    void zoomChanged(const reptile::ChartZoom& zoom);

protected:
    explicit GroupChart(QWidget* parent);

    // A chart numbers its items from 0, and -1 stands for none.
    virtual int itemCount() const = 0;
    virtual ChartGroup item(int index) const = 0;
    virtual int itemOf(const GroupKey& group) const = 0;
    virtual int itemAt(const QPointF& position) const = 0;
    /// It lies outside the plot area when the item is out of view.
    virtual QRectF itemRect(int index) const = 0;
    /// Where an arrow key leads from `index`, which may be -1.
    virtual int itemBeside(int index, const QPoint& step) const = 0;
    /// The observed values with which an item is naturally compared.
    virtual std::vector<double> peersOf(int index) const = 0;
    /// Captions and values for the tooltip.
    using Details = std::vector<std::pair<QString, QString>>;
    virtual Details detailsOf(int index) const;

    virtual QString title() const = 0;
    /// Computes the geometry for the present data, size, zoom and selection. Only called with items.
    virtual void layOut() = 0;
    virtual QRectF plotArea() const = 0;
    /// How many times each axis can be magnified.
    virtual QSizeF largestZoom() const = 0;
    virtual ChartZoom initialZoom() const { return {}; }
    virtual void drawHover(QPainter& painter, int index) const;
    bool hasPicture() const override { return itemCount() > 0 && !plotArea().isEmpty(); }

    void refresh();
    /// For new data. `keepZoom` suits data with the same groups as before.
    void restart(bool keepZoom);
    void setZoom(const ChartZoom& zoom);
    const ChartZoom& zoom() const { return m_zoom; }
    const GroupKey& selectedGroup() const { return m_selected; }
    ChartColours colours() const { return ChartColours(palette()); }

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int itemUnder(const QPointF& position) const;
    void choose(int index);
    void complain(int index, const QPoint& position);
    void reveal(int index);
    void zoomBy(double factor, const QPointF& anchor);
    void panBy(const QPointF& pixels);
    void setHovered(int index);
    void announce();
    QString toolTipOf(int index) const;
    void drawScrollMarks(QPainter& painter) const;

    QString m_emptyText;
    bool m_complainOnClick = true;
    GroupKey m_selected;
    ChartZoom m_zoom;
    QPixmap m_picture; ///< Null when it is to be drawn again.
    int m_hovered = -1;
    std::optional<QPointF> m_grip; ///< Where the button went down, or where the drag last was.
    bool m_isDragging = false;
};

} // namespace reptile
