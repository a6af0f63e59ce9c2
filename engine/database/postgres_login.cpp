#include "engine/database/postgres_login.h"

#include <QLibrary>
#include <QScopeGuard>

// Qt's driver gives only the text of a failed login. The error's code is in the text only if libpq is told so
// before it connects, so this calls the libpq that the driver has loaded. Linking it would burden every user
// of the engine.

namespace reptile
{
namespace
{

QByteArray loginSetting(const char* name, const QString& value)
{
    if (value.isEmpty())
        return {};
    return ' ' + QByteArray(name) + "='" + value.toUtf8().replace('\\', "\\\\").replace('\'', "\\'") + '\'';
}

bool isRefusedByCode(const QByteArray& settings)
{
#ifdef Q_OS_WIN
    QLibrary libpq("libpq");
#else
    QLibrary libpq("pq", 5);
#endif
    const auto start = reinterpret_cast<void* (*)(const char*)>(libpq.resolve("PQconnectStart"));
    const auto setVerbosity = reinterpret_cast<int (*)(void*, int)>(libpq.resolve("PQsetErrorVerbosity"));
    const auto reconnect = reinterpret_cast<void (*)(void*)>(libpq.resolve("PQreset"));
    const auto message = reinterpret_cast<char* (*)(const void*)>(libpq.resolve("PQerrorMessage"));
    const auto usedPassword =
        reinterpret_cast<int (*)(const void*)>(libpq.resolve("PQconnectionUsedPassword"));
    const auto finish = reinterpret_cast<void (*)(void*)>(libpq.resolve("PQfinish"));
    if (!start || !setVerbosity || !reconnect || !message || !usedPassword || !finish)
        return false;

    void* connection = start(settings.constData());
    const auto close = qScopeGuard([&] { finish(connection); });
    constexpr int verboseErrors = 2; // PQERRORS_VERBOSE
    setVerbosity(connection, verboseErrors);
    // Unlike the start, this waits for the outcome.
    reconnect(connection);
    const QByteArray text = message(connection);
    // invalid_password, or invalid_authorization_specification, which LDAP and PAM give instead.
    return text.contains(":  28P01: ") || (text.contains(":  28000: ") && usedPassword(connection) != 0);
}

} // namespace

bool isPasswordRefusal(const QString& detail, const DatabaseAddress& address, const QString& password,
                       const QString& options)
{
    // The second is libpq's own, and is never translated.
    if (detail.contains("password authentication failed") || detail.contains("no password supplied"))
        return true;
    // libpq puts two spaces between the severity and the words of the server. Without them no server has
    // answered.
    if (!detail.contains(":  "))
        return false;
    return isRefusedByCode(
        QString(options).replace(u';', u' ').toUtf8() + loginSetting("host", address.host) +
        loginSetting("port", QString::number(address.port)) + loginSetting("dbname", address.database) +
        loginSetting("user", address.user) + loginSetting("password", password));
}

} // namespace reptile
