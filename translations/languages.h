#pragma once

#include <QStringList>

namespace reptile
{

/// The codes of the languages that Reptile speaks, such as "fr".
QStringList availableLanguages();

/// Translates Reptile's and Qt's own text from now on, and returns the code of the language. Without a code,
/// or with an unknown one, it takes the user's preferred language, or else English. English needs this call
/// too, for its plural forms. The format of numbers stays that of the user's locale.
QString installLanguage(const QString& code = {});

} // namespace reptile
