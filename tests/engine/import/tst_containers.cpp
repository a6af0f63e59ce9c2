#include "engine/import/import_arguments.h"
#include "engine/import/import_options_json.h"
#include "engine/import/import_preview.h"
#include "tests/engine/import/import_support.h"

using namespace reptile;
using namespace reptile::testing;

/// Packed files, workbooks, several files at once, and what surrounds an import: previews and saved options.
class ContainersTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QByteArray m_sales = sheetRows({{"town", "amount"}, {"Rome", "1.5"}, {"Bari, Puglia", "1.234"}});

    static QByteArray headerRow(const QStringList& names) { return sheetRows({names}); }

private slots:
    void unpacksGzipWhateverItsName()
    {
        QCOMPARE(importBytes(gzipped("a,b\nx,1\n")).text(), "a|b\nx|1\n");
        QCOMPARE(importBytes(gzipped("a,b\nx,") + gzipped("1\ny,2\n") + QByteArray(9, 0)).sum("b"), 3);
        QCOMPARE(importBytes(gzipped(encoded("\ufeffa\tb\né\t1\n", "UTF-16LE"))).cells("a"), "é");
        QCOMPARE(importPaths({writeFile(m_folder, "plain.xlsx", "a,b\nx,1\n")}).text(), "a|b\nx|1\n");
    }

    void refusesDamagedGzip()
    {
        QByteArray packed =
            gzipped(generated("a,b", 500, [](int row) { return "x," + QByteArray::number(row); }));
        VERIFY_CONTAINS(refusalOf(packed.chopped(4)), "cut short");
        packed[packed.size() - 6] = char(~packed[packed.size() - 6]);
        VERIFY_CONTAINS(refusalOf(packed), "damaged");
    }

    void choosesASheet()
    {
        const QByteArray book =
            zipped(workbookParts({{"Contents", sheetRows({{"Report"}, {"Sales", "see there"}})},
                                  {"Old", m_sales, {}, "state='hidden'"},
                                  {"Sales", m_sales},
                                  {"Costs", sheetRows({{"item", "cost"}, {"tea", "7"}})}}));
        const Imported first = importBytes(book);
        QCOMPARE(first.text(), "town|amount\nRome|1.5\nBari, Puglia|1.234\n");
        QCOMPARE(first.guesses.sheet, "Sales");
        VERIFY_CONTAINS(first.note("sheets").message, "“Costs”");
        QCOMPARE(importBytes(book, {.sheet = "costs"}).text(), "item|cost\ntea|7\n");
        VERIFY_CONTAINS(refusalOf(book, {.sheet = "Profit"}), "“Sales”");
    }

    void readsEachKindOfCell()
    {
        const QByteArray rows =
            headerRow({"name", "day", "zip", "long", "time", "paid", "amount"}) +
            "<row r='3'><c r='A3' t='s'><v>0</v></c><c s='1'><v>45322</v></c><c s='2'><v>1001</v></c>"
            "<c s='3'><v>45323</v></c><c s='4'><v>0.5</v></c><c t='b'><v>1</v></c><c><f>1+1</f><v>2</v></c></row>"
            "<row><c t='s'><v>1</v></c><c r='C4' s='2'><v>2134</v></c><c r='G4'><f>A1</f></c></row>";
        auto parts =
            workbookParts({{"Data", rows}}, "<si><r><t>Ro</t></r><r><t>me</t></r><rPh><t>x</t></rPh></si>"
                                            "<si><t>a_x000A_&quot;b&quot;</t></si>");
        const Imported imported = importBytes(zipped(parts));
        QCOMPARE(imported.text(), "name|day|zip|long|time|paid|amount\n"
                                  "Rome|2024-01-31|01001|2024-02-01|12:00:00|TRUE|2\na \"b\"||02134||||\n");
        QCOMPARE(imported.table->origins.line(0), 3);
        QCOMPARE(imported.note("uncalculated-formulas").lines, Lines{4});

        parts["xl/workbook.xml"].replace("<workbookPr/>", "<workbookPr date1904='1'/>");
        QCOMPARE(importBytes(zipped(parts)).cells("day"), "2028-02-01|");
    }

    void readsStoredNumbersWhateverTheDecimalMark()
    {
        const QByteArray book = zipped(workbookParts({{"Sales", m_sales}}));
        QCOMPARE(importBytes(book, {.decimalMark = DecimalMark::Comma}).cells("amount"), "1.5|1.234");
    }

    void repeatsMergedLabelsButNotAmounts()
    {
        const QByteArray rows = sheetRows({{"region", "town", "amount"},
                                           {"South", "Bari", "5"},
                                           {"", "Lecce", ""},
                                           {"North", "Asti", "7"}});
        const Imported imported = importBytes(
            zipped(workbookParts({{"Data", rows, "<mergeCell ref='A2:A3'/><mergeCell ref='C2:C3'/>"}})));
        QCOMPARE(imported.text(), "region|town|amount\nSouth|Bari|5\nSouth|Lecce|\nNorth|Asti|7\n");

        const QByteArray besideMerged = sheetRows(
            {{"region", "amount", "town"}, {"South", "5", "Bari"}, {"", "7", "Enna"}, {"", "", "Lecce"}});
        const TestSheet sheet{"Data", besideMerged, "<mergeCell ref='A2:A4'/><mergeCell ref='B3:B4'/>"};
        QCOMPARE(importBytes(zipped(workbookParts({sheet}))).cells("amount"), "5|7|");
    }

    void repeatsMergedYearsAndWideLabels()
    {
        const QByteArray rows = sheetRows({{"region", "", "year", "town", "amount"},
                                           {"South", "", "2023", "Bari", "5"},
                                           {"", "", "", "Lecce", "6"},
                                           {"North", "", "2024", "Asti", "7"}});
        const Imported imported = importBytes(
            zipped(workbookParts({{"Data", rows, "<mergeCell ref='A2:B3'/><mergeCell ref='C2:C3'/>"}})));
        QCOMPARE(imported.cells("region"), "South|South|North");
        QCOMPARE(imported.cells("year"), "2023|2023|2024");
    }

    void readsBooleansErrorsAndDurations()
    {
        const auto row = [](const char* paid, const char* amount, const char* days) -> QByteArray {
            return "<row><c t='b'><v>" + QByteArray(paid) + "</v></c>" + amount + "<c s='4'><v>" + days +
                   "</v></c></row>";
        };
        auto parts = workbookParts(
            {{"Data", headerRow({"paid", "amount", "worked"}) + row("true", "<c><v>3</v></c>", "1.5") +
                          row("false", "<c t='e'><v>#SPILL!</v></c>", "0.25") +
                          row("0", "<c t='e'><v>#NAME?</v></c>", "2")}});
        parts["xl/styles.xml"].replace("numFmtId='20'", "numFmtId='46'");
        const Imported imported = importBytes(zipped(parts));
        QCOMPARE(imported.cells("paid"), "TRUE|FALSE|FALSE");
        QCOMPARE(imported.sum("amount"), 3);
        QCOMPARE(imported.cells("worked"), "36|6|48");
    }

    void reportsFormulasThatWereNeverCalculated()
    {
        const QByteArray row = "<row><c><v>4</v></c><c><f>A2*2</f><v>0</v></c></row>";
        const Imported imported =
            importBytes(zipped(workbookParts({{"Data", headerRow({"units", "twice"}) + row + row}})));
        QCOMPARE(imported.note("placeholder-formulas").lines, Lines({2, 3}));
    }

    void splitsATextPastedIntoOneColumn()
    {
        const QByteArray rows = sheetRows({{"town;amount"}, {"Bari;1,5"}, {"\"Asti; Alba\";2"}});
        QCOMPARE(importBytes(zipped(workbookParts({{"Data", rows}}))).text(),
                 "town|amount\nBari|1.5\nAsti; Alba|2\n");
    }

    void refusesDamagedWorkbooks()
    {
        VERIFY_CONTAINS(refusalOf(zipped(workbookParts({{"Sales", m_sales}})).chopped(30)), "damaged");
        VERIFY_CONTAINS(refusalOf(zipped(workbookParts({{"Sales", m_sales + "<row>"}}))), "damaged");
        VERIFY_CONTAINS(refusalOf(zipped(workbookParts({{"Sales", "<row><c t='s'><v>7</v></c></row>"}}))),
                        "damaged");
        VERIFY_CONTAINS(refusalOf(zipped({{"sales.csv", "a,b\n1,2\n"}})), "zip archive");
    }

    void appendsFiles()
    {
        const QStringList files{
            writeFile(m_folder, "may.csv", "town,amount\nRome,1.5\n"),
            writeFile(m_folder, "june.csv.gz", gzipped("June\nAmount;Town\n2,5;ROME\n3;Bari\n")),
            writeFile(m_folder, "july.xlsx", zipped(workbookParts({{"Sales", m_sales}})))};
        const Imported imported = importPaths(files, {.fileColumn = "file"});
        QCOMPARE(imported.cells("amount"), "1.5|2.5|3|1.5|1.234");
        QCOMPARE(imported.cells("town"), "Rome|Rome|Bari|Rome|Bari, Puglia");
        QCOMPARE(imported.cells("file"), "may.csv|june.csv.gz|june.csv.gz|july.xlsx|july.xlsx");
        QCOMPARE(imported.table->origins.file(2), files[1]);
        QCOMPARE(imported.table->origins.line(2), 4);
    }

    void makesTheFileNameALevel()
    {
        const QStringList files{writeFile(m_folder, "north.csv", "item,amount\ntea,1\nrice,2\nsalt,4\n"),
                                writeFile(m_folder, "south.csv", "item,amount\ntea,3\nrice,5\nsalt,9\n")};
        QCOMPARE(importPaths(files, {.fileColumn = "file"}).hierarchies(), "item; file");
        VERIFY_CONTAINS(errorOf([&] { importFiles(files, {.fileColumn = "item"}); }), "already");
    }

    void refusesFilesWithOtherColumns()
    {
        const QStringList files{writeFile(m_folder, "a.csv", "town,amount\nRome,1\n"),
                                writeFile(m_folder, "b.csv", "town,price\nRome,1\n")};
        VERIFY_CONTAINS(errorOf([&] { importFiles(files); }), "“amount”, “price”");
        VERIFY_CONTAINS(errorOf([&] { importFiles({m_folder.filePath("none.csv")}); }), "does not exist");
        VERIFY_CONTAINS(errorOf([&] { importFiles({m_folder.path()}); }), "folder");
    }

    void previewsTheFirstRowsAndThoseOfNotes()
    {
        const QByteArray content =
            generated("town;amount", 500, [](int row) { return "Rome;" + QByteArray::number(row) + ",5"; }) +
            "Bari;soon\n";
        const ImportPreview preview = previewImport({writeFile(m_folder, "p.csv", content)}, {});
        QCOMPARE(preview.guesses.delimiter, ';');
        QCOMPARE(preview.guesses.decimalMark, DecimalMark::Comma);
        QCOMPARE(preview.rows.size(), 101U);
        QCOMPARE(preview.rows.back(), QStringList({"Bari", "soon"}));
        QCOMPARE(preview.lines.back(), 502);

        const ImportPreview asked =
            previewImport({writeFile(m_folder, "q.csv", "day,n\n1/2/2024,1\n3/4/2024,2\n")}, {});
        VERIFY_CONTAINS(asked.problem, "1/2/2024");
        QCOMPARE(asked.guesses.firstLines.value(1), "1/2/2024,1");
    }

    void savesEveryOption()
    {
        const ImportOptions all{"Sales",
                                "UTF-8",
                                '\t',
                                0,
                                true,
                                DecimalMark::Comma,
                                DateOrder::MonthFirst,
                                true,
                                true,
                                {{"zip", ColumnType::Text}},
                                {"-999"},
                                true,
                                true,
                                true,
                                true,
                                "file",
                                "year",
                                "gdp",
                                {"gdp"}};
        QVERIFY(importOptionsFromJson(toJson(all)) == all);
        QVERIFY(toJson(ImportOptions()).isEmpty());
        QCOMPARE(
            importArguments(all).join(u' '),
            "--sheet Sales --encoding UTF-8 --delimiter tab --header-line 0 --decimal comma --date-order month-first "
            "--column-type zip=text --missing -999 --file-column file --unpivot year=gdp --difference gdp "
            "--ignore-quotes --keep-times --ignore-time-zones --keep-spellings --keep-totals --keep-remarks "
            "--skip-ragged-rows");
        VERIFY_CONTAINS(errorOf([] { importOptionsFromJson({{"header_line", -2}}); }), "header_line");
    }
};

QTEST_GUILESS_MAIN(ContainersTest)
#include "tst_containers.moc"
