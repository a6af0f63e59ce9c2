#pragma once

#include "widgets/common/theme.h"

namespace reptile
{

/// Applies the theme and the language that the user has chosen. Call it before the first window is made.
void applyPreferences();

Theme preferredTheme();
/// Takes effect at once.
void setPreferredTheme(Theme theme);

/// Empty for that of the desktop.
QString preferredLanguage();
/// Takes effect at the next start.
void setPreferredLanguage(const QString& code);

} // namespace reptile
