#pragma once

#include <QColor>
#include <QPalette>

namespace reptile
{

/// The colours of all charts, for a light or a dark palette. They stay apart under colour blindness.
struct ChartColours {
    explicit ChartColours(const QPalette& palette);

    /// Dark on white, whatever the window's palette.
    static ChartColours forPaper();

    bool isDark = false;
    QColor background;
    QColor text;
    QColor faintText;
    QColor grid;
    QColor observed;
    QColor bar;        ///< Paler than `observed`, so that the expected range shows on it.
    QColor suspicious; ///< Also marks the culprit outside charts.
    QColor selected;
    QColor expected;
    QColor range;
    QColor peers;
    QList<QColor> series; ///< For several lines at once. None is that of `suspicious`.
};

QColor withOpacity(QColor colour, double opacity);

} // namespace reptile
