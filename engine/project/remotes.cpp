#include "engine/project/remotes.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/database/address.h"

#include <QRegularExpression>
#include <QUrl>

namespace reptile
{
namespace
{

/// Nothing for an address that cannot be read, and so cannot be connected to.
std::optional<DatabaseAddress> databaseOf(const Analysis& analysis)
{
    if (analysis.source.database.isEmpty())
        return std::nullopt;
    try {
        return DatabaseAddress::fromUrl(analysis.source.database);
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// One word of ASCII, since spaces, line breaks and look-alike letters could disguise the name.
QString undisguised(const QString& name, qsizetype longest)
{
    const QString word = QString::fromLatin1(QUrl::toPercentEncoding(name, "@:$\\"));
    return word.size() > longest ? word.left(longest) + u'…' : word;
}

QString shownHost(const QString& host)
{
    constexpr qsizetype longestHostName = 253; // In DNS, so a name that is cut short leads nowhere.
    const QString ascii = QString::fromLatin1(QUrl::toAce(host));
    return undisguised(ascii.isEmpty() ? host.toLower() : ascii, longestHostName);
}

Remote serverAt(const DatabaseAddress& address)
{
    constexpr qsizetype longestUserName = 63; // In PostgreSQL. A longer one would crowd out the host.
    const QString host = shownHost(address.host);
    const QString kind = address.kind == ServerKind::ClickHouse ? "ClickHouse" : "PostgreSQL";
    const QString port = QString::number(address.port);
    QString description =
        address.user.isEmpty()
            ? Tr::tr("The %1 server %2, port %3, as the default user.").arg(kind, host, port)
            : Tr::tr("The %1 server %2, port %3, as the user “%4”.")
                  .arg(kind, host, port, undisguised(address.user, longestUserName));
    if (!address.usesTls && !isLoopback(address.host))
        description += u' ' + Tr::tr("The connection is not encrypted.");

    DatabaseAddress account = address;
    account.database.clear();
    account.timeout = DatabaseAddress::defaultTimeout;
    account.maxGroups = DatabaseAddress::defaultMaxGroups;
    return {host, description, account.toUrl()};
}

Remote shareOn(const QString& name)
{
    const QString host = shownHost(name);
    return {host, Tr::tr("A network folder on %1, with your login on this computer.").arg(host),
            "//" + name.toLower()};
}

} // namespace

std::vector<Remote> remotesOf(const Analysis& analysis, const QString& analysisPath)
{
    std::vector<Remote> remotes;
    if (const std::optional<DatabaseAddress> address = databaseOf(analysis))
        remotes.push_back(serverAt(*address));
    QStringList known{QString(), networkHostOf(analysisPath)};
    for (const QString& file : filesReadBy(analysis)) {
        const QString host = networkHostOf(file);
        if (known.contains(host, Qt::CaseInsensitive))
            continue;
        known << host;
        remotes.push_back(shareOn(host));
    }
    return remotes;
}

QString networkHostOf(const QString& path)
{
    // After \\?\, \\.\ or \??\ comes a drive, UNC\host, or a device that can also lead to the network.
    static const QRegularExpression device(R"(\A(?://[?.]|/\?\?)/+(.*))",
                                           QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression drive(R"(\A[A-Za-z]:(/|\z))");
    const QString slashed = QString(path).replace(u'\\', u'/');
    const QRegularExpressionMatch match = device.match(slashed);
    if (!match.hasMatch())
        return slashed.startsWith("//") ? slashed.section(u'/', 0, 0, QString::SectionSkipEmpty) : QString();
    const QString rest = match.captured(1);
    if (rest.split(u'/').contains(".."))
        return rest;
    if (rest.startsWith("UNC/", Qt::CaseInsensitive))
        return rest.section(u'/', 1, 1, QString::SectionSkipEmpty);
    return drive.match(rest).hasMatch() ? QString() : rest;
}

QStringList filesReadBy(const Analysis& analysis)
{
    QStringList files = analysis.source.files;
    for (const AuxiliarySpec& auxiliary : analysis.auxiliaries)
        files << auxiliary.file;
    if (!analysis.map.file.isEmpty())
        files << analysis.map.file;
    if (const auto address = databaseOf(analysis); address && !address->certificateFile.isEmpty())
        files << address->certificateFile;
    return files;
}

} // namespace reptile
