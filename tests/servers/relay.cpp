#include "tests/servers/relay.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

namespace reptile::testing
{
namespace
{

void relayConnection(QTcpSocket* client, int serverPort, Relay& relay)
{
    auto* server = new QTcpSocket(client);
    server->setProxy(QNetworkProxy::NoProxy);
    server->connectToHost(QHostAddress::LocalHost, quint16(serverPort));
    QObject::connect(client, &QTcpSocket::readyRead, server, [=, &relay] {
        if (!relay.isSilent)
            server->write(client->readAll());
    });
    QObject::connect(server, &QTcpSocket::readyRead, client, [=, &relay, sent = qint64(0)]() mutable {
        const QByteArray bytes = server->read(std::min(server->bytesAvailable(), relay.cutAfter - sent));
        if (relay.isSilent || client->state() != QTcpSocket::ConnectedState)
            return;
        sent += bytes.size();
        relay.answeredBytes += bytes.size();
        client->write(bytes);
        if (sent == relay.cutAfter)
            client->disconnectFromHost();
    });
    QObject::connect(server, &QTcpSocket::disconnected, client, &QTcpSocket::disconnectFromHost);
    QObject::connect(client, &QTcpSocket::disconnected, client, &QObject::deleteLater);
}

} // namespace

Relay::Relay(int serverPort, const QString& host)
{
    auto* listener = new QTcpServer;
    listener->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, listener, &QObject::deleteLater);
    QObject::connect(listener, &QTcpServer::newConnection, listener,
                     [=, this] { relayConnection(listener->nextPendingConnection(), serverPort, *this); });
    m_thread.start();
    QMetaObject::invokeMethod(
        listener,
        [&] {
            listener->listen(QHostAddress(host));
            m_port = listener->serverPort();
        },
        Qt::BlockingQueuedConnection);
}

Relay::~Relay()
{
    m_thread.quit();
    m_thread.wait();
}

} // namespace reptile::testing
