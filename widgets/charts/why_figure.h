#pragma once

#include "widgets/charts/series_figure.h"

namespace reptile
{

/// The group's history beside its peers. It has no labels when there is no history to show.
SeriesFigure historyFigure(const Finding& finding);

/// One line of the chart that leads from the usual level to the observed value.
struct PartsRow {
    enum class Kind { Start, Step, Expected, Deviation, Observed };

    Kind kind = Kind::Step;
    QString label;
    double from = 0;
    double to = 0;
};

/// With the smallest parts combined so that there are at most `mostRows`, where that is possible.
std::vector<PartsRow> partsRows(const Why& why, int mostRows);
/// The number beside each row. They are rounded so that they add up as shown.
QStringList partsAmounts(const std::vector<PartsRow>& rows);
/// The height in which drawParts() shows this many rows at ease.
double partsHeight(int rows, const QFont& font);
void drawParts(QPainter& painter, const QRectF& bounds, const Finding& finding, const ChartColours& colours);

} // namespace reptile
