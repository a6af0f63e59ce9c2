#pragma once

#include <QColor>
#include <QPalette>

namespace reptile
{

/// The colours of all charts, for a light or a dark palette. They stay apart under colour blindness.
struct ChartColours {
    explicit ChartColours(const QPalette& palette);

    bool isDark = false;
    QColor background;
    QColor text;
    QColor faintText;
    QColor grid;
    QColor observed;
    QColor suspicious; ///< Also marks the culprit outside charts.
    QColor selected;
    QColor expected;
    QColor range;
    QColor peers;
};

} // namespace reptile
