#include "app/window/main_window.h"
#include "app/window/preferences.h"
#include "engine/base/tr.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char* argv[])
{
    using namespace reptile;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("reptile");
    QApplication::setApplicationName("reptile");
    QApplication::setApplicationDisplayName("Reptile");
    QApplication::setApplicationVersion(REPTILE_VERSION);
    QApplication::setDesktopFileName("reptile");
    applyPreferences();

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Finds the group behind an aggregate that looks wrong."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Tr::tr("Data files with the same columns, or a saved analysis."),
                                 "[FILE ...]");
    parser.process(application);

    MainWindow window;
    window.show();
    window.openFiles(parser.positionalArguments());
    return QApplication::exec();
}
