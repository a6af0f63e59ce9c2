#include "tests/engine/import/import_support.h"

using namespace reptile;
using namespace reptile::testing;

/// Hierarchies, subtotals, wide files and running totals.
class StructureTest : public QObject
{
    Q_OBJECT

    static QByteArray label(const char* stem, int number) { return stem + QByteArray::number(number); }

    /// 24 stores in 6 districts in 2 regions, each with 6 products in 2 categories.
    static QByteArray stores()
    {
        return generated("product,store,region,amount,category,district", 24 * 6, [](int row) {
            const int store = row / 6;
            return QByteArrayList{label("P", row % 6),  label("S", store),       label("R", store / 12),
                                  label("", row * row), label("C", row % 6 / 3), label("D", store / 4)}
                .join(',');
        });
    }

    const QByteArray m_parts =
        "region,town,amount\nNorth,Asti,10\nNorth,Lodi,21\nSouth,Bari,300\nSouth,Enna,405\n";

private slots:
    void findsHierarchiesInAnyOrderOfColumns()
    {
        const Imported imported = importBytes(stores());
        QCOMPARE(imported.hierarchies(), "category > product; region > district > store");
        QCOMPARE(imported.noteKinds(), "");
    }

    void takesNoRecordNumberForALevel()
    {
        const auto order = [](int row) {
            return QByteArrayList{label("INV-", 1000 + row), label("S", row % 5), label("", 2001 + row / 50),
                                  label("", row * row)}
                .join(',');
        };
        QCOMPARE(importBytes(generated("order,store,year,amount", 200, order)).hierarchies(), "store; year");
    }

    void keepsALevelOfVeryManyKeys()
    {
        const auto sale = [](int row) {
            return QByteArrayList{label("shop ", row / 3), label("", 2021 + row % 3), label("", row % 977)}
                .join(',');
        };
        QCOMPARE(importBytes(generated("shop,year,amount", 3 * 60'000, sale)).hierarchies(), "shop; year");
    }

    void reportsRowsThatBreakAHierarchy()
    {
        const Imported imported = importBytes(stores() + "P0,S0,R0,5,C0,D1\nP1,S23,R0,6,C0,D5\n");
        QCOMPARE(imported.hierarchies(), "category > product; region > district > store");
        Lines lines;
        for (const Note& note : imported.table->schema.notes)
            lines.insert(lines.end(), note.lines.begin(), note.lines.end());
        std::ranges::sort(lines);
        QCOMPARE(lines, Lines({146, 147}));
    }

    void allowsNamesToRepeatUnderOtherParents()
    {
        const Imported imported = importBytes(generated("unit,squad,year,amount", 4 * 6 * 3, [](int row) {
            const int squad = row / 3;
            const QByteArray name = squad % 6 == 0 ? "Central" : label("T", squad);
            return QByteArrayList{label("U", squad / 6), name, label("", 2020 + row % 3),
                                  label("", row * 37 % 50)}
                .join(',');
        }));
        QCOMPARE(imported.hierarchies(), "unit > squad; year");
        QCOMPARE(imported.noteKinds(), "");
    }

    void takesNoLooseCorrelationForAHierarchy()
    {
        // One of the two oils is sold by the litre, and all else by weight.
        const Imported imported = importBytes(generated("category,commodity,unit,price", 1200, [](int row) {
            const int commodity = row < 12 ? 10 : row % 11 == 10 ? 11 : row % 11;
            return QByteArrayList{label("C", commodity / 2), label("G", commodity),
                                  commodity == 11 ? "L" : "KG", label("", row)}
                .join(',');
        }));
        QCOMPARE(imported.hierarchies(), "category > commodity; unit");
    }

    void joinsACodeToItsName()
    {
        const QByteArray content = generated("state_po,state,county_code,county,amount", 4000, [](int row) {
            const int county = row % 40;
            return QByteArrayList{row < 3 ? "NA" : label("X", county % 10), label("State ", county % 10),
                                  label("", 100 + county), label("County ", county), label("", row)}
                .join(',');
        });
        const Imported imported = importBytes(content);
        QCOMPARE(imported.hierarchies(), "state > county");
        QCOMPARE(imported.table->schema.measures, QStringList{"amount"});
        QCOMPARE(imported.noteKinds(), "code-column");
    }

    void keepsTwoPlacesOfOneNameApart()
    {
        const Imported imported = importBytes(generated("store_id,store,amount", 400, [](int row) {
            const int store = row % 40;
            return QByteArrayList{label("", 100 + store), label("Store ", std::max(store, 1)), label("", row)}
                .join(',');
        }));
        VERIFY_CONTAINS(imported.note("shared-names").message, "“Store 1”");
    }

    void findsTime()
    {
        const auto days = [](int row) {
            return QDate(2023, 12, 1).addDays(row).toString(Qt::ISODate).toUtf8() + ",1";
        };
        QCOMPARE(importBytes(generated("date,amount", 80, days)).hierarchies(),
                 "date.year > date.month > date");
        QCOMPARE(importBytes(generated("date,amount", 20, days)).hierarchies(), "date");
        const Imported split = importBytes(generated("month,year,amount", 24, [](int row) {
            return QByteArrayList{label("", row % 12 + 1), label("", 2020 + row / 12), label("", row % 5)}
                .join(',');
        }));
        QCOMPARE(split.hierarchies(), "year > month");
        QVERIFY(split.table->schema.hierarchies.at(0).isTime);
    }

    void leavesOutTotals_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<int>("totals");
        const auto between = [this](const char* afterNorth, const char* afterSouth) -> QByteArray {
            return QByteArray(m_parts).replace("21\n", QByteArray("21\n") + afterNorth) + afterSouth;
        };
        QTest::newRow("grand total") << m_parts + "Total,,736\n" << 1;
        QTest::newRow("on top") << QByteArray(m_parts).replace("amount\n", "amount\nAll,All,736\n") << 1;
        QTest::newRow("two levels") << between("North,Total,31\n", "South,Total,705\nTOTAL,,736\n") << 3;
        QTest::newRow("as a spreadsheet writes them")
            << between("North Total,,31\n", "South Total,,705\nGrand Total,,736\n") << 3;
        QTest::newRow("in French") << between("Sous-total,,31\n", "Sous-total,,705\n") << 2;
        QTest::newRow("without a label") << m_parts + ",,736\n" << 1;
        QTest::newRow("blank below their parent") << between("North,,31\n", "South,,705\n,,736\n") << 3;
        QTest::newRow("named after their parent") << between("North,North,31\n", "South,South,705\n") << 2;
    }

    void leavesOutTotals()
    {
        QFETCH(QByteArray, content);
        QFETCH(int, totals);
        const Imported imported = importBytes(content);
        QCOMPARE(imported.text(), importBytes(m_parts).text());
        QCOMPARE(int(imported.note("total-rows").lines.size()), totals);
        QCOMPARE(int(importBytes(content, {.keepTotals = true}).table->rowCount()), 4 + totals);
    }

    void findsTotalsByArithmeticAlone()
    {
        const Imported imported = importBytes(generated("country,year,amount", 5 * 4, [](int row) {
            const int year = row / 5;
            const int amount =
                row % 5 == 4 ? 30 + 4 * year * year : (row % 5 + 1) * (row % 5 + 1) + year * year;
            return QByteArrayList{row % 5 == 4 ? "World" : label("C", row % 5), label("", 2020 + year),
                                  label("", amount)}
                .join(',');
        }));
        QCOMPARE(imported.note("total-rows").lines, Lines({6, 11, 16, 21}));
    }

    void keepsAMarketCalledTotal()
    {
        const Imported imported = importBytes(m_parts + "North,Total,17\nTotal,,753\n");
        QCOMPARE(imported.cells("town"), "Asti|Lodi|Bari|Enna|Total");
        QCOMPARE(imported.note("lookalike-rows").lines, Lines{6});
    }

    void reportsATotalThatDoesNotAddUp()
    {
        const Imported imported = importBytes(
            m_parts + "East,Fano,5\nEast,Pesaro,6\nNorth,Total,31\nSouth,Total,905\nEast,Total,11\n");
        QCOMPARE(imported.table->rowCount(), 6U);
        QCOMPARE(imported.note("unequal-sums").lines, Lines{9});
    }

    void keepsBlankKeysAndDuplicates()
    {
        const Imported imported = importBytes(m_parts + ",Fano,5\nSouth,Bari,300\nSouth,,7\n");
        QCOMPARE(imported.table->rowCount(), 7U);
        QCOMPARE(imported.note("blank-keys").lines, Lines{6});
        QCOMPARE(imported.note("duplicate-rows").lines, Lines{7});
    }

    void keepsABlankKeyThatAddsUpByChance()
    {
        const Imported imported = importBytes(
            "region,town,amount\nNorth,Asti,1\nNorth,Lodi,1\nNorth,,2\nSouth,Bari,3\nSouth,Enna,4\n");
        QCOMPARE(imported.table->rowCount(), 5U);
    }

    void unpivotsYears()
    {
        const QByteArray content = "country,2019,2020,2021,Total\nPeru,1,2,,3\nChad,NA,5.5,soon,5.5\n";
        QCOMPARE(importBytes(content).note("wide-file").columns, QStringList({"2019", "2020", "2021"}));
        const Imported imported = importBytes(content, {.unpivotKey = "year", .unpivotValue = "gdp"});
        QCOMPARE(imported.text(),
                 "country|year|gdp\nPeru|2019|1\nPeru|2020|2\nChad|2020|5.5\nChad|2021|soon\n");
        QCOMPARE(imported.hierarchies(), "country; year");
        QCOMPARE(imported.table->origins.line(3), 3);
        VERIFY_CONTAINS(refusalOf(m_parts, {.unpivotKey = "year", .unpivotValue = "gdp"}),
                        "nothing to unpivot");
        VERIFY_CONTAINS(refusalOf(content, {.unpivotKey = "country", .unpivotValue = "gdp"}), "already");
    }

    void unpivotsAndDifferencesDates()
    {
        const Imported imported =
            importBytes("country,1/30/20,1/31/20,2/1/20\nPeru,1,4,9\nChad,0,2,2\n",
                        {.unpivotKey = "date", .unpivotValue = "cases", .differenced = {"cases"}});
        QCOMPARE(imported.cells("date"), "2020-01-30|2020-01-31|2020-02-01|2020-01-30|2020-01-31|2020-02-01");
        QCOMPARE(imported.cells("cases"), "|3|5||2|0");
    }

    void offersToDifferenceRunningTotals()
    {
        // Newest first, with the two towns taking turns.
        const QByteArray content = generated("town,date,cases,tests", 20, [](int row) {
            const int day = 10 - row / 2;
            return QByteArrayList{row % 2 ? "Asti" : "Bari", label("2024-01-", 10 + day),
                                  label("", day * (2 + row % 2)), label("", row * 7 % 5)}
                .join(',');
        });
        QCOMPARE(importBytes(content).note("cumulative").columns, QStringList{"cases"});
        QCOMPARE(importBytes(content, {.differenced = {"cases"}}).cells("cases"),
                 QString("2|3|").repeated(9) + "|");
        VERIFY_CONTAINS(refusalOf(content + "Asti,2024-01-15,1,1\n", {.differenced = {"cases"}}), "line 22");
        VERIFY_CONTAINS(refusalOf(content, {.differenced = {"town"}}), "not a measure");
        VERIFY_CONTAINS(refusalOf(m_parts, {.differenced = {"amount"}}), "dates or years");
    }
};

QTEST_GUILESS_MAIN(StructureTest)
#include "tst_structure.moc"
