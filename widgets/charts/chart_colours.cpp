#include "widgets/charts/chart_colours.h"

namespace reptile
{

// Blue against orange is the pair that all common kinds of colour blindness keep apart.
ChartColours::ChartColours(const QPalette& palette)
    : isDark(palette.color(QPalette::Base).lightness() < 128), background(palette.color(QPalette::Base)),
      text(palette.color(QPalette::Active, QPalette::Text))
{
    const auto pick = [this](QRgb onLight, QRgb onDark) { return QColor(isDark ? onDark : onLight); };
    faintText = pick(0x5c686e, 0xa3adb2);
    grid = pick(0xe6eaec, 0x353a3f);
    observed = pick(0x1f6f9c, 0x6cb8e6);
    bar = pick(0x8fbcd6, 0x3f7496);
    suspicious = pick(0xd96a0b, 0xf08f3c);
    selected = pick(0x0f6b63, 0x58c4b4);
    expected = pick(0x28343a, 0xeef2f4);
    range = withOpacity(observed, isDark ? 0.22 : 0.15);
    peers = pick(0xaab3b8, 0x697278);
    series = {observed,
              pick(0x009e73, 0x3cc79f),
              pick(0xb0559a, 0xe09ccb),
              pick(0x56b4e9, 0xbfe3f7),
              pick(0x9a8500, 0xe6d95a),
              pick(0x332288, 0x8f86e0)};
}

ChartColours ChartColours::forPaper()
{
    QPalette palette;
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, QColor(0x1d2529));
    return ChartColours(palette);
}

QColor withOpacity(QColor colour, double opacity)
{
    colour.setAlphaF(float(opacity));
    return colour;
}

} // namespace reptile
