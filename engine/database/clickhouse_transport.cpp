#include "engine/base/job.h"
#include "engine/database/authorities.h"
#include "engine/database/database_errors.h"
#include "engine/database/passwords.h"
#include "engine/database/transport.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QRegularExpression>
#include <QTimer>

#include <mutex>

namespace reptile
{
namespace
{

using Settings = std::map<QString, QString>;

void addEscapedCell(std::string_view cell, ResultRows& rows)
{
    if (cell.find('\\') == std::string_view::npos)
        return rows.add(cell);
    if (cell == "\\N")
        return rows.addNull();
    constexpr std::string_view letters = "bfrnt0";
    constexpr std::string_view meanings("\b\f\r\n\t\0", letters.size());
    std::string plain;
    for (std::size_t index = 0; index < cell.size(); ++index) {
        const bool isEscape = cell[index] == '\\' && index + 1 < cell.size();
        index += isEscape;
        const std::size_t letter = isEscape ? letters.find(cell[index]) : std::string_view::npos;
        plain += letter == std::string_view::npos ? cell[index] : meanings[letter];
    }
    rows.add(plain);
}

/// Reads the rows of TabSeparated text, and leaves in `text` all from the first line that is no such row.
ResultRows takeRows(std::string_view& text, std::size_t columns)
{
    ResultRows rows(columns);
    for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos;
         text.remove_prefix(end + 1)) {
        std::string_view line = text.substr(0, end);
        if (std::size_t(std::ranges::count(line, '\t')) + 1 != columns)
            break;
        for (std::size_t column = 0; column < columns; ++column) {
            const std::size_t length = std::min(line.find('\t'), line.size());
            addEscapedCell(line.substr(0, length), rows);
            line.remove_prefix(std::min(length + 1, line.size()));
        }
    }
    return rows;
}

/// The value that a setting must have for answers to be whole and readable, if it matters.
std::optional<QString> requiredValue(const QString& setting)
{
    static const QStringList switchedOff{"skip_unavailable_shards", "limit", "offset", "extremes",
                                         "output_format_tsv_crlf_end_of_line"};
    if (setting.contains("overflow_mode"))
        return "throw";
    if (setting == "format_tsv_null_representation")
        return "\\N";
    return switchedOff.contains(setting) ? std::optional<QString>("0") : std::nullopt;
}

class ClickHouseTransport : public Transport
{
public:
    explicit ClickHouseTransport(DatabaseAddress address) : m_address(std::move(address))
    {
        if (m_address.usesTls)
            m_authorities = trustedAuthorities(m_address);
    }

    ResultRows execute(const Statement& statement) override
    {
        Settings settings = querySettings(statement);
        if (!statement.wantsMergedRows)
            settings.erase("final");
        if (statement.isUnwanted)
            throw Cancelled();
        settings["query_id"] = "reptile-" + statement.id;
        return post(statement.sql, statement.columns, settings, statement, QDeadlineTimer::Forever);
    }

    void stop(const Statement& statement) override
    {
        const ResultRows killed =
            post("KILL QUERY WHERE query_id = 'reptile-" + statement.id + "' ASYNC FORMAT TabSeparated", 4,
                 {}, {}, QDeadlineTimer(connectTimeout * 1000));
        if (killed.size() > 0 && killed.text(0, 0) == "cant_cancel")
            throw queryRefused(m_address, killed.text(0, 0));
    }

private:
    /// What to send with each query. It depends on the user's profile, which is read once.
    Settings querySettings(const Statement& statement)
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_settings) {
            // In one row, because the profile may also cut this answer short.
            const ResultRows rows = post(
                "SELECT arrayStringConcat(groupArray(concat(name, '=', value)), '\\0'), 0 FROM system.settings FORMAT TabSeparated",
                2, {}, statement, QDeadlineTimer::Forever);
            Settings profile;
            for (const QString& setting : (rows.size() == 1 ? rows.text(0, 0) : QString()).split(QChar::Null))
                profile[setting.section(u'=', 0, 0)] = setting.section(u'=', 1);
            m_settings = overridesOf(profile);
        }
        return *m_settings;
    }

    Settings overridesOf(Settings profile) const
    {
        if (!profile.contains("readonly"))
            throw unreadableAnswer();
        const bool isFixed = profile["readonly"] == "1";
        Settings overrides;
        for (const auto& [name, value] : profile) {
            const std::optional<QString> required = requiredValue(name);
            if (required && isFixed && value != *required)
                throw Error(
                    Tr::tr(
                        "The ClickHouse profile of %1 has %2 = %3, which can give partial answers, and does not allow changing it. Ask for %2 = %4, or for readonly = 2.")
                        .arg(m_address.account(), name, value, *required));
            // Sent even when it is so already, because only what is sent overrides the profiles of the
            // shards.
            if (required && !isFixed)
                overrides[name] = *required;
        }
        if (isFixed)
            return overrides;
        // What the server lacks is not sent.
        const Settings unlessSet{
            {"final", "1"},
            {"readonly", "1"},
            {"cancel_http_readonly_queries_on_client_close", "1"},
            {"max_execution_time", QString::number(m_address.timeout + serverTimeoutMargin)},
            {"max_rows_to_group_by", QString::number(std::max(m_address.maxGroups, leastGroupLimit))}};
        for (const auto& [name, value] : unlessSet) {
            if (profile[name] == "0")
                overrides[name] = value;
        }
        return overrides;
    }

    QNetworkRequest request(Settings settings, const QString& password) const
    {
        // The server holds the answer back until it is complete, so that an error is not sent as a success.
        settings["wait_end_of_query"] = "1";
        settings["buffer_size"] = QString::number(64 << 20);
        if (!m_address.database.isEmpty())
            settings["database"] = m_address.database;
        QByteArrayList parameters;
        for (const auto& [name, value] : settings)
            parameters << QUrl::toPercentEncoding(name) + '=' + QUrl::toPercentEncoding(value);
        QUrl url;
        url.setScheme(m_address.usesTls ? "https" : "http");
        url.setHost(m_address.host);
        url.setPort(m_address.port);
        url.setPath("/");
        url.setQuery(QString::fromLatin1(parameters.join('&')));

        QNetworkRequest result(url);
        const QString user = m_address.user.isEmpty() ? "default" : m_address.user;
        result.setRawHeader("Authorization", "Basic " + (user + u':' + password).toUtf8().toBase64());
        result.setHeader(QNetworkRequest::ContentTypeHeader, "text/plain; charset=utf-8");
        result.setHeader(QNetworkRequest::UserAgentHeader, "Reptile");
        // A redirect would carry the password to another host.
        result.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
        result.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
        // Rows that look alike compress so well that Qt would take them for a decompression bomb.
        result.setDecompressedSafetyCheckThreshold(qint64(ResultRows::mostBytes));
        if (m_address.usesTls) {
            QSslConfiguration tls = QSslConfiguration::defaultConfiguration();
            tls.setPeerVerifyMode(QSslSocket::VerifyPeer);
            tls.setCaCertificates(m_authorities);
            result.setSslConfiguration(tls);
        }
        return result;
    }

    ResultRows post(const QByteArray& sql, std::size_t columns, const Settings& settings,
                    const Statement& statement, QDeadlineTimer deadline) const
    {
        QEventLoop loop;
        QNetworkAccessManager network;
        if (isLoopback(m_address.host))
            network.setProxy(QNetworkProxy::NoProxy);
        const QString password = passwordFor(m_address);
        QNetworkReply* reply = network.post(request(settings, password), sql);
        QObject::connect(reply, &QNetworkReply::finished, &loop, &QEventLoop::quit);
        // A server that has taken the request, such as one that wakes from idle, has the whole timeout to
        // answer.
        QDeadlineTimer connecting(connectTimeout * 1000);
        QObject::connect(reply, &QNetworkReply::requestSent, &loop,
                         [&] { connecting = QDeadlineTimer::Forever; });
        const auto isTooLarge = [reply] {
            return std::size_t(reply->bytesAvailable()) > ResultRows::mostBytes;
        };
        QTimer watch;
        watch.callOnTimeout([&] {
            if (statement.isAbandoned || connecting.hasExpired() || deadline.hasExpired() || isTooLarge())
                loop.quit();
        });
        watch.start(50);
        loop.exec();
        if (isTooLarge())
            throw answerTooLarge();
        if (!reply->isFinished())
            throw connectionFailed(m_address, Tr::tr("It did not answer in time."));

        const QByteArray body = reply->readAll();
        std::string_view rest(body.constData(), std::size_t(body.size()));
        const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        if (status == 200 && reply->error() == QNetworkReply::NoError) {
            ResultRows rows = takeRows(rest, columns);
            // A profile may add extremes after an empty line, until it has been read and overridden.
            const bool hasExtremes = !settings.contains("query_id") && rest.starts_with('\n');
            if ((rest.empty() || hasExtremes) && !reply->hasRawHeader("X-ClickHouse-Exception-Code"))
                return rows;
        } else if (status == 0 || status == 200) {
            throw networkError(*reply);
        }
        throwServerError(status, decodeCell(rest.substr(0, 4096)), settings, !password.isEmpty());
    }

    Error networkError(const QNetworkReply& reply) const
    {
        if (reply.error() == QNetworkReply::SslHandshakeFailedError)
            return certificateRefused(m_address, reply.errorString());
        if (reply.error() == QNetworkReply::RemoteHostClosedError)
            return connectionLost(m_address, reply.errorString());
        return connectionFailed(m_address, reply.errorString());
    }

    [[noreturn]] void throwServerError(int status, const QString& text, const Settings& settings,
                                       bool hadPassword) const
    {
        const QRegularExpressionMatch match =
            QRegularExpression(R"(Code: (\d+).*?Exception: (.*?)(, e\.what\(\).*)?$)",
                               QRegularExpression::DotMatchesEverythingOption)
                .match(text);
        const int code = match.captured(1).toInt();
        const QString detail = match.captured(2);
        const auto isAnyOf = [code](std::initializer_list<int> codes) {
            return std::ranges::count(codes, code) > 0;
        };
        // UNKNOWN_USER, WRONG_PASSWORD, REQUIRED_PASSWORD, AUTHENTICATION_FAILED; from a shard, they are not
        // ours.
        if ((status == 401 || isAnyOf({192, 193, 194, 516})) && !detail.contains("Received from"))
            throw PasswordRefused(m_address, hadPassword);
        // ATTEMPT_TO_READ_AFTER_EOF, SOCKET_TIMEOUT, NETWORK_ERROR, ALL_CONNECTION_TRIES_FAILED
        if (isAnyOf({32, 209, 210, 279}))
            throw shardMissing(m_address, detail);
        // TOO_MANY_ROWS, unless the limit is one of the profile's.
        if (code == 158 && detail.contains("GROUP BY") && settings.contains("max_rows_to_group_by"))
            throw TooManyGroups(queryRefused(m_address, detail).message());
        // READONLY
        if (code == 164)
            throw refusedAsReadOnly(m_address, detail);
        // ILLEGAL_FINAL
        if (code == 181)
            throw FinalRefused(queryRefused(m_address, detail).message());
        if (match.hasMatch())
            throw queryRefused(m_address, detail);
        if (status == 200)
            throw unreadableAnswer();
        throw connectionFailed(m_address, QString("HTTP %1 %2").arg(status).arg(text));
    }

    /// Detection and the search for a filter's key need this many groups, whatever the limit of a drill is.
    static constexpr int leastGroupLimit = 200'000;

    DatabaseAddress m_address;
    QList<QSslCertificate> m_authorities;
    std::mutex m_mutex;
    std::optional<Settings> m_settings;
};

} // namespace

std::shared_ptr<Transport> clickHouseTransport(const DatabaseAddress& address)
{
    return std::make_shared<ClickHouseTransport>(address);
}

} // namespace reptile
