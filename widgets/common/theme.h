#pragma once

#include <QIcon>
#include <QPalette>

namespace reptile
{

enum class Theme { System, Light, Dark };

/// Sets the application's style and palette. System is light or dark as the desktop was at the start.
void applyTheme(Theme theme);

/// What a surface or a mark means. Colour never carries that meaning alone.
enum class Tone { Plain, Accent, Suspect, Problem };

/// For text and lines.
QColor toneColour(Tone tone, const QPalette& palette);
/// For the surface behind ordinary text.
QColor toneSurface(Tone tone, const QPalette& palette);

/// A line icon from resources/icons, which takes its colour from the palette whenever it is drawn.
QIcon lineIcon(const QString& name, Tone tone = Tone::Plain);
QIcon applicationIcon();

} // namespace reptile
