#include "tests/engine/import/import_support.h"

using namespace reptile;
using namespace reptile::testing;

/// Encodings, delimiters, quotes, and the rows around the table.
class LayoutTest : public QObject
{
    Q_OBJECT

    const QByteArray m_header = "town,item,amount\n";
    const QByteArray m_rows = "Orléans,thé,1\nOrléans,café,20\nNîmes,thé,300\nNîmes,café,4000\n";
    const QByteArray m_clean = m_header + m_rows;

    static QByteArray with(QByteArray text, const char* from, const char* to)
    {
        return text.replace(from, to);
    }

private slots:
    void readsLikeTheCleanFile_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("notes");
        const auto add = [](const char* name, const QByteArray& content, const QString& notes = {}) {
            QTest::newRow(name) << content << notes;
        };
        const QString text = QString::fromUtf8(m_clean);
        add("clean", m_clean);
        add("UTF-8 with a mark", "\xef\xbb\xbf" + m_clean);
        for (const char* encoding : {"UTF-16LE", "UTF-16BE", "UTF-32LE"})
            add(encoding, encoded(QChar(0xfeff) + text, encoding));
        add("UTF-16 without a mark", encoded(text, "UTF-16LE"));
        add("windows-1252", encoded(text, "windows-1252"), "encoding");
        add("Mac Roman", encoded(text, "macintosh"), "encoding");
        add("decomposed accents", text.normalized(QString::NormalizationForm_D).toUtf8());
        add("semicolons", with(m_clean, ",", ";"));
        add("tabs", with(m_clean, ",", "\t"));
        add("pipes", with(m_clean, ",", "|"));
        add("sep=", "sep=^\n" + with(m_clean, ",", "^"));
        add("CR LF", with(m_clean, "\n", "\r\n"));
        add("CR", with(m_clean, "\n", "\r"));
        add("CR CR LF", with(m_clean, "\n", "\r\r\n"));
        add("no last line end", m_clean.chopped(1));
        add("end-of-file mark", m_clean + "\x1a");
        add("all quoted", ('"' + with(with(m_clean, ",", "\",\""), "\n", "\"\n\"")).chopped(1));
        add("spaces around fields", with(m_clean, ",", " , "));
        add("trailing delimiters", with(m_clean, "\n", ",,\n"));
        add("trailing delimiters below the header", m_header + with(m_rows, "\n", ",\n"));
        add("empty first column", (',' + with(m_clean, "\n", "\n,")).chopped(1));
        add("empty rows", "\n,,\n" + with(m_clean, "\n", "\n\n , ,\n"));
        add("title", "Sales by town\n\n" + m_clean, "title-rows");
        add("padded titles", "Sales,,\n\"Made on 3 May, by hand\",,\n,,\n" + m_clean, "title-rows");
        add("title with a value", "Updated,2024-05-03\nUnit,euro\n\n" + m_clean, "title-rows");
        add("comments", "# made by a script\n# town, item and amount\n" + m_clean, "title-rows");
        add("footnotes", m_clean + "\nSource: the tills\n* provisional,,\n", "footnotes");
        add("row count", m_clean + "(4 rows)\n", "footnotes");
        add("HXL tags", m_header + "#adm2+name,#item,#value\n" + m_rows, "tag-rows");
        add("units", m_header + ",,euro\n" + m_rows, "tag-rows");
        add("units and dashes", m_header + ",,-\n" + m_rows, "tag-rows");
        add("repeated header", with(m_clean, "20\n", "20\ntown,item,amount\n"), "comment-rows");
        add("joined files with marks", with(m_clean, "20\n", "20\n\xef\xbb\xbftown,item,amount\n"),
            "comment-rows");
    }

    void readsLikeTheCleanFile()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, notes);
        const Imported imported = importBytes(content);
        QCOMPARE(imported.text(), QString::fromUtf8(with(m_clean, ",", "|")));
        QCOMPARE(imported.types(), "ttn");
        QCOMPARE(imported.noteKinds(), notes);
    }

    void guessesCodePages_data()
    {
        QTest::addColumn<QString>("towns");
        QTest::newRow("windows-1251") << "Москва|Новосибирск|Екатеринбург|Нижний Новгород";
        QTest::newRow("windows-1250") << "Plzeň|České Budějovice|Ústí nad Labem|Havířov|Přerov|Děčín";
        QTest::newRow("windows-1252") << "São Paulo|Málaga|Köln|Besançon|Ærøskøbing";
        QTest::newRow("Shift_JIS") << "東京都|さいたま市|つくば市|いわき市|大阪府";
    }

    void guessesCodePages()
    {
        QFETCH(QString, towns);
        const QString text = "town,amount\n" + QString(towns).replace("|", ",1\n") + ",2\n";
        const Imported imported = importBytes(encoded(text, QTest::currentDataTag()));
        QCOMPARE(imported.cells("town"), towns);
        VERIFY_CONTAINS(imported.note("encoding").message, "--encoding");
    }

    void takesTheChosenEncoding()
    {
        QCOMPARE(
            importBytes(encoded("a,b\nΑθήνα,1\n", "windows-1253"), {.encoding = "windows-1253"}).cells("a"),
            "Αθήνα");
        VERIFY_CONTAINS(refusalOf(m_clean, {.encoding = "klingon"}), "klingon");
    }

    void findsLegacyTextFarDown()
    {
        const QByteArray start =
            generated("town,amount", 120'000, [](int row) { return "Paris," + QByteArray::number(row); });
        const Imported imported = importBytes(start + "N\xeemes,5\n");
        QCOMPARE(imported.table->columns.at(0).text(120'000), "Nîmes");
        QCOMPARE(imported.noteKinds(), "encoding");
    }

    void mendsOneLegacyCellAmongUtf8()
    {
        const Imported imported = importBytes(m_clean + "N\xeemes,eau,5\n");
        QCOMPARE(imported.cells("town"), "Orléans|Orléans|Nîmes|Nîmes|Nîmes");
        QCOMPARE(imported.note("encoding").lines, Lines{6});
    }

    void readsQuotes()
    {
        const Imported imported =
            importBytes("item,amount\n\"a, b\",1\n\"two\nlines\",2\n\"say \"\"hi\"\"\",3\n5\" nail,4\n");
        QCOMPARE(imported.cells("item"), "a, b|two\nlines|say \"hi\"|5\" nail");
        QCOMPARE(imported.table->origins.line(2), 5);
        QCOMPARE(imported.noteKinds(), "");
    }

    void refusesAnUnclosedQuote()
    {
        const QByteArray content = "item,amount\na,1\n\"b,2\nc,3\n";
        VERIFY_CONTAINS(refusalOf(content), "line 3");
        QCOMPARE(importBytes(content, {.ignoreQuotes = true}).cells("item"), "a|\"b|c");
    }

    void reportsRowsSwallowedByDittoMarks()
    {
        const Imported imported =
            importBytes("town,item,amount\nRome,tea,1\n\",milk,2\n\",rice,3\nBari,tea,4\nBari,rice,5\n");
        QCOMPARE(imported.note("quoted-rows").lines, Lines{3});
    }

    void prefersSemicolonsToDecimalCommas()
    {
        QCOMPARE(
            importBytes("town, region;price, net\nRome, Lazio;1,5\nBari, Puglia;2,25\n").cells("price, net"),
            "1.5|2.25");
    }

    void readsOneColumn()
    {
        QCOMPARE(importBytes("town\nRome\nBari\nRome\n").text(), "town\nRome\nBari\nRome\n");
    }

    void namesEveryColumn()
    {
        const Imported imported = importBytes(",year,Year,year,\"net\namount\"\nx,1,2,3,4\ny,5,6,7,8\n");
        QCOMPARE(imported.text().section(u'\n', 0, 0), "column_1|year|Year|year_2|net amount");
        QCOMPARE(imported.noteKinds(), "empty-headers repeated-headers similar-headers");
    }

    void numbersColumnsWithoutAHeader()
    {
        const Imported imported = importBytes(m_rows);
        QCOMPARE(imported.sum("column_3"), 4321);
        QCOMPARE(imported.noteKinds(), "no-header");
    }

    void takesTheChosenHeader()
    {
        QCOMPARE(importBytes("a,b\nc,d\ne,f\n", {.headerLine = 2}).text(), "c|d\ne|f\n");
        QCOMPARE(importBytes("a,b\nc,d\n", {.headerLine = 0}).text(), "column_1|column_2\na|b\nc|d\n");
        VERIFY_CONTAINS(refusalOf(m_clean, {.headerLine = 9}), "Line 9");
    }

    void keepsAFirstRowWithStrayText()
    {
        const Imported imported = importBytes(m_header + "Metz,eau,pending\n" + m_rows);
        QCOMPARE(imported.cells("amount"), "pending|1|20|300|4000");
        QCOMPARE(importBytes(
                     "town,a,b,c\nMetz,x,x,x\nRome,1,2,3\nBari,4,5,6\nPisa,7,8,9\nLodi,1,5,9\nAsti,2,5,7\n")
                     .cells("town"),
                 "Metz|Rome|Bari|Pisa|Lodi|Asti");
    }

    void keepsAFirstRowWhoseAmountsLookLikeLabels()
    {
        QCOMPARE(importBytes("town,a,b,c\nRome,1,2,3\nBari,4,5,7\nPisa,7,8,1\n").cells("a"), "1|4|7");
        QCOMPARE(importBytes("town,a,b,c\nRome,2000,1999,1850\nBari,4,5,7\nPisa,7,8,1\n").cells("a"),
                 "2000|4|7");
        QCOMPARE(importBytes(",item,amount\nRome,tea,2000\nBari,rice,5\nPisa,salt,8\n").cells("amount"),
                 "2000|5|8");
        QCOMPARE(importBytes("town,a,b,c\n1,2,3,4\nBari,4,5,7\nPisa,7,8,1\n").cells("a"), "4|7");
    }

    void joinsAHeaderOfTwoRows()
    {
        const Imported imported =
            importBytes("town,Men,,Women,\n,young,old,young,old\nRome,1,5,3,4\nBari,4,5,7,2\nPisa,7,8,1,1\n");
        QCOMPARE(imported.text().section(u'\n', 0, 0), "town|Men young|Men old|Women young|Women old");
        QCOMPARE(imported.table->rowCount(), 3U);
    }

    void keepsALastRowWithBlanks()
    {
        QCOMPARE(importBytes(m_clean + "Metz,,\n").cells("town"), "Orléans|Orléans|Nîmes|Nîmes|Metz");
    }

    void keepsRemarksOnRequest()
    {
        const QByteArray content = m_header + "#adm2,#item,#value\n" + m_rows + "Source: the tills,,\n";
        QCOMPARE(importBytes(content).table->rowCount(), 4U);
        QCOMPARE(importBytes(content, {.keepRemarks = true}).table->rowCount(), 6U);
    }

    void reportsRaggedRows()
    {
        const QByteArray content = m_header + "Metz,eau\n" + m_rows + "Metz,vin,1,500\nMetz,riz,7\n";
        const Imported kept = importBytes(content);
        QCOMPARE(kept.table->rowCount(), 7U);
        QCOMPARE(kept.table->schema.notes.at(0).lines, Lines{2});
        QCOMPARE(kept.table->schema.notes.at(1).lines, Lines{7});
        QCOMPARE(importBytes(content, {.skipRaggedRows = true}).cells("amount"), "1|20|300|4000|7");
    }

    void reportsARowThatSpillsIntoABlankLastColumn()
    {
        const Imported imported =
            importBytes("town,amount,remark\nRome,5,\nBari,1,500,\nPisa,7,late\nLodi,8,\n");
        QCOMPARE(imported.note("ragged-rows").lines, Lines{3});
    }

    void refusesWhatIsNoTable_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("is empty") << QByteArray(" \n,,\n");
        QTest::newRow("no rows") << m_header;
        QTest::newRow("PDF") << QByteArray("%PDF-1.7\n");
        QTest::newRow("JSON") << QByteArray("[{\"a\": 1}]");
        QTest::newRow("HTML") << QByteArray("<!DOCTYPE html><html>");
        QTest::newRow(".xls") << QByteArray("\xd0\xcf\x11\xe0\xa1\xb1");
        QTest::newRow("binary") << QByteArray("\x01\x02\x03\x04\x05\x06 abc").repeated(20);
        QTest::newRow("more fields") << generated("town,amount", 20, [](int) { return "Rome,1,5"; });
    }

    void refusesWhatIsNoTable()
    {
        QFETCH(QByteArray, content);
        const QString message = refusalOf(content);
        VERIFY_CONTAINS(message, QTest::currentDataTag());
        VERIFY_CONTAINS(message, "data.csv");
    }
};

QTEST_GUILESS_MAIN(LayoutTest)
#include "tst_layout.moc"
