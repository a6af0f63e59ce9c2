#include "engine/database/database_errors.h"

#include "engine/base/tr.h"

namespace reptile
{
namespace
{

QString shortDetail(const QString& detail)
{
    constexpr qsizetype longest = 400;
    const QString line = detail.simplified();
    return line.size() > longest ? line.left(longest) + u'…' : line;
}

} // namespace

PasswordRefused::PasswordRefused(const DatabaseAddress& address, bool hadPassword)
    : Error(
          (hadPassword
               ? Tr::tr("The server refused the user name or the password of %1.")
               : Tr::tr(
                     "The server needs a password for %1. Type it when asked, or set REPTILE_DATABASE_PASSWORD."))
              .arg(address.account()))
{
}

Error connectionFailed(const DatabaseAddress& address, const QString& detail)
{
    return Error(Tr::tr("Could not connect to %1. Check the address and that the server is running. (%2)")
                     .arg(address.account(), shortDetail(detail)));
}

Error certificateRefused(const DatabaseAddress& address, const QString& detail)
{
    return Error(
        Tr::tr(
            "The certificate of %1 could not be verified, so nothing was sent. Check the host name, or name the file of its authority (sslrootcert=FILE). (%2)")
            .arg(address.account(), shortDetail(detail)));
}

Error connectionLost(const DatabaseAddress& address, const QString& detail)
{
    return Error(Tr::tr("The connection to %1 was lost before the answer was complete. Try again. (%2)")
                     .arg(address.account(), shortDetail(detail)));
}

Error queryTimedOut(const DatabaseAddress& address)
{
    return Error(
        Tr::tr(
            "The query to %1 timed out and was cancelled. Add a filter, or allow more than %n second(s) (timeout=SECONDS in the address).",
            nullptr, address.timeout)
            .arg(address.account()));
}

QString notStoppedMessage(const DatabaseAddress& address, const QString& reason)
{
    return Tr::
        tr("The query to %1 could not be stopped, and may still be running there. Its administrator can end it. (%2)")
            .arg(address.account(), reason);
}

Error queryTimedOutAndRuns(const DatabaseAddress& address, const QString& reason)
{
    return Error(
        Tr::tr("The query timed out. Add a filter, or allow more time (timeout=SECONDS in the address).") +
        u' ' + notStoppedMessage(address, reason));
}

Error refusedAsReadOnly(const DatabaseAddress& address, const QString& detail)
{
    return Error(
        Tr::tr(
            "The server %1 does not read this table with readonly = 1, which rules out views over table functions such as url, s3 or remote. Ask for a profile with readonly = 2, or copy the rows into a table. (%2)")
            .arg(address.account(), shortDetail(detail)));
}

Error queryRefused(const DatabaseAddress& address, const QString& detail)
{
    return Error(Tr::tr("The server %1 could not answer: %2").arg(address.account(), shortDetail(detail)));
}

Error shardMissing(const DatabaseAddress& address, const QString& detail)
{
    return Error(
        Tr::tr(
            "A shard behind %1 does not answer. No result is shown, because its rows would be missing. Try again when it is back. (%2)")
            .arg(address.account(), shortDetail(detail)));
}

Error unreadableAnswer()
{
    return Error(Tr::tr(
        "The answer of the server cannot be read. Check that the address names the right kind of server and its port."));
}

Error answerTooLarge()
{
    return Error(
        Tr::tr("The answer of the server is larger than 2 GiB. Add a filter, or choose coarser levels."));
}

} // namespace reptile
