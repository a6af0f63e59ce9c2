#include "engine/base/job.h"
#include "engine/base/tr.h"
#include "engine/database/authorities.h"
#include "engine/database/database_errors.h"
#include "engine/database/passwords.h"
#include "engine/database/postgres_login.h"
#include "engine/database/transport.h"

#include <QDir>
#include <QSqlError>
#include <QSqlQuery>
#include <QTemporaryFile>
#include <QUuid>

namespace reptile
{
namespace
{

/// The authorities to trust, as a file for libpq, which cannot use those of the system before version 16.
std::unique_ptr<QTemporaryFile> authorityFile(const DatabaseAddress& address)
{
    auto file = std::make_unique<QTemporaryFile>(QDir::temp().filePath("reptile-XXXXXX.pem"));
    QByteArray text;
    for (const QSslCertificate& certificate : trustedAuthorities(address))
        text += certificate.toPem();
    if (!file->open() || file->write(text) != text.size() || !file->flush())
        throw connectionFailed(address, file->errorString());
    file->close();
    return file;
}

/// A SQL_ASCII database holds text in any encoding, and the server refuses to send what is not UTF-8.
QByteArray inHex(const Statement& statement)
{
    QByteArrayList names;
    QByteArrayList outputs;
    for (std::size_t column = 0; column < statement.columns; ++column) {
        names << 'c' + QByteArray::number(qint64(column));
        outputs << "encode(convert_to(" + names.last() + ", 'SQL_ASCII'), 'hex')";
    }
    return "SELECT " + outputs.join(", ") + " FROM (" + statement.sql + ") AS answer(" + names.join(", ") +
           ')';
}

ResultRows fromHex(const ResultRows& encoded, std::size_t columns)
{
    ResultRows rows(columns);
    for (std::size_t row = 0; row < encoded.size(); ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
            if (encoded.isNull(row, column))
                rows.addNull();
            else
                rows.add(QByteArray::fromHex(QByteArrayView(encoded.bytes(row, column)).toByteArray())
                             .toStdString());
        }
    }
    return rows;
}

/// An open connection. Qt keeps these in a global list, by name.
class PostgresSession
{
public:
    PostgresSession(const DatabaseAddress& address, const QString& options) : m_address(address)
    {
        if (!QSqlDatabase::isDriverAvailable("QPSQL"))
            throw Error(Tr::tr("Qt's PostgreSQL driver is missing. Install it (libqt6sql6-psql on Debian)."));
        const QString password = passwordFor(address);
        m_database = QSqlDatabase::addDatabase("QPSQL", m_registration.name);
        m_database.setHostName(address.host);
        m_database.setPort(address.port);
        m_database.setDatabaseName(address.database);
        m_database.setConnectOptions(options);
        if (m_database.open(address.user, password))
            return;
        const QString detail = m_database.lastError().databaseText();
        if (isPasswordRefusal(detail, address, password, options))
            throw PasswordRefused(address, !password.isEmpty());
        if (detail.contains("certificate verify failed") || detail.contains("does not match host name"))
            throw certificateRefused(address, detail);
        throw connectionFailed(address, detail);
    }

    ResultRows run(const QByteArray& sql, const Statement& statement, std::size_t columns)
    {
        QSqlQuery query(m_database);
        query.setForwardOnly(true);
        ResultRows rows(columns);
        if (!query.exec(QString::fromUtf8(sql)))
            throw errorFrom(query.lastError());
        while (query.next()) {
            if (statement.isUnwanted)
                throw Cancelled();
            for (int column = 0; column < int(columns); ++column) {
                if (query.isNull(column))
                    rows.addNull();
                else
                    rows.add(query.value(column).toString().toStdString());
            }
        }
        // Rows are streamed, so an error can follow some of them.
        if (query.lastError().isValid())
            throw errorFrom(query.lastError());
        return rows;
    }

private:
    struct Registration {
        QString name = QUuid::createUuid().toString();
        ~Registration() { QSqlDatabase::removeDatabase(name); }
    };

    Error errorFrom(const QSqlError& error) const
    {
        const QString state = error.nativeErrorCode();
        const QString detail = error.databaseText().section(u'\n', 0, 0);
        if (state.isEmpty() || state.startsWith("08") || state.startsWith("57P"))
            return connectionLost(m_address, detail);
        return queryRefused(m_address, detail);
    }

    const DatabaseAddress& m_address;
    Registration m_registration; ///< Outlives the handle below, as Qt requires.
    QSqlDatabase m_database;
};

class PostgresTransport : public Transport
{
public:
    explicit PostgresTransport(DatabaseAddress address) : m_address(std::move(address))
    {
        m_options =
            QString("application_name=Reptile;gssencmode=disable;keepalives_idle=30;keepalives_interval=10;"
                    "keepalives_count=3;connect_timeout=%1;sslmode=%2")
                .arg(connectTimeout)
                .arg(m_address.usesTls ? "verify-full" : "disable");
        if (m_address.usesTls) {
            m_authorities = authorityFile(m_address);
            m_options += ";sslrootcert='" +
                         m_authorities->fileName().replace("\\", "\\\\").replace("'", "\\'") + u'\'';
        }
    }

    ResultRows execute(const Statement& statement) override
    {
        PostgresSession session(m_address, m_options);
        // A shorter timeout of the server's own stays in force.
        const QByteArray timeout = QByteArray::number((m_address.timeout + serverTimeoutMargin) * 1000);
        session.run(postgresTransactionStart, statement, 1);
        const ResultRows version = session.run(
            "SELECT current_setting('server_version_num'), current_setting('server_encoding'), set_config(name, least(nullif(setting::int, 0), " +
                timeout + ")::text, true) FROM pg_catalog.pg_settings WHERE name = 'statement_timeout'",
            statement, 2);
        if (version.size() != 1 || version.number(0, 0) < 12'00'00)
            throw Error(Tr::tr(
                "PostgreSQL 12 or later is needed, because earlier versions compute spreads inaccurately."));
        if (version.text(0, 1) == "SQL_ASCII")
            return fromHex(session.run(tag(statement) + inHex(statement), statement, statement.columns),
                           statement.columns);
        return session.run(tag(statement) + statement.sql, statement, statement.columns);
    }

    void stop(const Statement& statement) override
    {
        // The tag finds the query also behind a pool, where a process id may have passed to another client.
        PostgresSession(m_address, m_options)
            .run(
                "SELECT pg_cancel_backend(pid) FROM pg_catalog.pg_stat_activity WHERE state = 'active' AND query LIKE '" +
                    tag(statement) + "%'",
                {}, 1);
    }

private:
    static QByteArray tag(const Statement& statement) { return "/* reptile " + statement.id + " */ "; }

    DatabaseAddress m_address;
    QString m_options;
    std::unique_ptr<QTemporaryFile> m_authorities;
};

} // namespace

std::shared_ptr<Transport> postgresTransport(const DatabaseAddress& address)
{
    return std::make_shared<PostgresTransport>(address);
}

} // namespace reptile
