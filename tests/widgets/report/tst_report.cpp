#include "engine/project/report_pictures.h"
#include "engine/project/results.h"
#include "engine/project/sample.h"
#include "tests/support/test_support.h"
#include "widgets/report/report.h"

#include <QApplication>
#include <QImage>
#include <QPointer>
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
    const QStringList m_sections{"Conclusion",
                                 "Zata",
                                 "The path from the total",
                                 "The evidence",
                                 "How it was found",
                                 "The records of",
                                 "Notes",
                                 "Confirmed",
                                 "Data and method",
                                 "blake2b-256:",
                                 "reptile-cli explain"};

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
        addPictures(m_content, session, {});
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

        QByteArrayList charts;
        for (const auto& match :
             QRegularExpression("src=\"data:image/[a-z+]*;base64,([^\"]*)\"").globalMatch(html))
            charts << QByteArray::fromBase64(match.captured(1).toLatin1());
        QCOMPARE(charts.size(), 4);
        QCOMPARE(html.count("src="), 4);
#ifdef REPTILE_WITH_FALLBACKS
        QVERIFY(html.contains("data:image/png"));
#endif
        if (html.contains("data:image/png")) {
            for (const QByteArray& chart : charts) {
                const QImage image = QImage::fromData(chart, "PNG");
                QVERIFY(image.width() > 1000 && !image.allGray());
            }
            return;
        }
        VERIFY_CONTAINS(textOfSvg(charts[0]), "Zata");
        VERIFY_CONTAINS(textOfSvg(charts[3]), "<i>");
        VERIFY_CONTAINS(textOfSvg(charts[1]), "1986");
        VERIFY_CONTAINS(textOfSvg(charts[2]), "Observed");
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

    void opensWithTheEffectOnTheFirstComplaint()
    {
        QByteArray csv = "region,shop,year,sales\n";
        for (int shop = 0; shop < 12; ++shop) {
            for (int year = 2010; year < 2022; ++year) {
                const int sales =
                    (1000 + 50 * shop + (shop * year) % 17) * (shop == 5 && year == 2020 ? 10 : 1);
                csv += QString("R%1,Shop%2,%3,%4\n").arg(shop / 4).arg(shop).arg(year).arg(sales).toUtf8();
            }
        }
        Analysis analysis{{{writeFile(m_folder, "shops.csv", csv)}},
                          {{"place", {"region", "shop"}}, {"year", {"year"}}},
                          {Stat::Sum, "sales"}};
        analysis.trail = {{{{"year", "2020"}}, analysis.metric},
                          {{{"region", "R1"}, {"year", "2020"}}, analysis.metric}};
        Session session;
        ReportContent content = gatherReport(session, analysis);
        addPictures(content, session, {});
        const Finding& culprit = *blamedGroup(content.steps.back());
        const double total = content.steps.front().value;
        COMPARE_NEAR(content.afterRepair, total - (content.steps.back().value - culprit.afterRepair), 1e-6);
        writeReport(content, m_folder.filePath("deep.html"));
        verifyOrder(readFile(m_folder.filePath("deep.html")),
                    {"The likeliest cause is R1 › Shop5 › 2020",
                     "from " + formatNumber(total) + " to " + formatNumber(content.afterRepair),
                     "The path from the total"});
    }

    void aBriefIsOnePageWhateverItHolds()
    {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext is not installed");
        ReportContent content = m_content;
        content.analysis.report = {QString("Long title ").repeated(80), "The survey team", true};
        content.analysis.notes = QString("word ").repeated(3000);
        writeReport(content, m_folder.filePath("brief.pdf"));
        const QString text = textOfPdf(m_folder.filePath("brief.pdf"));
        QCOMPARE(text.count('\f'), 1);
        verifyOrder(text, {"The survey team", "Zata", "The path from the total", "word", "Page 1 of 1"});
    }

    void listsTheOtherColumnsThatAccountForAnError()
    {
        ReportContent content = m_content;
        Finding& culprit = content.steps[0].drills[0].groups[0];
        auto why = std::make_shared<Why>(*culprit.why);
        why->columns = {{"<price>", 120, 12}};
        culprit.why = why;
        writeReport(content, m_folder.filePath("columns.html"));
        verifyOrder(readFile(m_folder.filePath("columns.html")),
                    {"Other column", "&lt;price&gt;", ">120<", ">12<"});
    }

    void statesRangesComputedColumnsAndMergedKeys()
    {
        Analysis analysis = m_content.analysis;
        analysis.columns = {{"doubled", "severity * 2"}};
        analysis.ranges = {{"doubled", Comparison::AtLeast, "3"}};
        analysis.merges = {{"village", "Gelmi", "Hinta"}};
        Session session;
        writeReport(gatherReport(session, analysis), m_folder.filePath("derived.html"));
        verifyOrder(readFile(m_folder.filePath("derived.html")),
                    {"Filters", "doubled ≥ 3", "Computed columns", "doubled = severity * 2", "Merged keys",
                     "Gelmi → Hinta", "reptile-cli explain"});
        writeReport(m_content, m_folder.filePath("underived.html"));
        const QByteArray plain = readFile(m_folder.filePath("underived.html"));
        QVERIFY(!plain.contains("Filters") && !plain.contains("Computed columns") &&
                !plain.contains("Merged keys"));
    }

    void aSwapNamesItsOtherGroupAndLeavesATotalAlone()
    {
        const auto reportOfSwapWith = [this](const QString& district) {
            ReportContent content = m_content;
            content.steps[0].complaint.metric.stat = Stat::Sum;
            Finding& culprit = content.steps[0].drills[0].groups[0];
            auto why = std::make_shared<Why>(*culprit.why);
            why->kind = ErrorKind::Swapped;
            why->other = {
                {"region", "Highlands"}, {"district", district}, {"village", "Gelmi"}, {"year", "1986"}};
            culprit.why = why;
            writeReport(content, m_folder.filePath("swap.html"));
            return readFile(m_folder.filePath("swap.html"));
        };
        verifyOrder(reportOfSwapWith("Ofla"),
                    {"The other group is Highlands › Ofla › Gelmi", "leaves that number"});
        QVERIFY(!reportOfSwapWith("Elsewhere").contains("leaves that number"));
    }

    void withoutACulpritItOpensWithTheValueAndAllThatWasTried()
    {
        Analysis analysis = m_content.analysis;
        analysis.trail = {{{{"region", "Lakeside"}}, analysis.metric}};
        Session session;
        const ReportContent content = gatherReport(session, analysis);
        const Explanation& step = content.steps.front();
        QVERIFY(!blamedGroup(step));
        writeReport(content, m_folder.filePath("none.html"));
        verifyOrder(readFile(m_folder.filePath("none.html")),
                    {"It is " + formatNumber(step.value), "Conclusion",
                     "without a suspect: " + step.drills.at(1).attribute});
    }

    void aModelWithoutAScoreShowsNone()
    {
        ReportContent content = m_content;
        for (ModelSummary& model : content.steps[0].drills[0].models)
            model.aic = undefined;
        writeReport(content, m_folder.filePath("plain.html"));
        const QByteArray html = readFile(m_folder.filePath("plain.html"));
        QVERIFY(html.contains("Learnt from") && !html.contains("(AIC)"));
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

    void anAbandonedJobFallsSilentAndDeletesItself()
    {
        for (const int turns : {0, 3}) {
            const QPointer preview = new ReportPreview(m_content, 2000, this);
            const QSignalSpy finished(preview, &ReportPreview::finished);
            const QSignalSpy failed(preview, &ReportPreview::failed);
            for (int turn = 0; turn < turns; ++turn)
                QApplication::processEvents();
            const qsizetype heard = finished.size();
            preview->abandon();
            QTRY_VERIFY_WITH_TIMEOUT(!preview, 60000);
            QCOMPARE(finished.size() + failed.size(), heard);
        }
    }
};

QTEST_MAIN(ReportTest)
#include "tst_report.moc"
