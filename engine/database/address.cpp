#include "engine/database/address.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"

#include <QHostAddress>
#include <QUrlQuery>

namespace reptile
{
namespace
{

int wholeOption(const QString& name, const QString& value, int most)
{
    const int number = value.toInt();
    if (number < 1 || number > most)
        throw Error(
            Tr::tr("In the database address, %1 must be a whole number from 1 to %2.").arg(name).arg(most));
    return number;
}

void applyOptions(const QUrlQuery& options, DatabaseAddress& address)
{
    std::optional<bool> usesTls;
    for (const auto& [name, value] : options.queryItems(QUrl::FullyDecoded)) {
        if (name == "sslmode" && (value == "verify-full" || value == "disable"))
            usesTls = value != "disable";
        else if (name == "sslmode")
            throw Error(Tr::tr(
                "In the database address, sslmode must be verify-full or disable, because certificates are always verified. To trust a private authority, add sslrootcert=FILE."));
        else if (name == "sslrootcert")
            address.certificateFile = value;
        else if (name == "timeout")
            address.timeout = wholeOption(name, value, DatabaseAddress::longestTimeout);
        else if (name == "max_groups")
            address.maxGroups = wholeOption(name, value, DatabaseAddress::highestMaxGroups);
        else
            throw Error(Tr::tr(
                "The database address has an unknown option. Choose from sslmode, sslrootcert, timeout and max_groups."));
    }
    address.usesTls = usesTls.value_or(!isLoopback(address.host) || !address.certificateFile.isEmpty());
}

} // namespace

DatabaseAddress DatabaseAddress::fromUrl(const QString& url)
{
    const QUrl parts(url.trimmed());
    const bool isClickHouse = parts.scheme() == "clickhouse";
    const bool isKnown = isClickHouse || parts.scheme() == "postgresql" || parts.scheme() == "postgres";
    // A slash or a number sign in a password moves the rest of it, with the @, into these parts.
    const bool isMisplaced = parts.hasFragment() || parts.path(QUrl::FullyEncoded).contains(u'@');
    if (!parts.isValid() || !isKnown || parts.host().isEmpty() || parts.port() == 0 || isMisplaced)
        throw Error(Tr::tr(
            "The database address must have the form postgresql://user@host:port/database or clickhouse://user@host:port/database."));
    if (!parts.password().isEmpty() || QUrlQuery(parts).hasQueryItem("password"))
        throw Error(Tr::tr(
            "Leave the password out of the database address. Type it when asked, or set REPTILE_DATABASE_PASSWORD."));

    DatabaseAddress address{.kind = isClickHouse ? ServerKind::ClickHouse : ServerKind::PostgreSql,
                            .host = parts.host(),
                            .user = parts.userName(),
                            .database = parts.path().mid(1)};
    applyOptions(QUrlQuery(parts), address);
    address.port = parts.port(defaultPort(address.kind, address.usesTls));
    return address;
}

QString DatabaseAddress::toUrl() const
{
    const auto encoded = [](const QString& text, const char* kept = "") {
        return QString::fromLatin1(QUrl::toPercentEncoding(text, kept));
    };
    QStringList options;
    if (usesTls != (!isLoopback(host) || !certificateFile.isEmpty()))
        options << (usesTls ? "sslmode=verify-full" : "sslmode=disable");
    if (!certificateFile.isEmpty())
        options << "sslrootcert=" + encoded(certificateFile, "/:");
    if (timeout != defaultTimeout)
        options << "timeout=" + QString::number(timeout);
    if (maxGroups != defaultMaxGroups)
        options << "max_groups=" + QString::number(maxGroups);

    DatabaseAddress escaped = *this;
    escaped.user = encoded(user);
    escaped.host = encoded(host, ":");
    return (kind == ServerKind::ClickHouse ? "clickhouse://" : "postgresql://") + escaped.account() + u'/' +
           encoded(database) + (options.isEmpty() ? QString() : u'?' + options.join(u'&'));
}

QString DatabaseAddress::account() const
{
    return (user.isEmpty() ? QString() : user + u'@') + (host.contains(u':') ? u'[' + host + u']' : host) +
           u':' + QString::number(port);
}

int defaultPort(ServerKind kind, bool usesTls)
{
    if (kind == ServerKind::PostgreSql)
        return 5432;
    return usesTls ? 8443 : 8123;
}

bool isLoopback(const QString& host)
{
    return host.compare("localhost", Qt::CaseInsensitive) == 0 || QHostAddress(host).isLoopback();
}

} // namespace reptile
