#pragma once

#include "widgets/charts/chart.h"
#include "widgets/charts/series_figure.h"

namespace reptile
{

/// The picture of a Why: the group's history beside its peers, and the parts of its expected value.
/// The sentences are left to the caller.
class WhyChart : public Chart
{
    Q_OBJECT

public:
    explicit WhyChart(QWidget* parent = nullptr);

    /// A finding without a Why clears the chart.
    void setFinding(const Finding& finding);
    void setEmptyText(const QString& text);

    QSize sizeHint() const override { return {600, 220}; }
    QSize minimumSizeHint() const override { return {200, 100}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    bool hasPicture() const override;
    void draw(QPaintDevice& device) override;
    /// Of the history and of the parts. Either is empty when it has nothing to show.
    std::pair<QRectF, QRectF> panels() const;
    QString toolTipAt(const QPoint& position) const;

    Finding m_finding;
    SeriesFigure m_history;
    QString m_emptyText;
};

} // namespace reptile
