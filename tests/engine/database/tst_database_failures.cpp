#include "engine/base/number_format.h"
#include "engine/cube/cube_tools.h"
#include "engine/database/database_errors.h"
#include "engine/database/database_source.h"
#include "engine/database/passwords.h"
#include "tests/servers/clickhouse_cluster.h"
#include "tests/servers/postgres_server.h"
#include "tests/servers/relay.h"
#include "tests/support/test_support.h"

#include <QNetworkProxy>
#include <QTcpSocket>

#include <future>

using namespace reptile;
using namespace reptile::testing;

namespace
{

constexpr int itemRows = 20'000;
const Query byItem{{"item"}, "x"};

double countRows(const Source& source)
{
    return totalOf(source.aggregate(byItem, {})).rows;
}

} // namespace

/// Each failure must give an error that names it, and leave the source usable.
class TestDatabaseFailures : public QObject
{
    Q_OBJECT

    bool isPostgres() const
    {
        QFETCH_GLOBAL(bool, postgres);
        return postgres;
    }
    DatabaseAddress address(bool usesTls = false) const
    {
        return isPostgres() ? m_postgres->address(usesTls) : m_clickHouse->address(usesTls);
    }
    DatabaseAddress through(const Relay& relay) const
    {
        DatabaseAddress relayed = address();
        relayed.port = relay.port();
        return relayed;
    }
    DatabaseAddress clickHouseUser(const QString& user) const
    {
        DatabaseAddress result = m_clickHouse->address();
        result.user = user;
        return result;
    }

    /// Makes the table `changing` the same as `items`, or one whose rows never end.
    void setEndless(bool isEndless) const
    {
        if (isPostgres()) {
            m_postgres->run(QByteArray("CREATE OR REPLACE VIEW changing AS SELECT * FROM items") +
                            (isEndless ? " WHERE pg_sleep(1000) IS NOT NULL" : ""));
            return;
        }
        for (const std::size_t shard : {0, 1}) {
            m_clickHouse->run("DROP TABLE changing_part", shard);
            m_clickHouse->run(
                QByteArray("CREATE VIEW changing_part AS ") +
                    (isEndless
                         ? "SELECT toString(number % 2) AS item, toFloat64(sleep(0.02)) AS x FROM system.numbers"
                         : "SELECT item, x FROM default.items_part"),
                shard);
        }
    }

    /// The number of servers that are working on `changing`.
    int busyServers() const
    {
        if (isPostgres())
            return m_postgres->run("SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'")
                .toInt();
        const QByteArray sql =
            "SELECT count() > 0 FROM system.processes WHERE query LIKE concat('%chang', 'ing%')";
        return m_clickHouse->run(sql, 0).toInt() + m_clickHouse->run(sql, 1).toInt();
    }

    void verifyCancelStopsTheServers(const DatabaseAddress& where)
    {
        setEndless(false);
        const DatabaseSource source(where, "changing");
        setEndless(true);
        const Job job;
        auto query = std::async(std::launch::async, [&] { source.aggregate(byItem, job); });
        const bool hasStarted = waitUntil([&] { return busyServers() == (isPostgres() ? 1 : 2); });
        job.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, query.get());
        QVERIFY(hasStarted);
        QVERIFY(waitUntil([&] { return busyServers() == 0; }));
        setEndless(false);
        QCOMPARE(countRows(source), itemRows);
    }

    void verifyDeadShardIsAnError()
    {
        const DatabaseSource source(address(), "items");
        const DatabaseSource careless(clickHouseUser("careless"), "items_few");
        m_clickHouse->killShard(1);
        const QStringList messages{errorOf([&] { countRows(source); }), errorOf([&] { countRows(careless); }),
                                   errorOf([&] { source.records({}, 0, 10, {}); })};
        m_clickHouse->startShard(1);
        for (const QString& message : messages)
            VERIFY_CONTAINS(message, "A shard behind");
        QCOMPARE(countRows(source), itemRows);
    }

    std::optional<PostgresServer> m_postgres;
    std::optional<ClickHouseCluster> m_clickHouse;

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("postgres");
        QTest::newRow("PostgreSQL") << true;
        QTest::newRow("ClickHouse") << false;
    }

    void initTestCase()
    {
        SERVERS_OR_SKIP();
        qunsetenv("PGPASSWORD");
        qunsetenv("CLICKHOUSE_PASSWORD");
        const QString problem = errorOf([&] {
            m_postgres.emplace().run(
                "CREATE TABLE items AS SELECT 'item ' || n AS item, n::float8 AS x FROM generate_series(1, 20000) n");
            m_clickHouse.emplace();
            for (const char* name : {"items", "items_few", "changing"})
                m_clickHouse->createDistributed(name, "item String, x Float64");
            for (const int shard : {0, 1}) {
                m_clickHouse->run(
                    "INSERT INTO items_part SELECT concat('item ', toString(number)), number FROM numbers(20000) WHERE number % 2 = " +
                        QByteArray::number(shard),
                    std::size_t(shard));
                m_clickHouse->run("INSERT INTO items_few_part SELECT * FROM items_part LIMIT 5",
                                  std::size_t(shard));
            }
        });
        QVERIFY2(problem.isEmpty(), qPrintable(problem));
    }

    void init() { qputenv("REPTILE_DATABASE_PASSWORD", serverPassword.toUtf8()); }

    void asksForThePassword()
    {
        const DatabaseSource source(address(), "items");
        qunsetenv("REPTILE_DATABASE_PASSWORD");
        QVERIFY_THROWS_EXCEPTION(PasswordRefused, listTables(address()));
        VERIFY_CONTAINS(errorOf([&] { countRows(source); }), "needs a password for analyst@127.0.0.1");
        rememberPassword(address(), "hunter2");
        const QString message = errorOf([&] { countRows(source); });
        rememberPassword(address(), serverPassword);
        VERIFY_CONTAINS(message, "refused the user name or the password");
        QVERIFY(!message.contains("hunter2"));
        QCOMPARE(countRows(source), itemRows);
    }

    void namesAMissingDatabaseOrTable()
    {
        DatabaseAddress other = address();
        other.database = "no' such;\\ base";
        VERIFY_CONTAINS(errorOf([&] { listTables(other); }), "such;");
        VERIFY_CONTAINS(errorOf([&] { DatabaseSource(address(), "Items"); }),
                        "no table “Items”. Choose one of “items”");
    }

    void namesAServerOfTheWrongKind()
    {
        DatabaseAddress other = address();
        other.kind = isPostgres() ? ServerKind::ClickHouse : ServerKind::PostgreSql;
        other.timeout = 1;
        VERIFY_CONTAINS(errorOf([&] { listTables(other); }), other.account());
    }

    void verifiesCertificates()
    {
        QCOMPARE(countRows(DatabaseSource(address(true), "items")), itemRows);
        const QString otherAuthority =
            (isPostgres() ? m_clickHouse->address(true) : m_postgres->address(true)).certificateFile;
        for (const QString& file : {QString(), otherAuthority}) {
            DatabaseAddress untrusted = address(true);
            untrusted.certificateFile = file;
            VERIFY_CONTAINS(errorOf([&] { listTables(untrusted); }), "could not be verified");
        }
        DatabaseAddress misnamed = address(true);
        const Relay relay(misnamed.port, "127.0.0.2");
        misnamed.host = "127.0.0.2";
        misnamed.port = relay.port();
        VERIFY_CONTAINS(errorOf([&] { listTables(misnamed); }), "could not be verified");
        misnamed.certificateFile += ".missing";
        VERIFY_CONTAINS(errorOf([&] { listTables(misnamed); }), "No certificate could be read");
    }

    void keepsSessionsReadOnly()
    {
        if (isPostgres()) {
            m_postgres->run("CREATE SEQUENCE counter; CREATE VIEW writing AS SELECT nextval('counter') AS x");
            VERIFY_CONTAINS(errorOf([&] { DatabaseSource(address(), "writing"); }), "read-only transaction");
            QCOMPARE(m_postgres->run("SELECT is_called FROM counter"), "f");
            return;
        }
        const Cube cube = DatabaseSource(address(), "system.settings")
                              .aggregate({{"value"}, {}, {}, {{{"name", "readonly"}}}}, {});
        QCOMPARE(cube.levels.front().keys, QStringList{"1"});
    }

    void refusesTooManyGroups()
    {
        DatabaseAddress limited = address();
        limited.maxGroups = itemRows;
        QCOMPARE(countRows(DatabaseSource(limited, "items")), itemRows);
        limited.maxGroups = itemRows - 1;
        const DatabaseSource source(limited, "items");
        VERIFY_CONTAINS(errorOf([&] { countRows(source); }),
                        "Grouping by “item” gives more than " + formatNumber(itemRows - 1) + " groups");
        QCOMPARE(source.aggregate({{"item"}, "x", {}, {{{"item", "item 7", true}}}}, {}).groups.size(),
                 19'999U);
    }

    void cancelStopsTheQueryOnTheServer()
    {
        verifyCancelStopsTheServers(address());
        if (!isPostgres())
            verifyCancelStopsTheServers(clickHouseUser("viewer"));
    }

    void timeoutStopsTheQueryOnTheServer()
    {
        DatabaseAddress hurried = address();
        hurried.timeout = 1;
        setEndless(false);
        // On a busy machine, even opening can take longer than that.
        std::optional<DatabaseSource> source;
        QVERIFY(waitUntil([&] { return errorOf([&] { source.emplace(hurried, "changing"); }).isEmpty(); }));
        setEndless(true);
        VERIFY_CONTAINS(errorOf([&] { countRows(*source); }), "timed out");
        QVERIFY(waitUntil([&] { return busyServers() == 0; }));
    }

    void cancelDoesNotWaitForASilentServer()
    {
        Relay relay(address().port);
        const DatabaseSource source(through(relay), "items");
        relay.isSilent = true;
        const Job job;
        auto query = std::async(std::launch::async, [&] { source.aggregate(byItem, job); });
        QCOMPARE(query.wait_for(std::chrono::milliseconds(100)), std::future_status::timeout);
        job.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, query.get());
        relay.isSilent = false;
        QCOMPARE(countRows(source), itemRows);
    }

    void neverGivesAPartOfAnAnswer()
    {
        Relay relay(address().port);
        const DatabaseSource source(through(relay), "items");
        relay.answeredBytes = 0;
        QCOMPARE(countRows(source), itemRows);
        const qint64 whole = relay.answeredBytes;
        for (const qint64 bytes : {whole / 10, whole / 2, whole - 200}) {
            relay.cutAfter = bytes;
            VERIFY_CONTAINS(errorOf([&] { countRows(source); }), "was lost before the answer was complete");
        }
        relay.cutAfter = 2 * whole;
        QCOMPARE(countRows(source), itemRows);
    }

    void namesAPortOnWhichNothingListens()
    {
        QTcpSocket bound;
        bound.setProxy(QNetworkProxy::NoProxy);
        QVERIFY(bound.bind(QHostAddress(QHostAddress::LocalHost)));
        DatabaseAddress closed = address();
        closed.port = bound.localPort();
        VERIFY_CONTAINS(errorOf([&] { listTables(closed); }), "Could not connect to " + closed.account());
    }

    void reportsAFailureOfTheServer()
    {
        if (!isPostgres())
            return verifyDeadShardIsAnError();
        setEndless(false);
        const DatabaseSource source(address(), "changing");
        setEndless(true);
        auto query = std::async(std::launch::async, [&] { return errorOf([&] { countRows(source); }); });
        QVERIFY(waitUntil([&] { return busyServers() == 1; }));
        m_postgres->run(
            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE wait_event = 'PgSleep'");
        const QString message = query.get();
        VERIFY_CONTAINS(message, "was lost");
    }

    void overridesOrRefusesSettingsThatCutAnswersShort()
    {
        if (isPostgres()) {
            m_postgres->run("CREATE ROLE clerk LOGIN PASSWORD 'clerk'; GRANT SELECT (item) ON items TO clerk;"
                            "CREATE VIEW slow AS SELECT * FROM items WHERE pg_sleep(1000) IS NOT NULL;"
                            "GRANT SELECT ON slow TO clerk;");
            DatabaseAddress clerk = address();
            clerk.user = "clerk";
            rememberPassword(clerk, "clerk");
            QCOMPARE(DatabaseSource(clerk, "items").schema().columns, std::vector<ColumnInfo>{{"item"}});
            m_postgres->run("ALTER ROLE clerk SET statement_timeout = 300");
            VERIFY_CONTAINS(errorOf([&] { DatabaseSource(clerk, "slow"); }), "statement timeout");
            return;
        }
        QCOMPARE(countRows(DatabaseSource(clickHouseUser("careless"), "items_few")), 10);
        VERIFY_CONTAINS(errorOf([&] { DatabaseSource(clickHouseUser("careless"), "items"); }),
                        "Limit for result exceeded");
        VERIFY_CONTAINS(errorOf([&] { listTables(clickHouseUser("locked")); }),
                        "skip_unavailable_shards = 1");
        // Version 18.16 lacks this setting of a table, so its text stands elsewhere in the engine's clause.
        m_clickHouse->run(
            "CREATE TABLE skipping (x String) ENGINE = MergeTree ORDER BY x = 'skip_unavailable_shards = 1'");
        VERIFY_CONTAINS(errorOf([&] { DatabaseSource(address(), "skipping"); }), "is set to skip shards");
    }
};

QTEST_GUILESS_MAIN(TestDatabaseFailures)
#include "tst_database_failures.moc"
