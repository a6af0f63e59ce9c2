#include "app/cli/commands.h"
#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/project/write_guard.h"
#include "translations/languages.h"
#include "widgets/report/report.h"

#include <QApplication>

namespace reptile::cli
{
namespace
{

/// The value of --language, which is needed before the flags are read because their messages are translated.
QString languageIn(const QStringList& arguments)
{
    QString language;
    for (qsizetype index = 1; index < arguments.size(); ++index) {
        if (arguments[index] == "--language")
            language = arguments.value(index + 1);
        else if (arguments[index].startsWith("--language="))
            language = arguments[index].section('=', 1);
    }
    return language;
}

bool mayDrawReport(int argc, char** argv)
{
    return std::any_of(argv + 1, argv + argc, [](const char* argument) {
        const QByteArray name = QByteArray(argument).toLower();
        return name.endsWith(".pdf") || name.endsWith(".html") || name.endsWith(".htm");
    });
}

/// Charts need fonts and a QApplication, which takes a while to start. Nothing else does.
std::unique_ptr<QCoreApplication> startApplication(int& argc, char** argv)
{
    if (!mayDrawReport(argc, argv))
        return std::make_unique<QCoreApplication>(argc, argv);
#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS)
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Outside a desktop session Qt warns about a runtime folder that is of no use here.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("QStandardPaths:"))
            printError(message);
    });
#endif
    return std::make_unique<QApplication>(argc, argv);
}

ExitStatus runProgram()
{
    const QStringList arguments = QCoreApplication::arguments();
    installLanguage(languageIn(arguments));
    const Request request(arguments);
    if (const QString information = request.information(); !information.isEmpty()) {
        print(information);
        return ExitStatus::Done;
    }
    setThreadCount(std::min(request.count("threads", threadCount(), 1), 1024));

    const Console console(request.has("quiet"));
    const Outcome outcome = run(request, console);
    if (outcome.report) {
        for (const QString& path : request.values("report")) {
            writeReport(*outcome.report, path);
            console.inform(wroteMessage(path));
        }
    }
    return outcome.status;
}

ExitStatus runAndReportFailure()
{
    try {
        return runProgram();
    } catch (const UsageError& error) {
        printError(error.message() + ' ' + Tr::tr("See reptile-cli --help."));
        return ExitStatus::WrongUsage;
    } catch (const Cancelled&) {
        printError(Tr::tr("Interrupted."));
        return ExitStatus::Interrupted;
    } catch (const WouldOverwrite& error) {
        printError(error.message() + ' ' + Tr::tr("Write somewhere else, or add --overwrite."));
    } catch (const std::bad_alloc&) {
        printError(
            Tr::tr("There is not enough memory. Close other programs, or analyse a part of the data."));
    } catch (const std::exception& error) {
        printError(QString::fromUtf8(error.what()));
    }
    return ExitStatus::Unusable;
}

} // namespace
} // namespace reptile::cli

int main(int argc, char** argv)
{
    const auto application = reptile::cli::startApplication(argc, argv);
    QCoreApplication::setApplicationVersion(REPTILE_VERSION);
    return int(reptile::cli::runAndReportFailure());
}
