#include "engine/base/parallel.h"
#include "engine/import/cells/number_parser.h"
#include "engine/table/column.h"
#include "tests/engine/import/import_support.h"

#include <random>

using namespace reptile;
using namespace reptile::testing;

namespace
{

/// A random table, and a random way to write it down.
class RandomFile
{
public:
    RandomFile(unsigned seed, int rowCount) : m_random(seed)
    {
        m_delimiter = ",;\t|"[below(4)];
        m_lineEnd = pick({"\n", "\r\n", "\r"});
        m_quotesAll = below(3) == 0;
        m_decimalMark = pick({".", ","});
        m_separator = pick({"", " ", "'", m_decimalMark == "." ? "," : "."});
        m_dateFormat =
            pick({"yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "d.M.yyyy", "d MMM yyyy", "MMMM d, yyyy"});
        m_currency = pick({"", "", "€"});
        m_bracketsNegatives = below(2) == 0;
        m_missingMark = pick({"", "NA", "n/a", "-", "NULL"});

        if (below(3) == 0)
            addRow({"Sales by place"});
        addRow({"place", "code", "date", "amount"});
        clean = "place|code|date|amount\n";
        for (int row = 0; row < rowCount; ++row)
            addRecord(row == rowCount - 1);
        if (below(3) == 0)
            addRow({"Source: the tills"});
        else if (below(2) == 0)
            m_text.chop(m_lineEnd.size());

        const QByteArray encoding =
            pick({"UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"}).toLatin1();
        const bool isMarked = encoding.startsWith("UTF") && below(2) == 0;
        bytes = encoded(isMarked ? QChar(0xfeff) + m_text : m_text, encoding.constData());
        if (below(4) == 0)
            bytes = gzipped(bytes);
    }

    QByteArray bytes;
    QString clean; ///< As Imported::text() should give it.
    Lines lines;

private:
    int below(int limit) { return int(m_random() % unsigned(limit)); }
    QString pick(const QStringList& choices) { return choices[below(int(choices.size()))]; }

    /// The last record is the one that settles the order of dates and the decimal mark.
    void addRecord(bool isLast)
    {
        const QString place =
            pick({"Nîmes", "NA", "São", "O'Hare", "\"Le\" Bourg", "#7 Bis"}) +
            pick({"", "", ", Est", "; Sud", " \"Nord\"", "\tVille", "|Port", m_lineEnd + "Haut"});
        const QString code = QString::number(below(1000)).rightJustified(4, u'0');
        const QDate date = isLast ? QDate(2024, 1, 31) : QDate(2023, 1, 1).addDays(below(700));
        const int cents = isLast ? 150 : below(2'000'000'000) / (1 << below(28)) * (below(5) == 0 ? -1 : 1);
        const bool isMissing = !isLast && below(12) == 0;
        if (below(20) == 0)
            addRow(QStringList(1 + 3 * below(2), QString()));
        lines.push_back(m_line);
        addRow({place, code, QLocale::c().toString(date, m_dateFormat),
                isMissing ? m_missingMark : written(cents)});
        const QString amount =
            isMissing ? QString() : QString::number(cents / 100.0, 'f', QLocale::FloatingPointShortest);
        clean += QStringList{place, code, date.toString(Qt::ISODate), amount}.join(u'|') + u'\n';
    }

    QString written(int cents) const
    {
        QString text = QString::number(std::abs(cents) / 100);
        for (qsizetype place = text.size() - 3; place > 0; place -= 3)
            text.insert(place, m_separator);
        if (cents % 100 != 0)
            text += m_decimalMark + QString::number(std::abs(cents) % 100).rightJustified(2, u'0');
        text.prepend(m_currency);
        return cents >= 0 ? text : m_bracketsNegatives ? QString(u'(' + text + u')') : QString(u'-' + text);
    }

    void addRow(QStringList fields)
    {
        for (QString& field : fields) {
            m_line += field.count(m_lineEnd);
            if (m_quotesAll || field.contains(m_delimiter) || field.contains(u'"') ||
                field.contains(m_lineEnd))
                field = u'"' + field.replace("\"", "\"\"") + u'"';
        }
        m_text += fields.join(m_delimiter) + m_lineEnd;
        ++m_line;
    }

    std::mt19937 m_random;
    QChar m_delimiter;
    QString m_lineEnd;
    bool m_quotesAll = false;
    QString m_decimalMark;
    QString m_separator;
    QString m_dateFormat;
    QString m_currency;
    bool m_bracketsNegatives = false;
    QString m_missingMark;
    QString m_text;
    std::int64_t m_line = 1;
};

/// Empty when the file is read as it was made.
QString firstDifference(const RandomFile& file)
{
    const Imported imported = importBytes(file.bytes);
    const QStringList read = imported.text().split(u'\n');
    const QStringList clean = file.clean.split(u'\n');
    for (qsizetype index = 0; index < std::max(read.size(), clean.size()); ++index) {
        if (read.value(index) != clean.value(index))
            return "“" + read.value(index) + "” should be “" + clean.value(index) + "”; " +
                   imported.noteKinds();
    }
    for (std::size_t row = 0; row < file.lines.size(); ++row) {
        if (imported.table->origins.line(row) != file.lines[row])
            return QString("row %1 should be on line %2").arg(row).arg(file.lines[row]);
    }
    return {};
}

} // namespace

/// Set REPTILE_SEEDS to try more files than the default.
class RoundTripTest : public QObject
{
    Q_OBJECT

private slots:
    void smallFilesReadAsTheyWereMade()
    {
        const int seeds = std::max(400, qEnvironmentVariableIntValue("REPTILE_SEEDS"));
        for (int seed = 1; seed <= seeds; ++seed) {
            const QString difference = firstDifference(RandomFile(unsigned(seed), 3 + seed % 60));
            QVERIFY2(difference.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(difference)));
        }
    }

    void largeFilesDoSoOnAnyNumberOfThreads()
    {
        const int threads = threadCount();
        const auto restore = qScopeGuard([threads] { setThreadCount(threads); });
        const int seeds = std::max(6, qEnvironmentVariableIntValue("REPTILE_SEEDS") / 200);
        for (int seed = 1; seed <= seeds; ++seed) {
            setThreadCount(1 + seed % 4);
            const QString difference = firstDifference(RandomFile(unsigned(seed), 45'000));
            QVERIFY2(difference.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(difference)));
        }
    }

    void everyDoubleSurvivesItsKey()
    {
        std::mt19937_64 random(1);
        for (int round = 0; round < 20'000; ++round) {
            const double value = std::bit_cast<double>(random());
            if (std::isfinite(value))
                QVERIFY2(parseNumber(numberKey(value), '.').value_or(ParsedNumber()).value == value,
                         numberKey(value).c_str());
        }
    }

    void theFastPathRoundsAsQtDoes()
    {
        std::mt19937_64 random(2);
        for (int round = 0; round < 20'000; ++round) {
            QByteArray text =
                QByteArray::number(qulonglong(random() % 99'999'999'999'990 >> random() % 40) + 10);
            text.insert(1 + qsizetype(random() % std::size_t(text.size() - 1)), '.');
            double value = 0;
            QVERIFY2(parsePlainNumber(text.toStdString(), '.', value) && value == text.toDouble(),
                     text.constData());
        }
    }
};

QTEST_GUILESS_MAIN(RoundTripTest)
#include "tst_round_trip.moc"
