#include "translations/languages.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace reptile
{
namespace
{

const QLatin1String catalogueFolder(":/translations");
const QLatin1String cataloguePrefix("reptile_");
const QLatin1String installedName("reptile-language");

QString chooseLanguage(const QString& wanted)
{
    const QStringList available = availableLanguages();
    for (const QString& name : QStringList{wanted} + QLocale::system().uiLanguages()) {
        QString code = name.section('-', 0, 0).section('_', 0, 0).toLower();
        if (available.contains(code))
            return code;
    }
    return "en";
}

void installCatalogue(const QString& name, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(installedName);
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QStringList availableLanguages()
{
    QStringList codes;
    for (const QFileInfo& file : QDir(catalogueFolder).entryInfoList({cataloguePrefix + "*.qm"}))
        codes << file.baseName().mid(cataloguePrefix.size());
    return codes;
}

QString installLanguage(const QString& code)
{
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(installedName));
    QString language = chooseLanguage(code);
    // Numbers and dates follow a language that was chosen against the desktop's.
    if (language != chooseLanguage({}))
        QLocale::setDefault(QLocale(language));
    installCatalogue("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue(cataloguePrefix + language, catalogueFolder);
    return language;
}

} // namespace reptile
