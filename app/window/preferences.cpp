#include "app/window/preferences.h"

#include "translations/languages.h"

#include <QSettings>

namespace reptile
{

void applyPreferences()
{
    applyTheme(preferredTheme());
    installLanguage(preferredLanguage());
}

Theme preferredTheme()
{
    const QString name = QSettings().value("theme").toString();
    return name == "dark" ? Theme::Dark : name == "light" ? Theme::Light : Theme::System;
}

void setPreferredTheme(Theme theme)
{
    QSettings().setValue("theme", theme == Theme::Dark ? "dark" : theme == Theme::Light ? "light" : "system");
    applyTheme(theme);
}

QString preferredLanguage()
{
    return QSettings().value("language").toString();
}

void setPreferredLanguage(const QString& code)
{
    QSettings().setValue("language", code);
}

} // namespace reptile
