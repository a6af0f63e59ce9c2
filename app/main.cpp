#include "app/window/desktop_requests.h"
#include "app/window/main_window.h"
#include "app/window/preferences.h"
#include "engine/base/tr.h"
#include "translations/languages.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace reptile;

namespace
{

/// Prints and exits for --help and --version.
QStringList filesOnCommandLine()
{
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Finds the group behind an aggregate that looks wrong."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Tr::tr("Data files with the same columns, or a saved analysis."),
                                 "[FILE ...]");
    parser.process(QCoreApplication::arguments());
    return parser.positionalArguments();
}

} // namespace

int main(int argc, char* argv[])
{
    QApplication::setOrganizationName("reptile");
    QApplication::setApplicationName("reptile");
    QApplication::setApplicationDisplayName("Reptile");
    QApplication::setApplicationVersion(REPTILE_VERSION);
    QApplication::setDesktopFileName("reptile");

    // A QApplication aborts without a display, which these do not need.
    if (argc == 2 && QByteArrayList{"-h", "--help", "-v", "--version"}.contains(argv[1])) {
        const QCoreApplication console(argc, argv);
        installLanguage(preferredLanguage());
        filesOnCommandLine();
        return 0;
    }

    const QApplication application(argc, argv);
    applyPreferences();
    const QStringList files = filesOnCommandLine();
    MainWindow window;
#ifdef Q_OS_MACOS
    const DesktopRequests requests([&](const QStringList& sent) { window.openFiles(sent); });
#endif
    window.show();
    window.openFiles(files);
    return QApplication::exec();
}
