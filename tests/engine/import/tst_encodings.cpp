#include "engine/import/bytes/text_decoder.h"
#include "tests/engine/import/import_support.h"

using namespace reptile;
using namespace reptile::testing;

/// The code pages that the window offers, with and without ICU.
class EncodingsTest : public QObject
{
    Q_OBJECT

private slots:
    void decodesWhereverABlockEnds_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        const auto add = [](const char* encoding, const char* hex, const QString& text) {
            QTest::newRow(encoding) << QByteArray::fromHex(hex) << text;
        };
        // The bytes are those of Python's codecs.
        add("windows-1252", "53e36f205061756c6f2c20352080", "São Paulo, 5 €");
        add("windows-1250", "506c7a65f22c2044ece8ed6e", "Plzeň, Děčín");
        add("windows-1251", "cceef1eae2e02c20ceecf1ea", "Москва, Омск");
        add("windows-1253", "c1e8deede1", "Αθήνα");
        add("windows-1254", "45736b69fe656869722c20dd7a6d6972", "Eskişehir, İzmir");
        add("windows-1255", "e7e9f4e4", "חיפה");
        add("windows-1256", "c8edd1e6ca", "بيروت");
        add("windows-1257", "52ee67612c20d06961756c696169", "Rīga, Šiauliai");
        add("windows-1258", "d0e0204cf5", "Đà Lơ");
        add("windows-874", "e4b7c2", "ไทย");
        add("ISO-8859-2", "a3f364bc", "Łódź");
        add("ISO-8859-15", "63bd75722c203520a4", "cœur, 5 €");
        add("KOI8-R", "edcfd3cbd7c1", "Москва");
        add("macintosh", "4f726c8e616e732c204e946d6573", "Orléans, Nîmes");
        add("IBM850", "4b946c6e2c204da06c616761", "Köln, Málaga");
        add("Shift_JIS", "938c8b9e93732c20955c", "東京都, 表");
        add("GB18030", "b1b1bea92c20c9cfbaa3", "北京, 上海");
        add("Big5", "bb4fa55f2c20b35c", "臺北, 許");
        add("windows-949", "bcadbfef2c20bacebbea", "서울, 부산");
    }

    void decodesWhereverABlockEnds()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, text);
#ifdef Q_OS_WIN
        if (QTest::currentDataTag() == QByteArray("GB18030") && !TextDecoder("GB18030").isValid())
            QSKIP("Wine lacks this code page.");
#endif
        for (const auto by : {TextDecoder::By::QtOrSystem, TextDecoder::By::System}) {
            for (qsizetype end = 0; end <= bytes.size(); ++end) {
                TextDecoder decoder(QTest::currentDataTag(), by);
                QVERIFY(decoder.isValid());
                const QString start = decoder.decode(bytes.first(end));
                QCOMPARE(start + decoder.decodeLast(bytes.sliced(end)), text);
            }
        }
        QCOMPARE(
            importBytes("town;n\n" + bytes + ";1\n", {.encoding = QTest::currentDataTag()}).cells("town"),
            text);
    }

    void keepsTheTextAroundABrokenCharacter()
    {
        const QString text = TextDecoder("Shift_JIS", TextDecoder::By::System).decodeLast("a,\xfc\xfc,b");
        QVERIFY2(text.startsWith("a,") && text.endsWith(",b") && text.size() > 4, qPrintable(text));
    }

    void knowsNoInventedCodePage()
    {
        for (const char* name : {"klingon", "windows-77", "cp", ""})
            QVERIFY2(!TextDecoder(name, TextDecoder::By::System).isValid(), name);
    }
};

QTEST_GUILESS_MAIN(EncodingsTest)
#include "tst_encodings.moc"
