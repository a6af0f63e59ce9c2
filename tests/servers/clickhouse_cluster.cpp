#include "tests/servers/clickhouse_cluster.h"

#include "engine/base/error.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace reptile::testing
{
namespace
{

QString usersFile()
{
    QString users;
    for (const QString name : {"default", "analyst", "viewer", "reader", "careless", "locked"}) {
        users += QString("<%1><password>%2</password><networks><ip>127.0.0.1</ip></networks>"
                         "<profile>%1</profile><quota>default</quota></%1>")
                     .arg(name, serverPassword.toHtmlEscaped());
    }
    return R"(<yandex>
    <profiles>
        <default/>
        <analyst/>
        <viewer><readonly>1</readonly></viewer>
        <reader><readonly>2</readonly></reader>
        <careless>
            <skip_unavailable_shards>1</skip_unavailable_shards>
            <max_result_rows>2000</max_result_rows>
            <result_overflow_mode>break</result_overflow_mode>
            <extremes>1</extremes>
            <readonly>2</readonly>
        </careless>
        <locked><skip_unavailable_shards>1</skip_unavailable_shards><readonly>1</readonly></locked>
    </profiles>
    <quotas><default/></quotas>
    <users>)" +
           users + "</users></yandex>";
}

const QString configFile = R"(<yandex>
    <logger><level>warning</level><console>1</console></logger>
    <display_name>shard</display_name>
    <listen_host>127.0.0.1</listen_host>
    <http_port>%1</http_port>
    <https_port>%2</https_port>
    <tcp_port>%3</tcp_port>
    <path>%4/data/</path>
    <users_config>%4/../users.xml</users_config>
    <mark_cache_size>268435456</mark_cache_size>
    <timezone>Asia/Tokyo</timezone>
    <openSSL><server>
        <certificateFile>%4/../clickhouse.crt</certificateFile>
        <privateKeyFile>%4/../clickhouse.key</privateKeyFile>
        <verificationMode>none</verificationMode>
    </server></openSSL>
    <remote_servers><pair>%5</pair></remote_servers>
</yandex>)";

} // namespace

ClickHouseCluster::ClickHouseCluster() : m_certificate(makeCertificate(m_folder.path(), "clickhouse"))
{
    writeTextFile(m_folder.filePath("users.xml"), usersFile());
    for (std::size_t shard = 0; shard < m_shardCount; ++shard)
        startShard(shard);
}

void ClickHouseCluster::startShard(std::size_t index)
{
    QString members;
    for (const Shard& member : m_shards) {
        members +=
            QString(
                "<shard><replica><host>127.0.0.1</host><port>%1</port><password>%2</password></replica></shard>")
                .arg(QString::number(member.nativePort), serverPassword.toHtmlEscaped());
    }
    Shard& shard = m_shards.at(index);
    const QString folder = m_folder.filePath(QString::number(index));
    QDir().mkpath(folder);
    writeTextFile(
        folder + "/config.xml",
        configFile.arg(shard.httpPort).arg(shard.httpsPort).arg(shard.nativePort).arg(folder, members));
    if (m_chdb.isEmpty())
        shard.process =
            std::make_unique<ServerProcess>(serverProgram("clickhouse-server"),
                                            QStringList{"--config-file=" + folder + "/config.xml"}, folder);
    else
        shard.process = std::make_unique<ServerProcess>(
            serverProgram("node"),
            QStringList{QFileInfo("tests/servers/chdb_server.js").absoluteFilePath(), m_chdb,
                        QString::number(shard.httpPort), QString::number(shard.httpsPort),
                        m_folder.filePath("clickhouse"), serverPassword},
            folder);
    shard.process->waitUntilReady([&] {
        try {
            return run("SELECT 1", index) == "1";
        } catch (const Error&) {
            return false;
        }
    });
}

DatabaseAddress ClickHouseCluster::address(bool usesTls) const
{
    return {ServerKind::ClickHouse,
            "127.0.0.1",
            usesTls ? m_shards[0].httpsPort : m_shards[0].httpPort,
            "analyst",
            "default",
            usesTls,
            usesTls ? m_certificate : QString()};
}

QByteArray ClickHouseCluster::run(const QByteArray& sql, std::size_t shard) const
{
    // HTTP 1.0 on a bare socket has no chunks and no client library, which suits the benchmark's baseline.
    QTcpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(QHostAddress::LocalHost, quint16(m_shards.at(shard % m_shardCount).httpPort));
    socket.write("POST / HTTP/1.0\r\nAuthorization: Basic " +
                 ("analyst:" + serverPassword).toUtf8().toBase64() +
                 "\r\nContent-Length: " + QByteArray::number(sql.size()) + "\r\n\r\n" + sql);
    socket.waitForDisconnected(3'600'000);
    const QByteArray answer = socket.readAll();
    if (answer.mid(9, 3) != "200")
        throw Error("ClickHouse failed: " + answer + socket.errorString());
    return answer.mid(answer.indexOf("\r\n\r\n")).trimmed();
}

void ClickHouseCluster::createDistributed(const QByteArray& name, const QByteArray& columns,
                                          const QByteArray& order) const
{
    for (std::size_t shard = 0; shard < m_shardCount; ++shard)
        run("CREATE TABLE " + name + "_part (" + columns + ") ENGINE = MergeTree ORDER BY " + order, shard);
    run("CREATE TABLE " + name + " (" + columns + ") ENGINE = Distributed(pair, default, " + name + "_part)");
}

} // namespace reptile::testing
