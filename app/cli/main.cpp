#include "app/cli/commands.h"
#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/project/export.h"
#include "translations/languages.h"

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
            exportFindings(*outcome.report, path);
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
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(REPTILE_VERSION);
    return int(reptile::cli::runAndReportFailure());
}
