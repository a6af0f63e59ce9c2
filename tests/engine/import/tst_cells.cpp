#include "tests/engine/import/import_support.h"

using namespace reptile;
using namespace reptile::testing;

/// Numbers, dates, codes and keys.
class CellsTest : public QObject
{
    Q_OBJECT

    /// A file with one column of these cells, which have | between them, beside a column of row names.
    static QByteArray fileOf(const QString& name, const QString& cells, char delimiter = ',')
    {
        const QStringList rows = cells.split(u'|');
        return generated("shop" + (delimiter + name.toUtf8()), int(rows.size()), [&](int row) -> QByteArray {
            return "S" + QByteArray::number(row) + delimiter + '"' + rows[row].toUtf8() + '"';
        });
    }

    static void addColumns()
    {
        for (const char* name : {"name", "written", "read", "notes"})
            QTest::addColumn<QString>(name);
    }

    static void compareColumn(const QString& types)
    {
        QFETCH(QString, name);
        QFETCH(QString, written);
        const Imported imported = importBytes(fileOf(name, written));
        QTEST(imported.cells(name), "read");
        QCOMPARE(imported.types(), types);
        QTEST(imported.noteKinds(), "notes");
    }

    /// More rows than are sampled, with amounts that hardly repeat.
    static QByteArray largeFile(char delimiter = ',')
    {
        return generated(QByteArray("shop") + delimiter + "amount", largeRows, [=](int row) -> QByteArray {
            return "Shop number " + QByteArray::number(row % 7) + delimiter + QByteArray::number(row);
        });
    }
    static constexpr int largeRows = 70'000;
    static constexpr double largeSum = largeRows * (largeRows - 1.0) / 2;

private slots:
    void readsNumbers_data()
    {
        addColumns();
        const auto add = [](const char* written, const char* read, const char* notes = "") {
            QTest::newRow(written) << "amount" << written << read << notes;
        };
        add("1|-2.5|+3|.5|1e3|2.5E-2|7.", "1|-2.5|3|0.5|1000|0.025|7");
        add("1,5|-2,25|1.234,5|1,234", "1.5|-2.25|1234.5|1.234");
        add("1,234.5|12,345,678|1,234", "1234.5|12345678|1234");
        add("1.234.567|1.234", "1234567|1234");
        add("1 234,5|1\u00a0234|12\u202f345", "1234.5|1234|12345");
        add("1'234.50|12’345", "1234.5|12345");
        add("12,34,567|1,00,000", "1234567|100000");
        add("(12)|(1,234.5)|12-|\u22123", "-12|-1234.5|-12|-3");
        add("15%|2.5 %|-1%", "15|2.5|-1", "percent");
        add("$1,200.50|-$3|$-4|($5)|$ 6", "1200.5|-3|-4|-5|6", "units");
        add("12,5 €|3 €|€4", "12.5|3|4", "units");
        add("$5|€6|$7", "5|6|7", "mixed-units");
        add("1|NA|n/a|#N/A|-|NULL|NaN|..||2", "1|||||||||2", "missing-values");
        add("１２|3", "12|3");
        add("0.1|0.30000000000000004|123456789012345", "0.1|0.30000000000000004|123456789012345");
        add("9,127|312", "9127|312", "decimal-mark");
        add("1|2|3|4|5|#DIV/0!", "1|2|3|4|5|#DIV/0!", "stray-text");
        add("1|2|3|4|<5|inf|1e999|5|6", "1|2|3|4|<5|inf|1e999|5|6", "stray-text");
        add("$5.00| $-   |$7.00", "5|0|7", "units");
    }
    void readsNumbers() { compareColumn("tn"); }

    void keepsText_data()
    {
        addColumns();
        const auto add = [](const char* name, const char* written, const char* notes = "") {
            QTest::addRow("%s %s", name, written) << name << written << written << notes;
        };
        add("country", "NA|ZA|NG|NA|ZA");
        add("zip", "01001|10001|02134", "code-column");
        add("area", "007|012|113");
        add("account", "12345678901234567890|12345678901234567891");
        add("code", "1.1|1.10|2E5", "code-column");
        add("release", "1.2.10|1.3.11|2.1.12");
        add("season", "2009-10|2010-11|2011-12");
        add("size", "500 g|1 kg|2 kg", "mixed-column");
    }
    void keepsText() { compareColumn("tt"); }

    void readsDates_data()
    {
        addColumns();
        const auto add = [](const char* written, const char* read, const char* notes = "") {
            QTest::newRow(written) << "date" << written << read << notes;
        };
        const char* const days = "2024-01-31|2024-02-01";
        add("2024-01-31|2024/2/1", days);
        add("31/01/2024|01/02/2024", days);
        add("1/31/2024|2/1/2024", days);
        add("31.01.2024|1.2.2024", days);
        add("31-Jan-2024|1 févr. 2024", days);
        add("January 31st, 2024|Thu, 1 Feb 2024", days);
        add("31 de enero de 2024|2024年2月1日", days);
        add("31JAN2024|01FEB2024", days);
        add("1/31/24|2/1/24", days, "date-format");
        add("20240131|20240201", days, "date-format");
        add("45322|45323", days, "date-format");
        add("2024-01-31 00:00:00|2024-02-01T00:00:00.000Z", days);
        add("2024-01-31T00:00:00+02:00|2024-02-01T00:00:00+02:00", days);
        add("1/31/2024 11:59 PM|2/1/2024 12:01 AM", days, "times");
        add("20240131T235900|20240201T000100Z", days, "times");
        add("2024-02-01T01:30+02:00|2024-01-31T22:00-0500", days, "time-zones times");
        add("2023-09|2023-10", "2023-09|2023-10");
        add("Sep 2023|10/2023|2023M11", "2023-09|2023-10|2023-11");
        add("2024-02-29|2023-02-29|2024-03-01|2024-03-02", "2024-02-29|2023-02-29|2024-03-01|2024-03-02",
            "stray-text");
    }
    void readsDates() { compareColumn("td"); }

    void keepsTimesOnRequest()
    {
        const QByteArray content = fileOf("at", "2024-02-01T01:30+02:00|2024-02-01 1:05:09 pm");
        QCOMPARE(importBytes(content, {.keepTimes = true}).cells("at"),
                 "2024-01-31 23:30:00|2024-02-01 13:05:09");
        QCOMPARE(importBytes(content, {.ignoreTimeZones = true}).cells("at"), "2024-02-01|2024-02-01");
    }

    void asksForTheOrderOfDates()
    {
        const QByteArray content = fileOf("date", "01/02/2024|03/04/2024");
        const QTemporaryDir folder;
        QVERIFY_THROWS_EXCEPTION(ImportQuestion, importFiles({writeFile(folder, "a.csv", content)}));
        VERIFY_CONTAINS(refusalOf(content), "“01/02/2024” (line 2)");
        QCOMPARE(importBytes(content, {.dateOrder = DateOrder::DayFirst}).cells("date"),
                 "2024-02-01|2024-04-03");
        QCOMPARE(importBytes(content, {.dateOrder = DateOrder::MonthFirst}).cells("date"),
                 "2024-01-02|2024-03-04");
        QCOMPARE(importBytes(fileOf("date", "24/02/01|24/02/13"), {.dateOrder = DateOrder::YearFirst})
                     .cells("date"),
                 "2024-02-01|2024-02-13");
        VERIFY_CONTAINS(refusalOf(fileOf("date", "31/01/2024|01/31/2024")), "mixes");
    }

    void takesTheOrderFromTheLastRowOrAnotherColumn()
    {
        const Imported late = importBytes(
            generated("date,amount", 90'000, [](int) { return "01/02/2024,1"; }) + "01/13/2024,1\n");
        QCOMPARE(late.table->columns.at(0).text(0), "2024-01-02");
        QCOMPARE(importBytes("sent,paid\n01/02/2024,13/02/2024\n03/02/2024,14/02/2024\n").cells("sent"),
                 "2024-02-01|2024-02-03");
    }

    void asksForTheDecimalMark()
    {
        const QByteArray content = fileOf("amount", "1.234|5.678", ';');
        VERIFY_CONTAINS(refusalOf(content), "--decimal");
        QCOMPARE(importBytes(content, {.decimalMark = DecimalMark::Comma}).cells("amount"), "1234|5678");
        QCOMPARE(importBytes(content, {.decimalMark = DecimalMark::Point}).cells("amount"), "1.234|5.678");
        QCOMPARE(importBytes("amount;price\n1.234;0,5\n5.678;2,25\n").cells("amount"), "1234|5678");
        VERIFY_CONTAINS(refusalOf(fileOf("amount", "1.5|2,5|1,234")), "--decimal");
    }

    void reportsALateStrayText()
    {
        const Imported imported = importBytes(largeFile() + "Shop number 1,pending\nShop number 2,NA\n");
        QCOMPARE(imported.types(), "tn");
        QCOMPARE(imported.sum("amount"), largeSum);
        QCOMPARE(imported.table->columns.at(1).text(largeRows), "pending");
        QCOMPARE(imported.note("stray-text").lines, Lines{largeRows + 2});
        QCOMPARE(imported.note("missing-values").lines, Lines{largeRows + 3});
    }

    void followsLateDecimalCommas()
    {
        QCOMPARE(importBytes(largeFile(';') + "Shop number 1;1.000\nShop number 1;0,5\n").sum("amount"),
                 largeSum + 1000.5);
        VERIFY_CONTAINS(refusalOf(largeFile(';') + "Shop number 1;1.000\n"), "--decimal");
    }

    void notesAGuessedSeparatorInALargeFileToo()
    {
        const Imported imported = importBytes(largeFile() + "Shop number 1,\"9,127\"\n");
        QCOMPARE(imported.sum("amount"), largeSum + 9127);
        QCOMPARE(imported.noteKinds(), "decimal-mark");
    }

    void keepsLateLongIdentifiersExact()
    {
        const QByteArray content =
            largeFile().replace("amount", "order_id") + "Shop number 1,12345678901234567891\n";
        QCOMPARE(importBytes(content).table->columns.at(1).text(largeRows), "12345678901234567891");
    }

    void takesChosenTypesAndMarks()
    {
        const QByteArray content = "zip,size,stamp\n007,1,20240131\n012,-999,20240201\n";
        const ImportOptions options{.columnTypes = {{"zip", ColumnType::Number},
                                                    {"size", ColumnType::Text},
                                                    {"stamp", ColumnType::Date}},
                                    .missingMarks = {"-999"}};
        const Imported imported = importBytes(content, options);
        QCOMPARE(imported.text(), "zip|size|stamp\n7|1|2024-01-31\n12||2024-02-01\n");
        QCOMPARE(imported.types(), "ntd");
        VERIFY_CONTAINS(refusalOf(content, {.columnTypes = {{"Zip", ColumnType::Text}}}),
                        "Did you mean “zip”");
        QCOMPARE(importBytes(fileOf("amount", "1.5|-999.0|-999"), {.missingMarks = {"-999"}}).cells("amount"),
                 "1.5||");
    }

    void takesNoIdForAMeasure()
    {
        const Imported imported = importBytes(",store_id,OrderID,year,lat,fips,units,amount\n"
                                              "0,17,9001,2020,4.5,1001,3,2.5\n1,17,9002,2021,4.6,1003,4,3.5\n"
                                              "2,18,9003,2020,4.7,1005,9,1.5\n");
        QCOMPARE(imported.table->schema.measures, QStringList({"amount", "units"}));
    }

    void mergesSpellings()
    {
        const QByteArray content = fileOf("town", "Nîmes|NÎMES| Nîmes\u00a0|Ni\u0302mes|Nîmes|Nimes");
        const Imported merged = importBytes(content);
        QCOMPARE(merged.cells("town"), "Nîmes|Nîmes|Nîmes|Nîmes|Nîmes|Nimes");
        QCOMPARE(merged.note("merged-spellings").lines, Lines({3, 4, 5}));
        QCOMPARE(importBytes(fileOf("town", "ROME|Ｒｏｍｅ|Rome")).cells("town"), "Rome|Rome|Rome");
        QCOMPARE(importBytes(content, {.keepSpellings = true}).cells("town"),
                 "Nîmes|NÎMES| Nîmes\u00a0|Ni\u0302mes|Nîmes|Nimes");
    }
};

QTEST_GUILESS_MAIN(CellsTest)
#include "tst_cells.moc"
