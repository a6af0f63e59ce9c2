#include "engine/database/passwords.h"
#include "engine/database/result_rows.h"
#include "tests/support/test_support.h"

using namespace reptile;
using namespace reptile::testing;

// Nothing here connects to anything.
class TestDatabaseAddress : public QObject
{
    Q_OBJECT

private slots:
    void usesTlsExceptToThisComputer()
    {
        const auto address = DatabaseAddress::fromUrl;
        QCOMPARE(address("postgres://ann@db.invalid/sales"),
                 DatabaseAddress({ServerKind::PostgreSql, "db.invalid", 5432, "ann", "sales", true}));
        QCOMPARE(address("clickhouse://db.invalid").port, 8443);
        QCOMPARE(address("clickhouse://db.invalid?sslmode=disable").port, 8123);
        QVERIFY(address("clickhouse://localhost.invalid").usesTls);
        QVERIFY(address("clickhouse://localhost?sslmode=verify-full").usesTls);
        QVERIFY(address("clickhouse://localhost?sslrootcert=ca.pem").usesTls);
        for (const QString host : {"localhost", "127.0.0.1", "[::1]"})
            QVERIFY(!address("clickhouse://" + host).usesTls);
    }

    void survivesItsUrl()
    {
        for (const QString host : {"::1", "db.invalid"}) {
            for (const bool usesTls : {false, true}) {
                const DatabaseAddress address{
                    ServerKind::ClickHouse,      host, 9, "a@b:c é%41", "d/b?#@ %41", usesTls,
                    "C:/my certs/a&b=c+%41.pem", 7,    50};
                QCOMPARE(DatabaseAddress::fromUrl(address.toUrl()), address);
            }
        }
    }

    void refusesBadUrlsWithoutRepeatingThem_data()
    {
        QTest::addColumn<QString>("url");
        QTest::addColumn<QString>("cause");
        QTest::newRow("scheme") << "mysql://hunter2@localhost/db"
                                << "must have the form";
        QTest::newRow("no host") << "postgresql:///hunter2"
                                 << "must have the form";
        QTest::newRow("password") << "postgresql://ann:hunter2@localhost/db"
                                  << "Leave the password out";
        QTest::newRow("option") << "postgresql://localhost/db?password=hunter2"
                                << "Leave the password out";
        QTest::newRow("slash") << "postgresql://ann:12/hunter2@localhost/db"
                               << "must have the form";
        QTest::newRow("number sign") << "postgresql://ann:12#hunter2@localhost/db"
                                     << "must have the form";
        QTest::newRow("question mark") << "postgresql://ann:12?hunter2@localhost/db"
                                       << "unknown option";
        QTest::newRow("unverified") << "postgresql://localhost/db?sslmode=require"
                                    << "always verified";
        QTest::newRow("timeout") << "postgresql://localhost/db?timeout=soon"
                                 << "timeout must be";
        QTest::newRow("limit") << "postgresql://localhost/db?max_groups=0"
                               << "max_groups must be";
    }

    void refusesBadUrlsWithoutRepeatingThem()
    {
        QFETCH(QString, url);
        QFETCH(QString, cause);
        const QString message = errorOf([&] { DatabaseAddress::fromUrl(url); });
        VERIFY_CONTAINS(message, cause);
        QVERIFY(!message.contains("hunter2"));
    }

    void keepsEachPasswordToItsAccount()
    {
        const auto address = DatabaseAddress::fromUrl;
        qunsetenv("REPTILE_DATABASE_PASSWORD");
        qputenv("PGPASSWORD", "pg");
        qputenv("CLICKHOUSE_PASSWORD", "ch");
        rememberPassword(address("postgresql://ann@localhost/a"), "typed");
        QCOMPARE(passwordFor(address("postgresql://ann@localhost/b?timeout=5")), "typed");
        QCOMPARE(passwordFor(address("postgresql://bob@localhost/a")), "pg");
        QCOMPARE(passwordFor(address("postgresql://ann@localhost:1/a")), "pg");
        QCOMPARE(passwordFor(address("clickhouse://ann@localhost:5432/a")), "ch");
        qputenv("REPTILE_DATABASE_PASSWORD", "own");
        QCOMPARE(passwordFor(address("postgresql://bob@localhost/a")), "own");
    }

    void keepsInvalidTextApart()
    {
        QCOMPARE(decodeCell("M\xc3\xbcller"), "Müller");
        QCOMPARE(decodeCell("M\xfcller"), "M\\xFCller");
    }
};

QTEST_GUILESS_MAIN(TestDatabaseAddress)
#include "tst_database_address.moc"
