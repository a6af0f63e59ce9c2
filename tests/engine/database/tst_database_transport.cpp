#include "app/state/worker.h"
#include "engine/database/database_errors.h"
#include "engine/database/database_source.h"
#include "engine/database/transport.h"
#include "tests/servers/scripted_server.h"
#include "tests/support/test_support.h"

#include <QElapsedTimer>
#include <QSignalSpy>

using namespace reptile;
using namespace reptile::testing;

namespace
{

using Reply = ScriptedServer::Reply;

const Reply profile{200, "readonly=0\t0\n"};
const QByteArray tableRow = "shop\tsales\t1\t1\t0\n";
const Reply silence{0};

ScriptedServer::Script replying(const Reply& toProfile, const Reply& toQuery, const Reply& toKill = {})
{
    return [=](const QByteArray& request) {
        if (request.contains("KILL QUERY"))
            return toKill;
        return request.contains("system.settings") ? toProfile : toQuery;
    };
}

} // namespace

/// ClickHouse's HTTP interface, with answers that the servers of the other tests cannot be made to give.
class TestDatabaseTransport : public QObject
{
    Q_OBJECT

private slots:
    void aTimeoutSaysThatTheQueryWasNotStopped_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QString>("cause");
        QTest::newRow("error") << 500 << QByteArray("Code: 497. DB::Exception: Not enough privileges.")
                               << "privileges";
        QTest::newRow("status") << 200 << QByteArray("cant_cancel\tid\tann\tSELECT\n") << "cant_cancel";
    }

    void aTimeoutSaysThatTheQueryWasNotStopped()
    {
        QFETCH(int, status);
        QFETCH(QByteArray, body);
        QFETCH(QString, cause);
        const ScriptedServer server(replying(profile, silence, {status, body}));
        DatabaseAddress hurried = server.address();
        hurried.timeout = 1;
        const QString message = errorOf([&] { listTables(hurried); });
        VERIFY_CONTAINS(message, QRegularExpression("timed out.*may still be running.*" + cause));
    }

    void soDoesACancelledJob()
    {
        const ScriptedServer server(replying(profile, silence, {500, "Code: 497. DB::Exception: No grant."}));
        Worker worker;
        const QSignalSpy notices(&worker, &Worker::leftRunning);
        worker.submit(this, {.label = {}, .work = [&](Session&, const Job& job) {
                                 return shareResult(listTables(server.address(), job));
                             }});
        QTRY_COMPARE(server.requests().size(), 2);
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("may still be running"));
        worker.stopAll();
        QTRY_COMPARE(notices.size(), 1);
        VERIFY_CONTAINS(notices[0][0].toString(), "No grant");
    }

    void theTimeoutAppliesToTheFirstQuery()
    {
        Reply late = profile;
        late.delayMs = (connectTimeout + 1) * 1000;
        const ScriptedServer waking(replying(late, {200, tableRow}));
        DatabaseAddress hurried = waking.address();
        hurried.timeout = 1;
        QElapsedTimer clock;
        clock.start();
        const QString message = errorOf([&] { listTables(hurried); });
        VERIFY_CONTAINS(message, "timed out");
        QVERIFY(clock.elapsed() < connectTimeout * 1000 / 2);
        QCOMPARE(listTables(waking.address()), QStringList{"sales"});
    }

    void takesALargeAnswerThatCompressesWell()
    {
        // Qt looks at the ratio from 10 MB on.
        const QByteArray row = "shop\t" + QByteArray(1 << 20, 'x') + "\t1\t1\t0\n";
        const QByteArray packed = qCompress(row.repeated(30)).mid(sizeof(quint32));
        const ScriptedServer server(replying(profile, {200, packed, "Content-Encoding: deflate\r\n"}));
        QStringList tables;
        QCOMPARE(errorOf([&] { tables = listTables(server.address()); }), "");
        QCOMPARE(tables.size(), 30);
    }
};

QTEST_GUILESS_MAIN(TestDatabaseTransport)
#include "tst_database_transport.moc"
