#include "engine/cube/cube_tools.h"
#include "engine/cube/table_source.h"
#include "engine/database/database_source.h"
#include "engine/import/importer.h"
#include "tests/servers/relay.h"
#include "tests/servers/survey_data.h"
#include "tests/support/test_support.h"

using namespace reptile;
using namespace reptile::testing;

namespace
{

bool isClose(double actual, double expected, double tolerance)
{
    return actual == expected ||
           std::abs(actual - expected) <= tolerance * std::max(std::abs(expected), 1e-3);
}

/// Empty when the cubes agree.
QString differenceOf(const Cube& actual, const Cube& expected)
{
    if (actual.groups.size() != expected.groups.size())
        return QString("%1 groups instead of %2").arg(actual.groups.size()).arg(expected.groups.size());
    for (std::size_t index = 0; index < expected.levels.size(); ++index) {
        const CubeLevel& level = actual.levels.at(index);
        const CubeLevel& wanted = expected.levels[index];
        if (level.name != wanted.name || level.keys != wanted.keys || level.codes != wanted.codes)
            return level.name + ": " + level.keys.join('|') + " instead of " + wanted.keys.join('|');
    }
    for (std::size_t index = 0; index < expected.groups.size(); ++index) {
        const Statistics& group = actual.groups[index];
        const Statistics& wanted = expected.groups[index];
        // Near 1e9, a double has seven decimals, so no two summations agree on more digits of the spread.
        if (group.rows != wanted.rows || group.values != wanted.values ||
            !isClose(group.min, wanted.min, 1e-15) || !isClose(group.max, wanted.max, 1e-15) ||
            !isClose(group.sum, wanted.sum, 1e-12) || !isClose(group.perSum, wanted.perSum, 1e-12) ||
            !isClose(group.squaredDeviations, wanted.squaredDeviations, wanted.max > 1e8 ? 1e-4 : 1e-7))
            return QString("%1: sum %2 and squares %3 instead of %4 and %5")
                .arg(keysOf(expected, index).join('|'))
                .arg(group.sum)
                .arg(group.squaredDeviations)
                .arg(wanted.sum)
                .arg(wanted.squaredDeviations);
    }
    return {};
}

QList<QStringList> sortedFields(const RecordPage& page)
{
    QList<QStringList> fields;
    for (const Record& record : page.records)
        fields << record.fields;
    std::sort(fields.begin(), fields.end());
    return fields;
}

QStringList keysAt(const Source& source, const QString& level, const Selection& selection = {})
{
    return source.aggregate({{level}, {}, {}, selection}, {}).levels.front().keys;
}

} // namespace

/// Every test runs on PostgreSQL and on a Distributed table over two ClickHouse shards, and most compare
/// with the same rows in a file.
class TestDatabaseSources : public QObject
{
    Q_OBJECT

    bool isPostgres() const
    {
        QFETCH_GLOBAL(bool, postgres);
        return postgres;
    }
    DatabaseAddress address() const { return isPostgres() ? m_postgres->address() : m_clickHouse->address(); }
    const Source& survey() const { return *m_surveys[isPostgres()]; }

    /// A table of the same name and rows on the server under test.
    void create(const QByteArray& name, const QByteArray& postgresColumns,
                const QByteArray& clickHouseColumns, const QByteArrayList& rows) const
    {
        if (isPostgres()) {
            m_postgres->run("SET TimeZone = 'Asia/Tokyo'; CREATE TABLE " + name + " (" + postgresColumns +
                            "); COPY " + name + " FROM STDIN;\n" + rows.join('\n') + "\n\\.\n");
            return;
        }
        m_clickHouse->createDistributed(name, clickHouseColumns);
        for (qsizetype row = 0; row < rows.size(); ++row)
            m_clickHouse->run("INSERT INTO " + name + "_part FORMAT TabSeparated\n" + rows[row] + '\n',
                              row % 2);
    }

    QTemporaryDir m_folder;
    std::optional<PostgresServer> m_postgres;
    std::optional<ClickHouseCluster> m_clickHouse;
    QString m_csv;
    std::unique_ptr<Source> m_file;
    std::array<std::unique_ptr<Source>, 2> m_surveys;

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
        qputenv("REPTILE_DATABASE_PASSWORD", serverPassword.toUtf8());
        const QString problem = errorOf([&] {
            m_csv =
                writeFile(m_folder, "survey.csv", loadSurvey(m_postgres.emplace(), m_clickHouse.emplace()));
            m_file = std::make_unique<TableSource>(importFiles({m_csv}));
            m_surveys = {std::make_unique<DatabaseSource>(m_clickHouse->address(), "survey"),
                         std::make_unique<DatabaseSource>(m_postgres->address(), "survey")};
        });
        QVERIFY2(problem.isEmpty(), qPrintable(problem));
    }

    void detectsWhatAFileGives()
    {
        const Schema& schema = survey().schema();
        QCOMPARE(schema.rows, m_file->schema().rows);
        QCOMPARE(schema.columns, m_file->schema().columns);
        QCOMPARE(schema.hierarchies, m_file->schema().hierarchies);
        QCOMPARE(schema.hierarchies.front().levels, QStringList({"region", "district", "village"}));
        // The server keeps its rows, so its measures are ranked by name alone.
        QCOMPARE(schema.measures.front(), m_file->schema().measures.front());
        QVERIFY(std::ranges::is_permutation(schema.measures, m_file->schema().measures));
        QVERIFY(std::ranges::any_of(schema.notes, [](const Note& note) {
            return note.kind == "blank-keys" && note.columns == QStringList{"village"};
        }));
    }

    void aggregatesLikeAFile()
    {
        const std::vector<Query> queries{
            {{}},
            {{}, "meter"},
            {{"region"}, "meter", "units"},
            {{"region", "district", "village"}, "amount", "price"},
            {{"village", "date"}, "amount", "amount"},
            {{"village", "date.week"}, "meter"},
            {{"date.year", "date.quarter", "date.month"}, "units"},
            {{awkwardColumn, "price"}, "price"},
            {{"units", "units"}, "units"},
            {{"amount"}},
            {{"date.month"},
             "meter",
             {},
             {{{"region", "East"}, {"region", "West"}, {"district", "D00", true}}}},
            {{}, "meter", {}, {{}, {{"region", "East"}}}},
            {{"village"}, "meter", {}, {{{"village", "V001", true}, {awkwardColumn, "O'Brien", true}}}},
            {{"village"}, {}, {}, {{{"village", "", true}, {"price", ""}}}},
            {{"district"}, "amount", {}, {{}, {{"village", ""}, {"date.week", "2020-W53"}}}},
            {{"date"}, "amount", {}, {{{"date.quarter", "2021-Q1"}, {"date", "2021-01-01", true}}}},
            {{"village"}, {}, {}, {{{"region", " east"}, {"units", "-1.0"}, {"price", "1.50"}}}},
            {{"village"}, {}, {}, {{{"units", "-2"}, {"units", "99999999999"}, {"units", "1; --"}}}},
            {{"village"}, "amount", {}, {{{"region", "Atlantis"}}}},
            {{}, "amount", {}, {{{"date", "soon"}}}},
            {{}, {}, {}, {{{"region", QString("East") + QChar::Null}}}},
        };
        for (std::size_t index = 0; index < queries.size(); ++index) {
            QString difference;
            difference += errorOf([&] {
                difference = differenceOf(survey().aggregate(queries[index], {}),
                                          m_file->aggregate(queries[index], {}));
            });
            QVERIFY2(difference.isEmpty(), qPrintable(QString("query %1: %2").arg(index).arg(difference)));
        }
    }

    void quotesValues()
    {
        // A source that has listed no key yet must ask the server for each.
        const DatabaseSource source(address(), "survey");
        for (const QString& key : awkwardKeys)
            QCOMPARE(keysAt(source, awkwardColumn, {{{awkwardColumn, key}}}), QStringList{key});
        QCOMPARE(totalOf(source.aggregate({}, {})).rows, double(m_file->schema().rows));
    }

    void quotesTables()
    {
        const QString name = "a.b'\"`\\; DROP TABLE survey";
        if (isPostgres())
            m_postgres->run(
                "CREATE SCHEMA \"o'ther\"; CREATE VIEW \"o'ther\".\"a.b'\"\"`\\; DROP TABLE survey\" AS SELECT region FROM survey");
        else
            for (
                const char* sql :
                {"CREATE DATABASE `o'ther`",
                 "CREATE VIEW `o'ther`.`a.b'\"\\`\\\\; DROP TABLE survey` AS SELECT region FROM default.survey"})
                m_clickHouse->run(sql);
        QVERIFY(listTables(address()).contains("o'ther." + name));
        QVERIFY(listTables(address()).contains("survey"));
        QCOMPARE(keysAt(DatabaseSource(address(), "o'ther." + name), "region"), keysAt(*m_file, "region"));
        VERIFY_CONTAINS(errorOf([&] { DatabaseSource(address(), name); }), "Choose one of “o'ther.a.b");
    }

    void pagesThroughRecords()
    {
        const Selection selection{{{"date.year", "2021"}}, {{"village", ""}}};
        const RecordPage expected = m_file->records(selection, 0, 1000, {});
        RecordPage all;
        for (std::int64_t offset = 0; offset < expected.total + 40; offset += 40) {
            const RecordPage page = survey().records(selection, offset, 40, {});
            QCOMPARE(page.total, expected.total);
            QCOMPARE(page.columns, expected.columns);
            all.records.insert(all.records.end(), page.records.begin(), page.records.end());
        }
        QVERIFY(expected.total > 80);
        QCOMPARE(sortedFields(all), sortedFields(expected));
    }

    void keepsTheSpreadOfLargeAndSmallValues()
    {
        create("spread", "k text, x float8", "k String, x Nullable(Float64)",
               {"a\t1000000001", "a\t1000000002", "a\t1000000003", "b\t0.001", "b\t0.002", "b\t0.003",
                "c\t-1e12", "d\t\\N", "d\tnan", "d\tinf", "e\t0.1", "e\t0.1", "e\t0.1"});
        const Cube cube = DatabaseSource(address(), "spread").aggregate({{"k"}, "x"}, {});
        QCOMPARE(cube.groups.size(), 5U);
        COMPARE_NEAR(cube.groups[0].value(Stat::Std), 1, 1e-12);
        COMPARE_NEAR(cube.groups[1].value(Stat::Std), 0.001, 1e-15);
        QVERIFY(std::isnan(cube.groups[2].value(Stat::Std)));
        QCOMPARE(cube.groups[3], Statistics{.rows = 3});
        QVERIFY(cube.groups[4].value(Stat::Std) == 0);
    }

    void readsOtherTypes()
    {
        create(
            "types", "moment timestamptz, id int8, small real, code char(4), list int[], day date",
            "moment DateTime, id Int64, small Float32, code FixedString(4), list Array(Int32), day Nullable(Date)",
            {QByteArray("2021-01-01 03:00:00\t9007199254740993\t0.1\tab\t") + (isPostgres() ? "{1}" : "[1]") +
                 "\t1970-01-02",
             QByteArray("2021-01-01 12:30:00\t9007199254740992\tnan\tabcd\t") + (isPostgres() ? "{}" : "[]") +
                 "\t\\N"});
        const DatabaseSource source(address(), "types");
        QCOMPARE(keysAt(source, "small", {{{"id", "9007199254740993"}}}), QStringList{"0.1"});
        QCOMPARE(keysAt(source, "id", {{{"small", ""}}}), QStringList{"9007199254740992"});
        QCOMPARE(keysAt(source, "code", {{{"small", "0.1"}}}), QStringList{"ab"});
        QCOMPARE(keysAt(source, "day.week"), QStringList({"", "1970-W01"}));
        QCOMPARE(keysAt(source, "list").size(), 2);
        QCOMPARE(source.records({}, 0, 5, {}).records.size(), 2U);

        // The servers are in Tokyo.
        QCOMPARE(keysAt(source, "moment"), QStringList({"2020-12-31", "2021-01-01"}));
        QCOMPARE(keysAt(source, "moment.year"), QStringList({"2020", "2021"}));
        QCOMPARE(keysAt(DatabaseSource(address(), "types", {.ignoreTimeZones = true}), "moment"),
                 QStringList{"2021-01-01"});
        QCOMPARE(keysAt(DatabaseSource(address(), "types", {.keepTimes = true}), "moment",
                        {{{"moment", "2021-01-01 03:30:00", true}}}),
                 QStringList{"2020-12-31 18:00:00"});
    }

    void selectsKeysThatAreStoredInSeveralWays()
    {
        // Only PostgreSQL keeps a decimal's zeros, and only ClickHouse takes text that is not UTF-8.
        create("stored", "k numeric, x int", "k String, x Int8",
               isPostgres() ? QByteArrayList{"1.5\t1", "1.50\t2", "15\t4"}
                            : QByteArrayList{"M\xfcller\t1", "M\xfcller\t2", "M\xf6ller\t4"});
        const QString key = isPostgres() ? "1.5" : "M\\xFCller";
        const DatabaseSource source(address(), "stored");
        QCOMPARE(totalOf(source.aggregate({{}, "x", {}, {{{"k", key}}}}, {})).sum, 3);
        QCOMPARE(keysAt(source, "k").size(), 2);
    }

    void detectsHierarchiesOfALargeTableFromASmallAnswer()
    {
        // Sorted by region, so that the first rows alone would show only one.
        if (isPostgres()) {
            m_postgres->run(
                "CREATE TABLE large AS SELECT 'R' || n / 50000 AS region, 'S' || n / 500 AS shop, "
                "2000 + n % 20 AS year, n % 977 AS sales FROM generate_series(0, 199999) n;"
                "CREATE VIEW repeated AS SELECT region, shop FROM large");
        } else {
            m_clickHouse->createDistributed("large", "region String, shop String, year UInt16, sales UInt16");
            for (const int shard : {0, 1}) {
                m_clickHouse->run(
                    "INSERT INTO large_part SELECT concat('R', toString(intDiv(number, 50000))), "
                    "concat('S', toString(intDiv(number, 500))), 2000 + number % 20, number % 977 "
                    "FROM numbers(200000) WHERE intDiv(number, 100000) = " +
                        QByteArray::number(shard),
                    std::size_t(shard));
            }
            m_clickHouse->run("CREATE VIEW repeated AS SELECT region, shop FROM default.large");
        }
        const Relay relay(address().port);
        DatabaseAddress relayed = address();
        relayed.port = relay.port();
        const DatabaseSource source(relayed, "large");
        const Hierarchy places{"region", {"region", "shop"}};
        QCOMPARE(source.schema().rows, 200'000);
        QCOMPARE(source.schema().hierarchies, std::vector<Hierarchy>({places, {"year", {"year"}, true}}));
        QCOMPARE(source.schema().measures, QStringList{"sales"});
        QCOMPARE(source.aggregate({{"region", "year"}, "sales"}, {}).groups.size(), 80U);
        QCOMPARE(source.records({}, 100, 50, {}).records.size(), 50U);
        QVERIFY2(relay.answeredBytes < 400'000, qPrintable(QString::number(relay.answeredBytes)));
        QCOMPARE(DatabaseSource(address(), "repeated").schema().hierarchies, std::vector{places});
    }

    void takesTablesWithoutKeysOrRows()
    {
        create("bare", "x float8", "x Float64", {"1.5", "2"});
        const DatabaseSource source(address(), "bare");
        QCOMPARE(source.schema().measures, QStringList{"x"});
        QVERIFY(source.schema().hierarchies.empty());
        QCOMPARE(sortedFields(source.records({}, 0, 5, {})), QList<QStringList>({{"1.5"}, {"2"}}));

        isPostgres() ? m_postgres->run("CREATE TABLE unfilled (x int)")
                     : m_clickHouse->run("CREATE TABLE unfilled (x Int8) ENGINE = Memory");
        VERIFY_CONTAINS(errorOf([&] { DatabaseSource(address(), "unfilled"); }), "no rows");
    }

    void namesWhatIsWrongWithARequest()
    {
        VERIFY_CONTAINS(errorOf([&] { survey().aggregate({{"vilage"}}, {}); }), "Did you mean “village”");
        VERIFY_CONTAINS(errorOf([&] { survey().aggregate({{}, "region"}, {}); }), "does not hold numbers");
        VERIFY_CONTAINS(errorOf([&] { DatabaseSource(address(), "survey", {.differenced = {"units"}}); }),
                        "create a view");
    }
};

QTEST_GUILESS_MAIN(TestDatabaseSources)
#include "tst_database_sources.moc"
