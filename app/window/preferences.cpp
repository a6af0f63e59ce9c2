#include "app/window/preferences.h"

#include "translations/languages.h"
#include "widgets/common/settings.h"

namespace reptile
{

void applyPreferences()
{
    applyTheme(preferredTheme());
    installLanguage(preferredLanguage());
}

Theme preferredTheme()
{
    const QString name = setting("theme").toString();
    return name == "dark" ? Theme::Dark : name == "light" ? Theme::Light : Theme::System;
}

void setPreferredTheme(Theme theme)
{
    setSetting("theme", theme == Theme::Dark ? "dark" : theme == Theme::Light ? "light" : "system");
    applyTheme(theme);
}

QString preferredLanguage()
{
    return setting("language").toString();
}

void setPreferredLanguage(const QString& code)
{
    setSetting("language", code);
}

} // namespace reptile
