#include "engine/project/sample.h"
#include "tests/support/test_support.h"
#include "widgets/report/report.h"

#include <QApplication>
#include <QProcess>
#include <QRegularExpression>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QXmlStreamReader>

using namespace reptile;
using namespace reptile::testing;

namespace
{

const QString markup = "<script>alert(\"%1 &amp;\")</script>";

QString textOfSvg(const QByteArray& svg)
{
    QString text;
    QXmlStreamReader reader(svg);
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::Characters)
            text += reader.text();
    }
    return reader.hasError() ? "not XML" : text;
}

QString textOfPdf(const QString& path)
{
    QProcess process;
    process.start("pdftotext", {"-layout", path, "-"});
    process.waitForFinished();
    return process.readAllStandardOutput();
}

void verifyOrder(const QString& text, const QStringList& parts)
{
    qsizetype position = 0;
    for (const QString& part : parts) {
        position = text.indexOf(part, position);
        QVERIFY2(position >= 0, qPrintable(part));
    }
}

} // namespace

class ReportTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    ReportContent m_content;
    const QStringList m_sections{
        "Conclusion", "Zata",      "How it was found", "The evidence", "The records of",
        "Notes",      "Confirmed", "Data and method",  "blake2b-256:", "reptile-cli explain"};

private slots:
    void initTestCase()
    {
        const Sample sample = writeSample(m_folder.path());
        Analysis analysis = sample.analysis;
        analysis.auxiliaries = {sample.rainfall};
        analysis.trail = {sample.complaint};
        analysis.notes = markup;
        analysis.reviews = {{{{"village", "Zata"}}, analysis.metric, ReviewStatus::Confirmed, markup}};
        Session session;
        m_content = gatherReport(session, analysis);
        m_content.steps[0].drills[0].groups[1].key = "<i>\x01x";
    }

    void htmlIsSelfContainedAndKeepsTextAsText()
    {
        const QString path = m_folder.filePath("report.html");
        writeReport(m_content, path);
        const QString html = readFile(path);
        verifyOrder(html, m_sections);
        QCOMPARE(html.count(markup.toHtmlEscaped()), 2);
        QVERIFY(!html.contains("<script") && !html.contains("<i>") && !html.contains("href=") &&
                !html.contains("url("));
        QVERIFY(!html.contains(m_folder.path()));

        QStringList charts;
        for (const auto& match :
             QRegularExpression("src=\"data:image/svg\\+xml;base64,([^\"]*)\"").globalMatch(html))
            charts << textOfSvg(QByteArray::fromBase64(match.captured(1).toLatin1()));
        QCOMPARE(charts.size(), 3);
        QCOMPARE(html.count("src="), 3);
        VERIFY_CONTAINS(charts[0], "Zata");
        VERIFY_CONTAINS(charts[0], "<i>");
        VERIFY_CONTAINS(charts[1], "1986");
        VERIFY_CONTAINS(charts[2], "Observed");
    }

    void pdfIsVectorAndPaginated()
    {
        ReportContent content = m_content;
        std::vector<Finding>& groups = content.steps[0].drills[0].groups;
        groups.resize(150, groups.back());
        groups.back().key = "Lastville";
        content.top = 0;
        content.analysis.notes += QString(" word").repeated(3000) + " Finis";
        const QString path = m_folder.filePath("report.pdf");
        writeReport(content, path);
        QVERIFY(readFile(path).startsWith("%PDF"));
        QVERIFY(!readFile(path).contains("/Subtype /Image"));

        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext is not installed");
        const QString text = textOfPdf(path);
        const qsizetype pages = text.count('\f');
        verifyOrder(text.normalized(QString::NormalizationForm_KC), m_sections);
        verifyOrder(text, {"Mean of severity by village", "Lastville", markup, "Finis",
                           QString("Page %1 of %1").arg(pages)});
        QCOMPARE(text.count("word"), 3000);
        // The long table repeats its headings on each of its pages.
        QVERIFY(text.count("95% range") >= 4);
    }

    void exportsInTheBackground()
    {
        for (const char* name : {"later.pdf", "later.html", "later.csv", "later.json"}) {
            ReportExport job(m_content, m_folder.filePath(name));
            QSignalSpy finished(&job, &ReportExport::finished);
            QVERIFY(finished.wait(60000));
            QVERIFY(readFile(m_folder.filePath(name)).size() > 1000);
        }
    }

    void reportsFailureAndCanBeCancelled()
    {
        for (const auto& [name, cause] : {std::pair{"no/folder.pdf", "Cannot write"},
                                          {"report.docx", ".pdf"},
                                          {"synthetic_survey.csv", "never changes"}}) {
            ReportExport job(m_content, m_folder.filePath(name));
            QSignalSpy failed(&job, &ReportExport::failed);
            QVERIFY(failed.wait(60000));
            VERIFY_CONTAINS(failed[0][0].toString(), cause);
        }
        const QString path = m_folder.filePath("cancelled.pdf");
        {
            const ReportExport job(m_content, path);
            QApplication::processEvents();
        }
        QApplication::processEvents();
        QVERIFY(readFile(path).isEmpty());
    }
};

QTEST_MAIN(ReportTest)
#include "tst_report.moc"
