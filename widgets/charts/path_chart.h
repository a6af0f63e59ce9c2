#pragma once

#include "widgets/charts/chart.h"
#include "widgets/charts/path_figure.h"

namespace reptile
{

/// The path from the total to the selected group, one column of bars for each step. The arrow keys move a
/// cursor, and Enter or Space does what a click does.
class PathChart : public Chart
{
    Q_OBJECT

public:
    explicit PathChart(QWidget* parent = nullptr);

    /// Pass null to clear the chart.
    void setPath(std::shared_ptr<const Path> path);
    const Path* path() const { return m_path.get(); }

    /// In this widget's coordinates; empty for what is not drawn.
    QRect barRect(int step, const QString& key) const;
    QRect headingRect(int step) const;

signals:
    void groupChosen(int step, const reptile::GroupKey& group);
    void splitChosen(int step, const QString& hierarchy);
    /// The user wants to see the groups that have no bar.
    void restRequested(int step);
    /// About the group that has just been chosen.
    void menuRequested(const QPoint& globalPosition);
    /// This part should be scrolled into view.
    void attentionMoved(const QRect& part);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Row -1 is the heading, and the row after the last bar counts the rest.
    struct Spot {
        int column = -1;
        int row = 0;

        bool operator==(const Spot&) const = default;
    };

    bool hasPicture() const override { return m_path != nullptr; }
    void draw(QPaintDevice& device) override;

    void layOut();
    int lastRow(int column) const;
    Spot chosenIn(int column) const;
    Spot spotAt(const QPointF& position) const;
    QRectF rectOf(const Spot& spot) const;
    /// Null for a spot that is no bar.
    const PathBar* barAt(const Spot& spot) const;
    QString describeSpot(const Spot& spot) const;
    void moveCursor(const Spot& spot);
    void activate(const Spot& spot);
    void showSplits(int step);

    std::shared_ptr<const Path> m_path;
    PathLayout m_layout;
    Spot m_cursor;
    Spot m_hovered;
};

} // namespace reptile
