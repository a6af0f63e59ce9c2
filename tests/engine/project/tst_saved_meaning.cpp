#include "engine/project/analysis_file.h"
#include "engine/project/session.h"
#include "tests/support/test_support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace reptile;
using namespace reptile::testing;

/// An analysis means the same after detection has changed, and on next month's file.
class SavedMeaningTest : public QObject
{
    Q_OBJECT

    /// Never edit these files: answers.json holds what release 04eff6f said about them.
    static QString fixture(const QString& name) { return "tests/engine/project/version1/" + name; }

    static void addFixtures()
    {
        QTest::addColumn<QJsonObject>("answer");
        const QJsonObject answers = QJsonDocument::fromJson(readFile(fixture("answers.json"))).object();
        for (const QString& name : answers.keys())
            QTest::newRow(qPrintable(name)) << answers[name].toObject();
    }

    static QString levelsOf(const Overview& overview)
    {
        QStringList paths;
        for (const Hierarchy& hierarchy : overview.hierarchies)
            paths << hierarchy.levels.join(" > ");
        return paths.join("; ");
    }

    static QJsonArray linesOf(const Analysis& analysis, const GroupKey& where)
    {
        QJsonArray lines;
        for (const Record& record : Session().records(analysis, where, 0, 100).records)
            lines.append(qint64(record.line));
        return lines;
    }

    Analysis savedAndLoaded(const Analysis& analysis) const
    {
        saveAnalysis(resolved(analysis, Session().open(analysis)), m_folder.filePath("saved.reptile"));
        return loadAnalysis(m_folder.filePath("saved.reptile"));
    }

    /// Saves an analysis of one file, and points it at another.
    Analysis carriedOver(const QByteArray& first, const QByteArray& next) const
    {
        Analysis analysis = savedAndLoaded({{{writeFile(m_folder, "first.csv", first)}}});
        analysis.source.files = {writeFile(m_folder, "next.csv", next)};
        return analysis;
    }

    QTemporaryDir m_folder;

private slots:
    void opensTheFilesOfTheReleaseWhole_data() { addFixtures(); }
    void opensTheFilesOfTheReleaseWhole()
    {
        QFETCH(QJsonObject, answer);
        const Analysis loaded = loadAnalysis(fixture(QTest::currentDataTag() + QString(".reptile")));
        for (Analysis analysis : {loaded, savedAndLoaded(loaded)}) {
            const Overview overview = Session().open(analysis);
            QCOMPARE(levelsOf(overview), answer["hierarchies"].toString());
            QCOMPARE(overview.metric.measure, answer["measure"].toString());
            COMPARE_NEAR(overview.total.sum, answer["repaired_total"].toDouble(), 1e-6);
            QCOMPARE(linesOf(analysis, analysis.reviews.at(0).where), answer["lines"].toArray());
            VERIFY_CONTAINS(analysis.notes, "Ask about");
            analysis.repairs.clear();
            COMPARE_NEAR(Session().explain(analysis, analysis.trail.back()).value, answer["value"].toDouble(),
                         1e-6);
        }
    }

    void takesTheKeysAndMeasuresOfTheRelease_data() { addFixtures(); }
    void takesTheKeysAndMeasuresOfTheRelease()
    {
        QFETCH(QJsonObject, answer);
        const Analysis saved = loadAnalysis(fixture(QTest::currentDataTag() + QString(".reptile")));
        const Complaint& complaint = saved.trail.back();
        const Analysis fresh{.source = {saved.source.files}, .metric = complaint.metric};
        COMPARE_NEAR(Session().explain(fresh, complaint).value, answer["value"].toDouble(), 1e-6);
        QCOMPARE(linesOf(fresh, complaint.where), answer["lines"].toArray());
    }

    void skipsTheGuessesThatItsReleaseLacked()
    {
        const Analysis analysis = savedAndLoaded({{{fixture("measure_calendar.csv")}}});
        QVERIFY(analysis.source.import.skippedGuesses.empty());
        QCOMPARE(analysis.metric.measure, "births");
        QCOMPARE(analysis.hierarchies.at(0).levels, QStringList({"year", "month", "date_of_month"}));
        const QByteArray older = readFile(m_folder.filePath("saved.reptile")).replace("\"fill-down\",", "");
        QVERIFY(loadAnalysis(writeFile(m_folder, "older.reptile", older)).source.import.skippedGuesses ==
                std::set{Guess::FillDown});
    }

    void settlesWhatTheNextFileLeavesOpen()
    {
        const Analysis analysis =
            carriedOver("area;day;amount\n007;01/31/2024;1,5\n012;01/30/2024;2,25\n",
                        "area;day;amount\n107;02/03/2024;1.500\n112;04/02/2024;2.125\n");
        const RecordPage page = Session().records(analysis, {}, 0, 1);
        QCOMPARE(page.records.at(0).fields, QStringList({"107", "2024-02-03", "1500"}));
        QCOMPARE(page.columns.at(0).type, ColumnType::Text);
    }

    void givesWayWhereTheNextFileDiffers()
    {
        const Analysis analysis = carriedOver(
            "shop,till,day,amount\nA,x,01/31/2024,1.5\nA,y,01/30/2024,2\nB,x,01/30/2024,4\nB,y,01/31/2024,8\n",
            "Sales in February\n\nshop;day;amount\nA;28/02/2024;1,5\nB;01/02/2024;2\n");
        const Overview overview = Session().open(analysis);
        QCOMPARE(overview.total.sum, 3.5);
        QCOMPARE(levelsOf(overview), "shop; day");
        QCOMPARE(overview.schema.notes.back().columns, QStringList{"till"});
        QCOMPARE(linesOf(analysis, {{"day", "2024-02-01"}}), QJsonArray{5});
    }

    void keepsTheMeasureAndTheLevels()
    {
        const Analysis analysis = carriedOver("shop,sold,returned\nA,5,1\nB,7,3\n",
                                              "region,shop,total,sold\nN,A,50,2\nN,B,70,4\nS,C,10,8\n");
        const Overview overview = Session().open(analysis);
        QCOMPARE(overview.total.sum, 14);
        QCOMPARE(levelsOf(overview), "shop");
    }

    void refusesFilesTogetherWithADatabase()
    {
        const Analysis both{{.files = {fixture("sales.csv")}, .database = "postgresql://localhost/sales"}};
        VERIFY_CONTAINS(errorOf([&] { Session().open(both); }), "not both");
    }
};

QTEST_GUILESS_MAIN(SavedMeaningTest)
#include "tst_saved_meaning.moc"
