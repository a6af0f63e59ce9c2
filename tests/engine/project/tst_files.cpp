#include "engine/project/analysis_file.h"
#include "engine/project/atomic_file.h"
#include "engine/project/csv_writer.h"
#include "engine/project/export.h"
#include "engine/project/result_csv.h"
#include "engine/project/sample.h"
#include "tests/support/test_support.h"

#include <QCryptographicHash>
#include <QDir>

using namespace reptile;
using namespace reptile::testing;

namespace
{

/// Never edit these files: they stand for what users have saved.
QString versionOneFile(const QString& name = "analysis.reptile")
{
    return QFileInfo("tests/engine/project/version1/" + name).canonicalFilePath();
}

/// The folder's real path, where temporary folders lie behind a link.
QString realPathIn(const QTemporaryDir& folder, const QString& name)
{
    return QDir(folder.path()).canonicalPath() + '/' + name;
}

/// Copies the version 1 analysis and its data into a subfolder, and returns the analysis's path.
QString copyVersionOne(const QTemporaryDir& folder, const QString& subfolder)
{
    QDir(folder.path()).mkpath(subfolder);
    for (const char* name : {"analysis.reptile", "sales.csv", "budget.csv"})
        writeFile(folder, subfolder + '/' + name, readFile(versionOneFile(name)));
    return realPathIn(folder, subfolder + "/analysis.reptile");
}

} // namespace

class FilesTest : public QObject
{
    Q_OBJECT

private slots:
    void readsVersionOne()
    {
        const Analysis loaded = loadAnalysis(versionOneFile());
        const Metric sum{Stat::Sum, "amount"};
        const Analysis expected{
            .source = {{versionOneFile("sales.csv")},
                       {.delimiter = ';',
                        .decimalMark = DecimalMark::Comma,
                        .keepTotals = true,
                        .skippedGuesses = allGuesses()},
                       loaded.source.contentHashes},
            .hierarchies = {{"place", {"region", "shop"}}, {"time", {"month"}, true}},
            .metric = sum,
            .filters = {{"region", "Test", true}},
            .auxiliaries = {{versionOneFile("budget.csv"),
                             {.skippedGuesses = allGuesses()},
                             {{"shop", "store"}},
                             {"plan"},
                             RepeatedKeys::Sum,
                             loaded.auxiliaries.at(0).contentHash}},
            .features = {{"twice", "2 * plan"}},
            .options = {Method::Paper, ModelKind::Linear, false, {"twice"}, {"plan"}, "plan"},
            .trail = {{{{"region", "North"}, {"month", "2024-02"}}, sum, Direction::ShouldBe, 32.5, "place"}},
            .reviews = {{{{"region", "South"}},
                         {Stat::Ratio, "amount", "visits"},
                         ReviewStatus::Dismissed,
                         "Checked against the till."}},
            .repairs = {{{{"region", "South"}, {"shop", "Cedar"}, {"month", "2024-01"}}, sum, {1, 1, 29}}},
            .notes = "Première ligne\nSecond line"};
        QVERIFY(loaded == expected);
        // The stored hashes come from b2sum.
        QVERIFY(withContentHashes(loaded) == loaded);
        QVERIFY(checkSources(loaded).empty());
        QCOMPARE(Session().explain(loaded, loaded.trail.back()).drills.front().groups.front().key, "Birch");
    }

    void savesEverythingAndSurvivesAMoveOfTheFolder()
    {
        const QTemporaryDir folder;
        const Analysis original = loadAnalysis(copyVersionOne(folder, "before/données 数据"));
        const QString saved = folder.filePath("before/é.reptile");
        saveAnalysis(original, saved);
        QVERIFY(loadAnalysis(saved) == original);
        VERIFY_CONTAINS(readFile(saved), "\"données 数据/sales.csv\"");

        QVERIFY(QDir(folder.path()).rename("before", "after"));
        const Analysis moved = loadAnalysis(folder.filePath("after/é.reptile"));
        QCOMPARE(moved.source.files.front(), realPathIn(folder, "after/données 数据/sales.csv"));
        QVERIFY(checkSources(moved).empty());
    }

    void locatesMovedSourcesAndNoticesChangedOnes()
    {
        const QTemporaryDir folder;
        const Analysis analysis = loadAnalysis(copyVersionOne(folder, "old"));
        QVERIFY(QDir(folder.path()).rename("old", "new"));
        const std::vector<SourceChange> missing = checkSources(analysis);
        QCOMPARE(missing.size(), 2U);
        QCOMPARE(missing[0].kind, SourceChange::Kind::Missing);

        const Analysis found = relocateSource(analysis, missing[0].file, realPathIn(folder, "new/sales.csv"));
        QVERIFY(checkSources(found).empty());

        writeFile(folder, "new/budget.csv", "store,plan\nAsh,12\n");
        const std::vector<SourceChange> changed = checkSources(found);
        QCOMPARE(changed.size(), 1U);
        QCOMPARE(changed[0].kind, SourceChange::Kind::Changed);
        VERIFY_CONTAINS(changed[0].message, "budget.csv");
        QVERIFY(checkSources(withContentHashes(found)).empty());
    }

    void refusesWhatItCannotRead_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const QByteArray good = readFile(versionOneFile());
        const auto with = [&](const char* before, const char* after) {
            return QByteArray(good).replace(before, after);
        };
        QTest::newRow("newer") << with("\"version\": 1", "\"version\": 3") << "newer Reptile";
        QTest::newRow("empty") << QByteArray() << "damaged";
        QTest::newRow("cut short") << good.left(good.size() / 2) << "damaged";
        QTest::newRow("other JSON") << QByteArray(R"({"version": 1})") << "not a Reptile analysis";
        QTest::newRow("unknown choice") << with("should-be", "sideways") << "trail[0].direction";
        QTest::newRow("wrong type") << with("32.5", "\"32.5\"") << "trail[0].target";
        QTest::newRow("no data") << with("\"files\"", "\"other\"") << "names no data";
        QTest::newRow("files and a database")
            << with("\"database\": null", "\"database\": \"postgresql://localhost/sales\"") << "both";
    }

    void refusesWhatItCannotRead()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        const QTemporaryDir folder;
        const QString path = writeFile(folder, "bad.reptile", content);
        VERIFY_CONTAINS(errorOf([&] { loadAnalysis(path); }), cause);
    }

    void keepsTheOldFileUntilTheNewOneIsWhole()
    {
        const QTemporaryDir folder;
        const QString path = writeFile(folder, "work.reptile", "old");
        {
            AtomicFile abandoned(path);
            abandoned.write(QByteArray(1 << 20, 'x'));
            QCOMPARE(readFile(path), "old");
        }
        QCOMPARE(readFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"work.reptile"});
        VERIFY_CONTAINS(errorOf([&] { writeFileAtomically(folder.filePath("no/such.csv"), "x"); }),
                        "Cannot write");
    }

    void neverWritesOverItsSources()
    {
        const QTemporaryDir folder;
        const Analysis analysis = loadAnalysis(copyVersionOne(folder, "work"));
        Session session;
        VERIFY_CONTAINS(
            errorOf([&] { exportRecords(session, analysis, {}, folder.filePath("work/../work/sales.csv")); }),
            "never changes");
        VERIFY_CONTAINS(errorOf([&] { saveAnalysis(analysis, analysis.auxiliaries[0].file); }),
                        "never changes");
        QVERIFY(checkSources(analysis).empty());
    }

    void savesNoPassword()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("database.reptile");
        saveAnalysis({{.files = {},
                       .database = "postgresql://ana:secret@localhost/shop?password=secret&sslmode=require",
                       .table = "sales"}},
                     path);
        QCOMPARE(loadAnalysis(path).source.database, "postgresql://ana@localhost/shop?sslmode=require");
    }

    void keepsTextAsTextInSpreadsheets()
    {
        CsvWriter csv;
        csv.line({"=1+1", " @SUM(A1)", "-2+3", "+A1", "-5", "a;b", "say \"x\"", "two\nlines"});
        csv.number(0.1).number(-3).number(undefined).endLine();
        QCOMPARE(csv.bytes(),
                 "'=1+1,' @SUM(A1),'-2+3,'+A1,-5,\"a;b\",\"say \"\"x\"\"\",\"two\nlines\"\n0.1,-3,\n");

        const RecordPage page{{{"=name"}}, {{"a.csv", 7, {"=1+1"}}}, 0, 1};
        QCOMPARE(recordsCsv(page, '\t'), "source_file\tsource_line\t'=name\na.csv\t7\t'=1+1\n");
    }

    void writesTheSameSampleEverywhere()
    {
        const QTemporaryDir folder;
        const Sample sample = writeSample(folder.path());
        const QByteArray bytes =
            readFile(sample.analysis.source.files.front()) + readFile(sample.rainfall.file);
        QCOMPARE(QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex(),
                 "5f4e74d69fb4bfcf98b210dde86caf66fffb9164");
        VERIFY_CONTAINS(sample.description, "synthetic");
    }

    void rainfallClearsTheInnocentVillage_data()
    {
        QTest::addColumn<bool>("usesPaper");
        QTest::addColumn<bool>("isAboutSpread");
        QTest::newRow("robust, mean") << false << false;
        QTest::newRow("robust, spread") << false << true;
        QTest::newRow("paper, mean") << true << false;
        QTest::newRow("paper, spread") << true << true;
    }

    void rainfallClearsTheInnocentVillage()
    {
        QFETCH(bool, usesPaper);
        QFETCH(bool, isAboutSpread);
        const QTemporaryDir folder;
        const Sample sample = writeSample(folder.path());
        const Complaint& complaint = isAboutSpread ? sample.spreadComplaint : sample.complaint;
        Analysis analysis = sample.analysis;
        analysis.options.method = usesPaper ? Method::Paper : Method::Robust;
        Session session;

        const Drill without = session.explain(analysis, complaint).drills.front();
        QCOMPARE(without.groups.at(0).key, sample.innocentVillage);
        QCOMPARE(without.groups.at(1).key, sample.wrongVillage);

        analysis.auxiliaries = {sample.rainfall};
        const Drill with = session.explain(analysis, complaint).drills.front();
        QCOMPARE(with.groups.at(0).key, sample.wrongVillage);
        if (!usesPaper)
            QCOMPARE(with.set, QStringList{sample.wrongVillage});
    }
};

QTEST_GUILESS_MAIN(FilesTest)
#include "tst_files.moc"
