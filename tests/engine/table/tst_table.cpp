#include "engine/base/parallel.h"
#include "engine/cube/table_source.h"
#include "engine/import/importer.h"
#include "engine/table/grouping.h"
#include "engine/table/keys.h"
#include "engine/table/levels.h"
#include "tests/support/test_support.h"

#include <random>
#include <set>

using namespace reptile;
using namespace reptile::testing;

/// The table, and the Source that is built on it.
class TableTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QByteArray m_sales = "state,county,date,amount,staff\n"
                               "Ohio,Washington,2020-12-31,1,2\n"
                               "Utah,Washington,2021-01-04,20,4\n"
                               "Ohio,Adams,2021-01-04,NA,1\n"
                               "\n"
                               ",Adams,2021-04-01,300,\n"
                               "Ohio,Washington,2021-04-01,4000,8\n";

    std::shared_ptr<const Table> tableOf(const QByteArray& content)
    {
        return importFiles({writeFile(m_folder, "data.csv", content)});
    }

    /// "key/key=rows:sum" for each group.
    static QString groupsOf(const Source& source, const QStringList& levels, const Selection& selection = {})
    {
        const Cube cube = source.aggregate({levels, "amount", {}, selection}, {});
        QStringList groups;
        for (std::size_t group = 0; group < cube.groups.size(); ++group) {
            QStringList keys;
            for (std::size_t level = 0; level < cube.levels.size(); ++level)
                keys << cube.key(level, group);
            groups << QString("%1=%2:%3")
                          .arg(keys.join(u'/'))
                          .arg(cube.groups[group].rows)
                          .arg(cube.groups[group].sum);
        }
        return groups.join(u' ');
    }

private slots:
    void ordersKeysAsPeopleDo()
    {
        const QStringList ordered{"",           "-3",    "2",     "10",  "10.5",    "2021-01-31",
                                  "2021-02-01", "Eagle", "école", "egg", "Store 2", "store 10"};
        for (qsizetype left = 0; left < ordered.size(); ++left) {
            for (qsizetype right = 0; right < ordered.size(); ++right)
                QVERIFY2(keyLess(ordered[left], ordered[right]) == (left < right),
                         qPrintable(ordered[left] + " " + ordered[right]));
        }
    }

    void keyOrderIsTotal()
    {
        std::mt19937 random(1);
        const QString letters = "019-.eEéa ";
        QStringList keys(150);
        for (QString& key : keys) {
            for (auto length = random() % 6; length > 0; --length)
                key += letters[qsizetype(random() % 10)];
        }
        keys.removeDuplicates();
        std::ranges::stable_sort(keys, keyLess);
        for (qsizetype right = 0; right < keys.size(); ++right) {
            for (qsizetype left = 0; left < right; ++left)
                QVERIFY2(keyLess(keys[left], keys[right]) && !keyLess(keys[right], keys[left]),
                         qPrintable(keys[left] + "|" + keys[right]));
        }
    }

    void foldsKeys()
    {
        QCOMPARE(foldKey(" CÔTE  d’Ivoire\u00a0"), foldKey("co\u0302te d'ivoire"));
        QCOMPARE(foldKey("Straße"), foldKey("STRASSE"));
        QVERIFY(foldKey("côte") != foldKey("cote"));
    }

    void derivesPeriods()
    {
        QCOMPARE(deriveKey("2021-01-03", DatePart::Week), "2020-W53");
        QCOMPARE(deriveKey("2021-12-31 10:00:00", DatePart::Quarter), "2021-Q4");
        QCOMPARE(deriveKey("2021-03", DatePart::Year), "2021");
        QCOMPARE(deriveKey("soon", DatePart::Month), "");
    }

    void widensCodes()
    {
        Codes codes;
        const std::vector<Code> all{255, 256, 65'535, 65'536};
        for (const Code& code : all)
            codes.append(std::span(&code, 1), code + 1);
        for (std::size_t row = 0; row < all.size(); ++row)
            QCOMPARE(codes[row], all[row]);
    }

    void groupsLikeASortedMap_data()
    {
        QTest::addColumn<std::vector<Code>>("keyCounts");
        QTest::newRow("none") << std::vector<Code>{};
        QTest::newRow("dense") << std::vector<Code>{3, 5, 7};
        QTest::newRow("ranked on the way") << std::vector<Code>{300, 300, 40, 2};
        QTest::newRow("sorted") << std::vector<Code>{900, 70'000, 70'000};
        QTest::newRow("first too wide") << std::vector<Code>{3'000'000, 2};
    }

    void groupsLikeASortedMap()
    {
        QFETCH(std::vector<Code>, keyCounts);
        constexpr std::size_t rows = 20'000;
        std::mt19937 random(2);
        std::vector<Codes> columns(keyCounts.size());
        std::vector<GroupingKey> keys;
        std::vector<std::vector<Code>> paths(rows);
        for (std::size_t key = 0; key < columns.size(); ++key) {
            for (std::vector<Code>& path : paths)
                columns[key].append(std::span(&path.emplace_back(Code(random() % keyCounts[key])), 1),
                                    keyCounts[key]);
            keys.push_back({&columns[key], keyCounts[key]});
        }
        const std::set<std::vector<Code>> distinct(paths.begin(), paths.end());
        const std::vector<std::vector<Code>> expected(distinct.begin(), distinct.end());
        const Grouping grouping = groupRows(keys, RowSet(rows), {});
        QCOMPARE(grouping.groupCount, expected.size());
        for (std::size_t row = 0; row < rows; ++row) {
            QVERIFY(expected[grouping.groupOfRow[row]] == paths[row]);
            for (std::size_t key = 0; key < keys.size(); ++key)
                QCOMPARE(grouping.keyOfGroup[key][grouping.groupOfRow[row]], paths[row][key]);
        }
    }

    void aGroupIsItsWholePath()
    {
        const TableSource source(tableOf(m_sales));
        QCOMPARE(groupsOf(source, {}), "=5:4321");
        QCOMPARE(groupsOf(source, {"state", "county"}),
                 "/Adams=1:300 Ohio/Adams=1:0 Ohio/Washington=2:4001 Utah/Washington=1:20");
        QCOMPARE(groupsOf(source, {"date.year", "date.quarter"}),
                 "2020/2020-Q4=1:1 2021/2021-Q1=2:20 2021/2021-Q2=2:4300");
        const Statistics all = source.aggregate({{}, "amount", "staff"}, {}).groups.at(0);
        QCOMPARE(all.values, 4);
        QCOMPARE(all.perSum, 15);
    }

    void selectsRows()
    {
        const TableSource source(tableOf(m_sales));
        QCOMPARE(groupsOf(source, {"county"}, {{}, {{"state", " ohio"}, {"date.year", "2021"}}}),
                 "Adams=1:0 Washington=1:4000");
        QCOMPARE(groupsOf(source, {"state"}, {{{"state", "Utah"}, {"state", ""}}}), "=1:300 Utah=1:20");
        QCOMPARE(groupsOf(source, {"state"}, {{{"state", "Ohio", true}, {"staff", "4.0"}}}), "Utah=1:20");
        QCOMPARE(groupsOf(source, {}, {{}, {{"state", "Iowa"}}}), "");
    }

    void pagesRecordsWithTheirLines()
    {
        const RecordPage page = TableSource(tableOf(m_sales)).records({{}, {{"state", "Ohio"}}}, 2, 10, {});
        QCOMPARE(page.total, 3);
        QCOMPARE(page.records.size(), 1U);
        QCOMPARE(page.records[0].line, 7);
        QCOMPARE(page.records[0].fields.join(u','), "Ohio,Washington,2021-04-01,4000,8");
    }

    void namesWhatCannotBeUsed()
    {
        const TableSource source(tableOf(m_sales));
        VERIFY_CONTAINS(errorOf([&] { groupsOf(source, {"conuty"}); }), "Did you mean “county”");
        VERIFY_CONTAINS(errorOf([&] { groupsOf(source, {"state.year"}); }), "does not hold dates");
        VERIFY_CONTAINS(errorOf([&] { source.aggregate({{}, "state"}, {}); }), "does not hold numbers");
    }

    void keepsPrecisionAtLargeOffsets()
    {
        const TableSource source(
            tableOf("shop,amount\na,1000000001\na,1000000002\na,1000000003\nb,0.1\nb,0.1\nb,0.1\n"));
        const Cube cube = source.aggregate({{"shop"}, "amount"}, {});
        QCOMPARE(cube.groups.at(0).value(Stat::Std), 1);
        QVERIFY(cube.groups.at(1).value(Stat::Std) == 0);
    }

    void largeTablesMatchTwoPassesOnAnyNumberOfThreads()
    {
        std::mt19937 random(3);
        QByteArray content = "few,many,amount\n";
        std::map<QString, std::map<QString, std::vector<double>>> values;
        for (int row = 0; row < 280'000; ++row) {
            const auto key = random() % 20'000;
            const double amount = 1e6 + double(random() % 4'000'000) / 4;
            const QByteArray few = "f" + QByteArray::number(uint(key % 9));
            const QByteArray many = "m" + QByteArray::number(uint(key));
            content += few + ',' + many + ',' + QByteArray::number(amount, 'f', 2) + '\n';
            values["few"][few].push_back(amount);
            values["many"][many].push_back(amount);
        }
        const TableSource source(tableOf(content));
        const int threads = threadCount();
        const auto restore = qScopeGuard([threads] { setThreadCount(threads); });
        for (const auto& [level, groups] : values) {
            setThreadCount(1);
            const Cube cube = source.aggregate({{level}, "amount"}, {});
            setThreadCount(3);
            QVERIFY(source.aggregate({{level}, "amount"}, {}).groups == cube.groups);
            QCOMPARE(cube.groups.size(), groups.size());
            for (std::size_t group = 0; group < cube.groups.size(); ++group) {
                const std::vector<double>& amounts = groups.at(cube.key(0, group));
                const double sum = std::accumulate(amounts.begin(), amounts.end(), 0.0);
                double squares = 0;
                for (const double amount : amounts)
                    squares += std::pow(amount - sum / double(amounts.size()), 2);
                QCOMPARE(cube.groups[group].sum, sum);
                QCOMPARE(cube.groups[group].min, std::ranges::min(amounts));
                COMPARE_NEAR(cube.groups[group].squaredDeviations, squares, 1e-10 * squares);
            }
        }
        // Amounts that hardly repeat are stored uncoded, and can still select rows.
        QVERIFY(!source.table()->column("amount")->isCoded);
        const QString first = source.table()->column("amount")->text(0);
        QCOMPARE(source.records({{}, {{"amount", first}}}, 0, 1, {}).records.at(0).line, 2);
    }
};

QTEST_GUILESS_MAIN(TableTest)
#include "tst_table.moc"
