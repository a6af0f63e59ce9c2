#pragma once

#include "widgets/charts/axis_ticks.h"
#include "widgets/charts/axis_window.h"
#include "widgets/charts/chart_data.h"
#include "widgets/charts/chart_header.h"

#include <QRectF>

// Bars or lines over a row of labels. The window and the reports draw them with the same code.
namespace reptile
{

/// A line beside the main one, for comparison.
struct SideLine {
    std::vector<double> values;
    QString name = {};  ///< Empty to leave it out of the legend.
    QColor colour = {}; ///< Invalid for that of peers.
};

struct SeriesFigure {
    QString title;
    QStringList labels;
    std::vector<Estimate> estimates = {}; ///< One for each label, or none when there are only side lines.
    std::vector<int> suspects = {};
    bool asLine = false;
    QString observedName = {}; ///< In the legend, instead of "Observed".
    std::vector<SideLine> sideLines = {};
    /// The value axis fits the main line, and side lines that are far from it run out of the picture.
    bool cropsSideLines = false;
    QString remark = {}; ///< At the end of the legend.
    int selected = -1;
    AxisWindow window = {};

    int count() const { return int(labels.size()); }
    bool isSuspect(int index) const { return std::ranges::count(suspects, index) > 0; }
};

SeriesFigure seriesFigure(const ChartData& data);

/// Where the parts of a figure go.
struct SeriesLayout {
    SeriesLayout() = default;
    SeriesLayout(const SeriesFigure& figure, const QRectF& outline, const QFont& font,
                 const ChartColours& colours);

    double x(double index) const { return area.left() + (index + 0.5 - firstPosition) * slotWidth; }
    /// Within the area, or NaN for an undefined value.
    double y(double value) const;
    QRectF slotRect(int index) const;
    /// Where slots are too narrow to draw, it is the one that stands for those around it.
    int indexAt(double pixelX) const;

    QRectF bounds;
    QRectF area;
    ChartHeader header;
    Extent values;
    double valueStep = 1;
    std::vector<Tick> ticks;
    int first = 0; ///< The visible slots.
    int end = 0;
    double firstPosition = 0;
    double slotWidth = 1;
    int stride = 1;         ///< How many slots share one bar.
    std::vector<int> drawn; ///< For each stride from `first` on, the slot that stands for it.
    double labelWidth = 0;
    bool slantsLabels = false;
    bool wrapsLabels = false; ///< Onto a second line.
};

/// Must be called on the application's thread.
void drawSeries(QPainter& painter, const SeriesFigure& figure, const SeriesLayout& layout,
                const ChartColours& colours);

} // namespace reptile
