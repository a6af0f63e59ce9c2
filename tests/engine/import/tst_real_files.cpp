#include "tests/engine/import/import_support.h"

using namespace reptile;
using namespace reptile::testing;

/// Public files as their publishers saved them.
class RealFilesTest : public QObject
{
    Q_OBJECT

    /// The sum of a column over the rows that have all these keys.
    static double sumWhere(const Imported& imported, const QString& measure,
                           const std::map<QString, QString>& keys)
    {
        const Table& table = *imported.table;
        double sum = 0;
        for (std::size_t row = 0; row < table.rowCount(); ++row) {
            if (std::ranges::all_of(
                    keys, [&](const auto& key) { return table.column(key.first)->text(row) == key.second; }))
                sum += table.column(measure)->number(row);
        }
        return sum;
    }

private slots:
    void foodPricesWithTags()
    {
        SHARED_DATA_OR_SKIP(path, "files/wfp_congo_hxl.csv");
        const Imported imported = importPaths({path});
        QCOMPARE(imported.table->schema.rows, 6039);
        COMPARE_NEAR(imported.sum("price"), 8'453'212.82, 0.005);
        VERIFY_CONTAINS(imported.hierarchies(), "admin1 > admin2 > market;");
        VERIFY_CONTAINS(imported.hierarchies(), "; category > commodity");
        QVERIFY(sumWhere(imported, "price", {{"market", "Total"}}) > 0);
    }

    void wideGdp()
    {
        SHARED_DATA_OR_SKIP(path, "files/worldbank_gdp_wide.csv");
        const Imported wide = importPaths({path});
        QCOMPARE(wide.table->schema.rows, 264);
        VERIFY_CONTAINS(wide.noteKinds(), "wide-file");
        const Imported imported = importPaths({path}, {.unpivotKey = "year", .unpivotValue = "gdp"});
        QCOMPARE(imported.table->schema.rows, 11'317);
        COMPARE_NEAR(sumWhere(imported, "gdp", {{"Country Name", "Aruba"}, {"year", "1994"}}), 1'330'167'598,
                     0.5);
    }

    void votesWithTotals()
    {
        SHARED_DATA_OR_SKIP(path, "files/arizona_2018.csv");
        const Imported imported = importPaths({path});
        QCOMPARE(sumWhere(imported, "votes", {{"race name", "Governor"}}), 1'908'616);
        VERIFY_CONTAINS(imported.noteKinds(), "total-rows");
    }

    void workbookWithContents()
    {
        SHARED_DATA_OR_SKIP(path, "files/ohio_2018_multisheet.xlsx");
        const Imported first = importPaths({path});
        QCOMPARE(first.guesses.sheets.size(), 7);
        QCOMPARE(first.guesses.sheet, "Master");
        for (const QString& sheet : first.guesses.sheets.mid(1))
            QCOMPARE(importPaths({path}, {.sheet = sheet}).table->schema.rows, 88);
    }

    void monthsNewestFirst()
    {
        SHARED_DATA_OR_SKIP(path, "files/nics_checks.csv");
        const Imported imported = importPaths({path});
        QCOMPARE(imported.hierarchies(), "state; month.year > month");
        QCOMPARE(imported.table->schema.measures.size(), 25);
        QCOMPARE(imported.noteKinds(), "");
    }

    void keepsEveryRowOfFilesWithErrors_data()
    {
        QTest::addColumn<int>("rows");
        QTest::addColumn<QString>("places");
        QTest::addColumn<QString>("note");
        QTest::newRow("field/coastal_shipping.csv") << 1579 << "Country"
                                                    << "similar-headers";
        QTest::newRow("field/county_president.csv") << 50'528 << "state > county"
                                                    << "code-column";
        QTest::newRow("field/mississippi_2024.csv") << 22'114 << "county > precinct"
                                                    << "blank-keys";
        QTest::newRow("field/counties_2020.csv") << 3159 << "state_name > county_name"
                                                 << "blank-keys";
        QTest::newRow("field/counties_2016.csv") << 3141 << "state_abbr > county_name"
                                                 << "empty-headers";
        QTest::newRow("covid/us_counties.csv.gz") << 202'943 << "state > county"
                                                  << "cumulative";
        QTest::newRow("covid/global_first_published.csv.gz") << 47'582 << "region > country > province"
                                                             << "cumulative";
    }

    void keepsEveryRowOfFilesWithErrors()
    {
        SHARED_DATA_OR_SKIP(path, QTest::currentDataTag());
        QFETCH(QString, note);
        const Imported imported = importPaths({path});
        QTEST(int(imported.table->schema.rows), "rows");
        QTEST(imported.hierarchies().section(u';', 0, 0), "places");
        VERIFY_CONTAINS(imported.noteKinds(), note);
    }
};

QTEST_GUILESS_MAIN(RealFilesTest)
#include "tst_real_files.moc"
