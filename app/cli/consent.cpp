#include "app/cli/consent.h"

#include "engine/base/terminal.h"
#include "engine/base/tr.h"
#include "engine/project/analysis_file.h"
#include "engine/project/remotes.h"

namespace reptile::cli
{
namespace
{

std::vector<Remote> remotesFromFile(const Request& request, Analysis analysis)
{
    const QString saved = request.operands().value(0);
    if (!isAnalysisFile(saved))
        return {};
    // The user has typed the other data files and these auxiliary ones.
    if (request.operands().size() > 1)
        analysis.source = {};
    const QStringList typed = request.values("aux");
    std::erase_if(analysis.auxiliaries,
                  [&](const AuxiliarySpec& table) { return typed.contains(table.file); });
    return remotesOf(analysis, saved);
}

bool isYes(const QString& answer)
{
    //: The answers that mean yes, separated by spaces. The English ones always do.
    const QStringList words = Tr::tr("y yes").split(u' ') + QStringList{"y", "yes"};
    return words.contains(answer.trimmed(), Qt::CaseInsensitive);
}

} // namespace

std::vector<Note> confirmRemotes(const Request& request, const Analysis& analysis, const Console& console)
{
    std::vector<Note> warnings;
    for (const Remote& remote : remotesFromFile(request, analysis)) {
        if (request.values("trust").contains(remote.host, Qt::CaseInsensitive))
            continue;
        if (!hasTerminal()) {
            const QString message = Tr::tr(
                "Connecting to an address from the saved analysis, which may be sent your password. %1 If you trust it, add --trust %2.");
            warnings.push_back({"address-from-file", message.arg(remote.description, remote.host)});
            continue;
        }
        const QStringList question{
            Tr::tr("The saved analysis reads from another place, which may be sent your password:"),
            "  " + remote.description, Tr::tr("Connect? [y/N]") + u' '};
        if (!isYes(readTypedLine(question.join(u'\n'), console.job())))
            throw Error(Tr::tr("Nothing was sent to %1. To connect without being asked, add --trust %1.")
                            .arg(remote.host));
    }
    console.warn(warnings);
    return warnings;
}

} // namespace reptile::cli
