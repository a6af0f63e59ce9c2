#include "engine/cube/cube_tools.h"
#include "engine/database/database_errors.h"
#include "engine/database/database_source.h"
#include "engine/database/passwords.h"
#include "engine/database/transport.h"
#include "tests/servers/clickhouse_cluster.h"
#include "tests/servers/postgres_server.h"
#include "tests/servers/scripted_server.h"
#include "tests/support/test_support.h"

using namespace reptile;
using namespace reptile::testing;

/// What is peculiar to one kind of server.
class TestDatabaseServers : public QObject
{
    Q_OBJECT

    DatabaseSource clickHouseTable(const QString& name, const QString& user) const
    {
        DatabaseAddress address = m_clickHouse->address();
        address.user = user;
        return {address, name};
    }

    /// Each row is a part of its own.
    void createUnmerged(const QByteArray& name, const QByteArray& engine, const QByteArrayList& rows) const
    {
        const QByteArray columns = " (k String, x Float64, sign Int8) ENGINE = ";
        for (const std::size_t shard : {0, 1})
            m_clickHouse->run("CREATE TABLE IF NOT EXISTS " + name + columns + engine + " ORDER BY k", shard);
        m_clickHouse->run("CREATE TABLE " + name + "_spread" + columns + "Distributed(pair, default, " +
                          name + ')');
        m_clickHouse->run("CREATE TABLE " + name + "_union" + columns + "Merge(default, '^" + name + "$')");
        m_clickHouse->run("CREATE VIEW " + name + "_view AS SELECT k, x FROM default." + name);
        m_clickHouse->run("SYSTEM STOP MERGES");
        for (const QByteArray& row : rows)
            m_clickHouse->run("INSERT INTO " + name + " VALUES (" + row + ')');
    }

    std::optional<PostgresServer> m_postgres;
    std::optional<ClickHouseCluster> m_clickHouse;

private slots:
    void initTestCase()
    {
        SERVERS_OR_SKIP();
        qputenv("REPTILE_DATABASE_PASSWORD", serverPassword.toUtf8());
        QCOMPARE(errorOf([&] { m_postgres.emplace(); }), "");
        QCOMPARE(errorOf([&] { m_clickHouse.emplace(); }), "");
    }

    void countsUnmergedRowsOnce()
    {
        const QByteArrayList others{"'b', 1000000001, 1", "'c', 1000000002, 1", "'d', 1000000003, 1"};
        createUnmerged("replacing", "ReplacingMergeTree", QByteArrayList{"'a', 1, 1", "'a', 5, 1"} + others);
        createUnmerged("collapsing", "CollapsingMergeTree(sign)",
                       QByteArrayList{"'a', 1, 1", "'a', 1, -1", "'a', 5, 1"} + others);
        for (const QString user : {"analyst", "viewer"}) {
            for (const QString table : {"replacing", "collapsing"}) {
                QVERIFY(m_clickHouse->run("SELECT count() FROM " + table.toUtf8()).toInt() > 4);
                for (const char* suffix : {"", "_spread", "_union"}) {
                    const DatabaseSource source = clickHouseTable(table + suffix, user);
                    QVERIFY2(source.schema().rows == 4, qPrintable(user + ' ' + table + suffix));
                    QCOMPARE(source.aggregate({{"k"}, "x"}, {}).groups.at(0).sum, 5);
                    QCOMPARE(source.records({{{"sign", "1"}}}, 0, 10, {}).records.size(), 4U);
                    const Cube large = source.aggregate({{"sign"}, "x", {}, {{{"k", "a", true}}}}, {});
                    COMPARE_NEAR(totalOf(large).value(Stat::Std), 1, 1e-9);
                }
            }
        }
    }

    void aViewOverUnmergedRowsIsRightOrSaysSo()
    {
        createUnmerged("updated", "ReplacingMergeTree", {"'a', 1, 1", "'a', 5, 1"});
        m_clickHouse->run("CREATE VIEW updated_far AS SELECT k, x FROM default.updated_spread");
        const bool hasFinalSetting =
            m_clickHouse->run("SELECT count() FROM system.settings WHERE name = 'final'") == "1";
        for (const QString user : {"analyst", "viewer"}) {
            const Schema schema = clickHouseTable("updated_far", user).schema();
            const bool canMerge = hasFinalSetting && user == "analyst";
            QCOMPARE(schema.rows, canMerge ? 1 : 2);
            QCOMPARE(std::ranges::count(schema.notes, "unmerged-rows", &Note::kind), canMerge ? 0 : 1);
        }
    }

    void keepsTheRowsOfASummingTableThatAreZero()
    {
        createUnmerged("summing", "SummingMergeTree", {"'a', 1, 0", "'a', 4, 0", "'b', 0, 1"});
        for (const char* name : {"summing", "summing_spread", "summing_union", "summing_view"}) {
            const Cube cube = clickHouseTable(name, "analyst").aggregate({{"k"}, "x"}, {});
            QCOMPARE(cube.levels.front().keys, QStringList({"a", "b"}));
            QCOMPARE(cube.groups.front().sum, 5);
        }
    }

    void keepsEveryRowOfAPlainTable()
    {
        createUnmerged("plain", "MergeTree", {"'a', 1, 1", "'a', 5, 1"});
        for (const char* name : {"plain", "plain_spread", "plain_union", "plain_view"}) {
            const Schema schema = clickHouseTable(name, "viewer").schema();
            QCOMPARE(schema.rows, 2);
            QCOMPARE(std::ranges::count(schema.notes, "unmerged-rows", &Note::kind), 0);
        }
    }

    void explainsARefusedTableFunction()
    {
        const ScriptedServer web([](const QByteArray&) { return ScriptedServer::Reply{200, "1\n2\n"}; });
        m_clickHouse->run("CREATE VIEW fetched AS SELECT x FROM url('http://127.0.0.1:" +
                          QByteArray::number(web.address().port) + "/', 'CSV', 'x Int8')");
        for (const char* user : {"analyst", "viewer"}) {
            const QString message = errorOf([&] { clickHouseTable("fetched", user); });
            VERIFY_CONTAINS(message, "views over table functions");
        }
        QCOMPARE(clickHouseTable("fetched", "reader").schema().rows, 2);
    }

    void hugeNumbersSpoilOnlyTheirOwnGroup()
    {
        m_postgres->run(
            "CREATE TABLE huge (k text, x float8, n numeric); INSERT INTO huge VALUES ('a', 1, 1), "
            "('a', 2, 1e-400), ('a', 3, 1e400), ('b', 1.7e308, 1e200), ('b', 1.7e308, 2e200), ('b', 0, 0)");
        m_clickHouse->run("CREATE TABLE huge (k String, x Float64) ENGINE = Memory");
        m_clickHouse->run(
            "INSERT INTO huge VALUES ('a', 1), ('a', 2), ('a', 3), ('b', 1.7e308), ('b', 1.7e308), ('b', 0)");
        for (const DatabaseAddress& address : {m_postgres->address(), m_clickHouse->address()}) {
            const DatabaseSource source(address, "huge");
            const Cube cube = source.aggregate({{"k"}, "x", "x"}, {});
            QCOMPARE(cube.groups.at(0).sum, 6);
            COMPARE_NEAR(cube.groups.at(0).value(Stat::Std), 1, 1e-12);
            QVERIFY(std::isinf(cube.groups.at(1).sum) && std::isinf(cube.groups.at(1).squaredDeviations));
            QCOMPARE(totalOf(source.aggregate({{}, "x"}, {})).values, 6);
        }
        const Cube cube = DatabaseSource(m_postgres->address(), "huge").aggregate({{"k"}, "n"}, {});
        QCOMPARE(cube.groups.at(0).values, 2);
        QCOMPARE(cube.groups.at(1).sum, 3e200);
    }

    void oneGroupNeedsNoJoinForItsSpread()
    {
        m_clickHouse->run("CREATE TABLE far (k String, x Float64) ENGINE = Memory");
        m_clickHouse->run(
            "INSERT INTO far VALUES ('a', 1), ('b', 1000000001), ('b', 1000000002), ('b', 1000000003)");
        m_clickHouse->run("CREATE VIEW far_constant AS SELECT 'all' AS scope, k, x FROM default.far");
        const DatabaseSource source = clickHouseTable("far_constant", "analyst");
        for (const QStringList& levels : {QStringList(), {"scope"}})
            COMPARE_NEAR(totalOf(source.aggregate({levels, "x", {}, {{{"k", "b"}}}}, {})).value(Stat::Std), 1,
                         1e-9);
        COMPARE_NEAR(source.aggregate({{"scope", "k"}, "x"}, {}).groups.at(1).value(Stat::Std), 1, 1e-9);
    }

    void readsASqlAsciiDatabase()
    {
        m_postgres->run(
            "CREATE DATABASE legacy ENCODING 'SQL_ASCII' TEMPLATE template0;\n\\connect legacy\n"
            "SET client_encoding = 'SQL_ASCII';"
            "CREATE TABLE people (gone int, name text, \"gr\xf6\xdf"
            "e\" float8, remark text);"
            "ALTER TABLE people DROP gone;"
            "INSERT INTO people VALUES ('M\xfcller''s', 1), ('M\xfcller''s', 2), ('M\xf6ller', 4), (NULL, 8);"
            "INSERT INTO people VALUES ('Müller', 16, 'a' || repeat('é', 150))");
        DatabaseAddress legacy = m_postgres->address();
        legacy.database = "legacy";
        const DatabaseSource source(legacy, "people");
        const QString size = "gr\\xF6\\xDFe";
        QCOMPARE(source.schema().columns.at(1), (ColumnInfo{size, ColumnType::Number}));
        for (const auto& [key, sum] :
             {std::pair{"M\\xFCller's", 3}, {"M\\xF6ller", 4}, {"", 8}, {"Müller", 16}})
            QCOMPARE(totalOf(source.aggregate({{}, size, {}, {{{"name", key}}}}, {})).sum, sum);
        QCOMPARE(source.records({}, 0, 1, {}).records.at(0).fields.at(0), "Müller");
    }

    void readsDomainsOverDomains()
    {
        m_postgres->run(
            "CREATE DOMAIN amount AS numeric; CREATE DOMAIN price AS amount; CREATE DOMAIN fee AS price;"
            "CREATE DOMAIN moment AS timestamptz; CREATE DOMAIN paid AS moment;"
            "CREATE TABLE fees (x fee, at paid); INSERT INTO fees VALUES (1.5, '2021-01-01 03:00+09')");
        const Cube cube = DatabaseSource(m_postgres->address(), "fees").aggregate({{"at.year"}, "x"}, {});
        QCOMPARE(cube.key(0, 0), "2020");
        QCOMPARE(cube.groups.at(0).sum, 1.5);
    }

    void undoesTheTimeZoneOfNewerDrivers()
    {
        QCOMPARE(m_postgres->run(QByteArray("SET TIME ZONE 'UTC';") + postgresTransactionStart +
                                 "; SHOW TimeZone"),
                 "Asia/Tokyo");
    }

    void knowsAWrongPasswordInAnyLanguage()
    {
        const PostgresServer german("de");
        if (!errorOf([&] { german.run("SELECT 1 / 0"); }).contains("durch Null"))
            QSKIP("This PostgreSQL speaks only English");
        for (const bool usesTls : {false, true}) {
            DatabaseAddress address = german.address(usesTls);
            rememberPassword(address, "mistyped");
            QVERIFY_THROWS_EXCEPTION(PasswordRefused, listTables(address));
            rememberPassword(address, {});
            address.database = "absent";
            const QString message = errorOf([&] { listTables(address); });
            VERIFY_CONTAINS(message, QRegularExpression("^Could not connect.*absent"));
        }
    }
};

QTEST_GUILESS_MAIN(TestDatabaseServers)
#include "tst_database_servers.moc"
