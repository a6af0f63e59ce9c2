#include "tests/servers/scripted_server.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace reptile::testing
{
namespace
{

bool isWholeRequest(const QByteArray& request)
{
    const qsizetype headEnd = request.indexOf("\r\n\r\n");
    const qsizetype length =
        QString(request).toLower().section("content-length: ", 1).section('\r', 0, 0).toInt();
    return headEnd >= 0 && request.size() >= headEnd + 4 + length;
}

void sendReply(QTcpSocket* client, const ScriptedServer::Reply& reply)
{
    if (reply.status == 0)
        return;
    QTimer::singleShot(reply.delayMs, client, [client, reply] {
        client->write("HTTP/1.1 " + QByteArray::number(reply.status) + " Scripted\r\nConnection: close\r\n" +
                      reply.headers + "Content-Length: " + QByteArray::number(reply.body.size()) +
                      "\r\n\r\n" + reply.body);
        client->disconnectFromHost();
    });
}

} // namespace

ScriptedServer::ScriptedServer()
    : ScriptedServer([](const QByteArray&) {
          return Reply{403, "Code: 516. DB::Exception: Authentication failed."};
      })
{
}

ScriptedServer::ScriptedServer(const Script& script)
{
    auto* server = new QTcpServer;
    if (!server->listen(QHostAddress::LocalHost))
        qFatal("No loopback port is free");
    m_port = server->serverPort();
    QObject::connect(server, &QTcpServer::newConnection, server, [this, server, script] {
        QTcpSocket* client = server->nextPendingConnection();
        QObject::connect(client, &QTcpSocket::readyRead, client, [this, client, script] {
            if (!isWholeRequest(client->peek(client->bytesAvailable())))
                return;
            const QByteArray request = client->readAll();
            const std::scoped_lock lock(m_mutex);
            m_requests << request;
            sendReply(client, script(request));
        });
    });
    server->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, server, &QObject::deleteLater);
    m_thread.start();
}

ScriptedServer::~ScriptedServer()
{
    m_thread.quit();
    m_thread.wait();
}

DatabaseAddress ScriptedServer::address() const
{
    return {
        .kind = ServerKind::ClickHouse, .host = "127.0.0.1", .port = m_port, .user = "ann", .usesTls = false};
}

QByteArrayList ScriptedServer::requests() const
{
    const std::scoped_lock lock(m_mutex);
    return m_requests;
}

} // namespace reptile::testing
