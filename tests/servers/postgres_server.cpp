#include "tests/servers/postgres_server.h"

#include "engine/base/error.h"

namespace reptile::testing
{

PostgresServer::PostgresServer(const QByteArray& language)
    : m_certificate(makeCertificate(m_folder.path(), "postgres"))
{
    writeTextFile(m_folder.filePath("password"), serverPassword);
    for (const char* name : {".", "password", "postgres.crt", "postgres.key"})
        giveToUnprivileged(m_folder.filePath(name));
    ServerProcess(serverProgram("initdb"),
                  {"--pgdata=data", "--username=analyst", "--pwfile=password", "--auth=scram-sha-256",
                   "--encoding=UTF8", "--locale=C", "--no-sync"},
                  m_folder.path(), true)
        .waitForExit();

    // The last four are unusual, to show that the client does not depend on their defaults.
    const QStringList settings{"listen_addresses=127.0.0.1",
                               "port=" + QString::number(m_port),
                               "unix_socket_directories=",
                               "fsync=off",
                               "escape_string_warning=off",
                               "ssl=on",
                               "ssl_cert_file=" + m_certificate,
                               "ssl_key_file=" + m_folder.filePath("postgres.key"),
                               "TimeZone=Asia/Tokyo",
                               "DateStyle=German",
                               "extra_float_digits=-5",
                               "standard_conforming_strings=off"};
    QStringList arguments{"-D", "data"};
    for (const QString& setting : settings)
        arguments << "-c" << setting;
    // gettext follows LANGUAGE in any locale but C, so no other locale has to be installed.
    if (!language.isEmpty())
        arguments << "-c"
                  << "lc_messages=C.UTF-8";
    const QByteArray ownLanguage = qgetenv("LANGUAGE");
    qputenv("LANGUAGE", language);
    m_process = std::make_unique<ServerProcess>(serverProgram("postgres"), arguments, m_folder.path(), true);
    qputenv("LANGUAGE", ownLanguage);
    m_process->waitUntilReady([this] {
        QFile status(m_folder.filePath("data/postmaster.pid"));
        return status.open(QIODevice::ReadOnly) && status.readAll().contains("\nready");
    });
}

DatabaseAddress PostgresServer::address(bool usesTls) const
{
    return {ServerKind::PostgreSql,
            "127.0.0.1",
            m_port,
            "analyst",
            "postgres",
            usesTls,
            usesTls ? m_certificate : QString()};
}

QByteArray PostgresServer::run(const QByteArray& script) const
{
    QProcessEnvironment environment;
    environment.insert("PGPASSWORD", serverPassword);
    environment.insert("PGCLIENTENCODING", "UTF8");
    QProcess client;
    client.setProcessEnvironment(environment);
    client.start(
        serverProgram("psql"),
        {"--no-psqlrc", "--quiet", "--tuples-only", "--no-align", "--set=ON_ERROR_STOP=1",
         QString("host=127.0.0.1 port=%1 user=analyst dbname=postgres sslmode=disable gssencmode=disable")
             .arg(m_port)});
    client.write(script);
    client.closeWriteChannel();
    if (!client.waitForFinished(-1) || client.exitCode() != 0)
        throw Error("psql failed: " + client.readAllStandardError());
    return client.readAllStandardOutput().trimmed();
}

} // namespace reptile::testing
