#include "engine/project/analysis_file.h"
#include "engine/project/session.h"
#include "tests/servers/survey_data.h"
#include "tests/support/test_support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#endif

using namespace reptile;
using namespace reptile::testing;

namespace
{

const GroupKey wrongMonth{{"date.year", "2021"}, {"date.month", "2021-03"}};

/// The drills and their groups in order, for comparison.
QStringList rankingOf(const Explanation& explanation)
{
    QStringList ranking;
    for (const Drill& drill : explanation.drills) {
        for (const Finding& group : drill.groups)
            ranking << drill.attribute + '=' + group.key + (group.suspicious ? "!" : "");
    }
    return ranking;
}

struct Run {
    int status;
    QString output;
    QString errors;
};

} // namespace

/// Whole analyses, in a session and on the command line, give the same on both servers as on a file.
class TestDatabaseAnalyses : public QObject
{
    Q_OBJECT

    bool isPostgres() const
    {
        QFETCH_GLOBAL(bool, postgres);
        return postgres;
    }
    DatabaseAddress address(bool usesTls = false) const
    {
        return isPostgres() ? m_postgres->address(usesTls) : m_clickHouse->address(usesTls);
    }
    Analysis onServer(Analysis analysis = {}) const
    {
        analysis.source = {.files = {}, .database = address().toUrl(), .table = "survey"};
        return analysis;
    }
    Analysis onFile(Analysis analysis = {}) const
    {
        analysis.source = {{m_csv}};
        return analysis;
    }

    void verifySameExplanation(const Analysis& analysis, const Complaint& complaint)
    {
        const Explanation actual = m_serverSessions[isPostgres()].explain(onServer(analysis), complaint);
        const Explanation expected = m_fileSession.explain(onFile(analysis), complaint);
        QCOMPARE(rankingOf(actual), rankingOf(expected));
        COMPARE_NEAR(actual.value / expected.value, 1, 1e-6);
        const Finding& first = expected.drills.front().groups.front();
        COMPARE_NEAR(actual.drills.front().groups.front().estimate.expected / first.estimate.expected, 1,
                     1e-4);
    }

    Run runProgram(const QStringList& arguments) const
    {
        QProcess program;
        program.setWorkingDirectory(m_folder.path());
        program.start(REPTILE_CLI, arguments);
        program.waitForFinished(120'000);
        return {program.exitCode(), program.readAllStandardOutput(), program.readAllStandardError()};
    }

    QTemporaryDir m_folder;
    std::optional<PostgresServer> m_postgres;
    std::optional<ClickHouseCluster> m_clickHouse;
    QString m_csv;
    Session m_fileSession;
    std::array<Session, 2> m_serverSessions;

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("postgres");
        QTest::newRow("PostgreSQL") << true;
        QTest::newRow("ClickHouse") << false;
    }

    void initTestCase()
    {
        SERVERS_OR_SKIP();
        qunsetenv("PGPASSWORD");
        qunsetenv("CLICKHOUSE_PASSWORD");
        m_csv = writeFile(m_folder, "survey.csv", loadSurvey(m_postgres.emplace(), m_clickHouse.emplace()));
    }

    void init() { qputenv("REPTILE_DATABASE_PASSWORD", serverPassword.toUtf8()); }

    void ranksLikeAFile()
    {
        const Analysis analysis{.source = {},
                                .hierarchies = {{"place", {"region", "district", "village"}},
                                                {"time", {"date.year", "date.month"}}}};
        GroupKey withBlank = wrongMonth;
        withBlank.insert(withBlank.end(), {{"region", "East"}, {"district", "D01"}});
        for (const Metric& metric : {Metric{Stat::Sum, "amount"}, Metric{Stat::Std, "amount"},
                                     Metric{Stat::Ratio, "amount", "price"}})
            verifySameExplanation(analysis, {wrongMonth, metric});
        verifySameExplanation(analysis, {withBlank, {Stat::Mean, "amount"}});

        Analysis nearBillion = analysis;
        nearBillion.filters = {{"region", "East"}};
        for (const Stat stat : {Stat::Mean, Stat::Std})
            verifySameExplanation(nearBillion, {withBlank, {stat, "meter"}});
        nearBillion.options.method = Method::Paper;
        verifySameExplanation(nearBillion, {withBlank, {Stat::Sum, "amount"}});
    }

    void followsAComplaintToThePlantedError()
    {
        const std::vector<Explanation> steps =
            m_serverSessions[isPostgres()].follow(onServer(), {wrongMonth, {Stat::Sum, "amount"}});
        VERIFY_CONTAINS(describe(steps.back().drills.front().groups.front().where), "V211");
    }

    void derivesRowsLikeAFile()
    {
        Analysis analysis{.source = {},
                          .hierarchies = {{"place", {"region", "village"}}, {"time", {"date.month"}}}};
        analysis.columns = {{"revenue", "amount * units - 1e-2"},
                            {"each", "1 / (revenue / price)"},
                            {"odd", "sqrt(units) + log(price) + abs(-units)"},
                            {"raised", "units ^ (price - 1)"}};
        analysis.ranges = {{"date", Comparison::Above, "2020"},
                           {"date", Comparison::AtMost, "2021-05"},
                           {"revenue", Comparison::Above, "-120.5"}};
        analysis.merges = {{"region", "North", "West"},
                           {"village", "V000", "V001"},
                           {awkwardColumn, awkwardKeys[0], awkwardKeys[2]},
                           {awkwardColumn, awkwardKeys[3], awkwardKeys[1]}};
        for (const ComputedColumn& column : analysis.columns) {
            analysis.metric = {Stat::Sum, column.name};
            const QStringList levels{"region", "village", awkwardColumn};
            const auto expected = m_fileSession.view(onFile(analysis), {}, levels);
            const auto actual = m_serverSessions[isPostgres()].view(onServer(analysis), {}, levels);
            QCOMPARE(actual->levels.front().keys, QStringList({"East", "West"}));
            QCOMPARE(actual->levels.back().keys, expected->levels.back().keys);
            QCOMPARE(actual->groups.size(), expected->groups.size());
            for (std::size_t group = 0; group < expected->groups.size(); ++group) {
                QCOMPARE(actual->groups[group].rows, expected->groups[group].rows);
                QCOMPARE(actual->groups[group].values, expected->groups[group].values);
                COMPARE_NEAR(actual->groups[group].sum, expected->groups[group].sum, 1e-6);
            }
        }
        verifySameExplanation(analysis, {{{"date.month", "2021-03"}}, {Stat::Sum, "revenue"}});
        const GroupKey merged{{"region", "East"}, {"village", "V000"}};
        const RecordPage page = m_serverSessions[isPostgres()].records(onServer(analysis), merged, 0, 5);
        QCOMPARE(page.total, m_fileSession.records(onFile(analysis), merged, 0, 5).total);
        QCOMPARE(page.records.at(0).fields.size(), 13);
    }

    void joinsAnAuxiliaryFile()
    {
        Analysis analysis;
        analysis.auxiliaries = {
            {writeFile(m_folder, "budget.csv", "region,budget\nEast,9000\nNorth,13000\nWest,15000\n")}};
        analysis.options.expectedFrom = "budget";
        verifySameExplanation(analysis, {wrongMonth, {Stat::Sum, "amount"}, Direction::TooHigh, 0, "region"});
    }

    void scansLikeAFile()
    {
        const Analysis analysis{.source = {},
                                .hierarchies = {{"place", {"region", "village"}}, {"time", {"date.month"}}}};
        const ScanResult expected = m_fileSession.scan(onFile(analysis));
        const ScanResult actual = m_serverSessions[isPostgres()].scan(onServer(analysis));
        QCOMPARE(actual.summary, expected.summary);
        QVERIFY(!actual.findings.empty());
        VERIFY_CONTAINS(describe(actual.findings.front().complaint.where), "V211");
        QCOMPARE(actual.findings.front().complaint, expected.findings.front().complaint);

        Analysis limited = onServer(analysis);
        limited.source.database += "?max_groups=100";
        const ScanResult partial = Session().scan(limited);
        QVERIFY(std::ranges::any_of(
            partial.notes, [](const Note& note) { return note.message.contains("more than 100 groups"); }));
    }

    void keepsTheAnalysisAfterAFailure()
    {
        Session session;
        const Overview before = session.open(onServer());
        qputenv("REPTILE_DATABASE_PASSWORD", "expired");
        VERIFY_CONTAINS(errorOf([&] { session.view(onServer(), {}, {"price"}); }), "refused");
        QCOMPARE(session.open(onServer()).total, before.total);
        init();
        QCOMPARE(session.view(onServer(), {}, {"price"})->groups.size(), 6U);
    }

    void savesAndReportsWithoutThePassword()
    {
        qputenv("QT_LOGGING_RULES", "reptile.database.debug=true");
        const Run first = runProgram({"explain", "--database", address(true).toUrl(), "--table", "survey",
                                      "--where", "date.month=2021-03", "--too", "high", "--json", "--save",
                                      "saved.reptile", "--report", "report.json", "--report", "report.csv"});
        qunsetenv("QT_LOGGING_RULES");
        QVERIFY2(first.status == 0, qPrintable(first.errors));
        VERIFY_CONTAINS(first.errors, "SELECT");
        QString written = first.output + first.errors;
        for (const char* name : {"saved.reptile", "report.json", "report.csv"})
            written += readFile(m_folder.filePath(name));
        QVERIFY(!written.contains("s3cret"));
        QCOMPARE(loadAnalysis(m_folder.filePath("saved.reptile")).source.database, address(true).toUrl());

        const auto culprit = [](const Run& run) {
            return QJsonDocument::fromJson(run.output.toUtf8())["drills"][0]["groups"][0]["key"].toString();
        };
        QCOMPARE(culprit(first), "West");
        QCOMPARE(culprit(runProgram({"explain", "saved.reptile", "--json"})), "West");
    }

    void refusesWithoutAPasswordOrWithOneInTheAddress()
    {
        qunsetenv("REPTILE_DATABASE_PASSWORD");
        const Run without = runProgram({"inspect", "--database", address().toUrl(), "--table", "survey"});
        QCOMPARE(without.status, 1);
        VERIFY_CONTAINS(without.errors, "REPTILE_DATABASE_PASSWORD");
        const Run inside = runProgram(
            {"inspect", "--database", address().toUrl().replace("@", ":hunter2@"), "--table", "survey"});
        QCOMPARE(inside.status, 2);
        QVERIFY(!inside.errors.contains("hunter2"));
    }

    void promptsOnATerminalWithoutEcho()
    {
#ifdef Q_OS_UNIX
        qunsetenv("REPTILE_DATABASE_PASSWORD");
        QFile terminal;
        QVERIFY(terminal.open(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK),
                              QIODevice::ReadWrite | QIODevice::Unbuffered, QFile::AutoCloseHandle));
        QVERIFY(grantpt(terminal.handle()) == 0 && unlockpt(terminal.handle()) == 0);
        QProcess program;
        program.setStandardInputFile(ptsname(terminal.handle()));
        program.setReadChannel(QProcess::StandardError);
        program.start(REPTILE_CLI, {"inspect", "--database", address().toUrl(), "--table", "survey"});
        for (const QString& password : {QString("mistyped"), serverPassword}) {
            QByteArray shown;
            while (!shown.contains("Password for analyst@"))
                QVERIFY2(program.waitForReadyRead(60'000) && !(shown += program.readAll()).isEmpty(), shown);
            terminal.write(password.toUtf8() + '\n');
        }
        QVERIFY(program.waitForFinished(120'000));
        QCOMPARE(program.exitCode(), 0);
        VERIFY_CONTAINS(program.readAllStandardOutput(), "village");
        QCOMPARE(terminal.read(100), "");
#else
        QSKIP("There is no pseudo-terminal here");
#endif
    }
};

QTEST_GUILESS_MAIN(TestDatabaseAnalyses)
#include "tst_database_analyses.moc"
