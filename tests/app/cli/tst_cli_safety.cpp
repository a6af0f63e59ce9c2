#include "engine/project/analysis_file.h"
#include "engine/project/atomic_file.h"
#include "engine/project/remotes.h"
#include "tests/app/cli/cli_runner.h"
#include "tests/servers/scripted_server.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QScopeGuard>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#endif

using namespace reptile;
using namespace reptile::testing;

namespace
{

const QString exportInto = "explain synthetic_survey.reptile --method paper --export-model ";

Analysis ofDatabase(const QString& url)
{
    return {{.files = {}, .database = url, .table = "sales"}};
}

} // namespace

/// What the command line may connect to and may overwrite, and the rules that it shares with the window.
class CliSafetyTest : public QObject, CliRunner
{
    Q_OBJECT

#ifdef Q_OS_UNIX
    Ran runOnTerminal(const QString& words, const QByteArray& typed) const
    {
        const int keyboard = posix_openpt(O_RDWR | O_NOCTTY);
        const auto closeKeyboard = qScopeGuard([keyboard] { close(keyboard); });
        if (grantpt(keyboard) != 0 || unlockpt(keyboard) != 0 ||
            write(keyboard, typed.data(), typed.size()) < 0)
            return {};
        return run(words, {}, ptsname(keyboard));
    }
#endif

    void saveReceived(const ScriptedServer& server) const
    {
        saveAnalysis(ofDatabase(server.address().toUrl()), m_folder.filePath("received.reptile"));
    }

private slots:
    void initTestCase()
    {
        qputenv("REPTILE_DATABASE_PASSWORD", "s3cret");
        QCOMPARE(run("sample .").status, 0);
    }

    void asksOnATerminalBeforeItConnects()
    {
#ifdef Q_OS_UNIX
        const ScriptedServer server([](const QByteArray&) { return ScriptedServer::Reply{500}; });
        saveReceived(server);
        for (const char* no : {"n\n", "\n", "\x04", "yesterday\n"}) {
            const Ran declined = runOnTerminal("inspect received.reptile --quiet", no);
            QCOMPARE(declined.status, 1);
            VERIFY_CONTAINS(declined.err, QRegularExpression("server 127.0.0.1, .* “ann”"));
            QVERIFY(server.requests().isEmpty());
        }
        runOnTerminal("inspect received.reptile", "y\n");
        QCOMPARE(server.requests().size(), 1);
        QVERIFY(server.requests().first().contains(QByteArray("ann:s3cret").toBase64()));

        VERIFY_CONTAINS(runOnTerminal("inspect received.reptile --trust 127.0.0.2", "n\n").err, "Connect?");
        QVERIFY(!runOnTerminal("inspect received.reptile --trust 127.0.0.1", "n\n").err.contains("Connect?"));
        runOnTerminal("inspect --table sales --database " + server.address().toUrl(), "n\n");
        QCOMPARE(runOnTerminal("inspect received.reptile synthetic_survey.csv", "n\n").status, 0);
        QCOMPARE(server.requests().size(), 3);
#else
        QSKIP("There is no pseudo-terminal");
#endif
    }

    void aScriptGoesOnWithAWarning()
    {
        const ScriptedServer server;
        saveReceived(server);
        const Ran ran = run("inspect received.reptile");
        VERIFY_CONTAINS(ran.err, QRegularExpression("^Warning: .* 127.0.0.1"));
        QCOMPARE(server.requests().size(), 1);
    }

    void aNetworkPathIsTreatedAlike()
    {
#ifdef Q_OS_UNIX
        // Here //tmp/... is a local path, so that the test can open it.
        const QString rainfall = '/' + m_folder.filePath("synthetic_rainfall.csv");
        writeFile(m_folder, "shared.reptile",
                  written("synthetic_survey.reptile").replace("synthetic_rainfall.csv", rainfall.toUtf8()));
        const Ran declined = runOnTerminal("explain shared.reptile", "n\n");
        VERIFY_CONTAINS(declined.err, "A network folder on " + networkHostOf(rainfall));
        QCOMPARE(declined.status, 1);
        const Ran script = run("explain shared.reptile --json");
        QCOMPARE(script.firstGroup()["key"], "Zata");
        QCOMPARE(script["warnings"].toArray().last()["kind"], "address-from-file");
        QCOMPARE(runOnTerminal("inspect synthetic_survey.reptile --aux " + rainfall, "n\n").status, 0);
#endif
    }

    void knowsEverySpellingOfANetworkPath()
    {
        for (const char* path : {"//nas/share/a.csv", R"(\\nas\share\a.csv)", R"(/\nas\a)", "///nas/a",
                                 R"(\\?\UNC\nas\share\a.csv)", R"(\\.\unc\nas\a)", R"(\??\UNC\nas\a)"})
            QCOMPARE(networkHostOf(path), "nas");
        for (const char* path : {"/nas/a.csv", "a//b.csv", R"(C:\a.csv)", R"(\\?\C:\a.csv)", ""})
            QCOMPARE(networkHostOf(path), "");
        for (const char* path : {R"(\\?\GLOBALROOT\Device\Mup\nas\a)", R"(\\.\C:\..\UNC\nas\a)"})
            VERIFY_CONTAINS(networkHostOf(path), "nas");

        Analysis analysis = ofDatabase("postgresql://db.example/shop?sslrootcert=//keys/ca.pem");
        analysis.auxiliaries = {{"//nas/a.csv"}, {"//NAS/b.csv"}, {"//home/c.csv"}, {"/d.csv"}};
        QStringList hosts;
        for (const Remote& remote : remotesOf(analysis, "//home/work.reptile"))
            hosts << remote.host;
        QCOMPARE(hosts, (QStringList{"db.example", "nas", "keys"}));
    }

    void anAnswerCoversOnlyTheSameAccountAndEncryption()
    {
        const auto remote = [](const QString& url) { return remotesOf(ofDatabase(url)).at(0); };
        const QString trusted = remote("postgresql://ann@db.example/shop").identity;
        QCOMPARE(remote("postgres://ann@DB.example:5432/other?timeout=5").identity, trusted);
        for (const char* url :
             {"postgresql://bob@db.example/shop", "postgresql://ann@db.example:1/shop",
              "clickhouse://ann@db.example:5432/shop", "postgresql://ann@db.example/shop?sslmode=disable",
              "postgresql://ann@db.example/shop?sslrootcert=theirs.pem"})
            QVERIFY2(remote(url).identity != trusted, url);
        VERIFY_CONTAINS(remote("postgresql://db.example?sslmode=disable").description, "not encrypted");
        VERIFY_CONTAINS(remote("postgresql://a%0A%20b@dü.example").description,
                        QRegularExpression("xn--.*“a%0A%20b”"));
    }

    void exportsModelsOverItsOwnOnly()
    {
        QCOMPARE(run(exportInto + "twice").status, 0);
        const QByteArray data = written("twice/place-mean.csv");
        QCOMPARE(run(exportInto + "twice --without-feature rainfall").status, 0);
        QVERIFY(written("twice/place-mean.csv") != data);

        // Version 0.1 wrote no hash.
        QJsonObject fit = QJsonDocument::fromJson(written("twice/place-mean.json")).object();
        fit.remove("data_hash");
        writeFile(m_folder, "twice/place-mean.json", QJsonDocument(fit).toJson());
        QCOMPARE(run(exportInto + "twice").status, 0);
        QCOMPARE(written("twice/place-mean.csv"), data);

        writeFile(m_folder, "twice/place-mean.csv", data + "1,2,3\n");
        QCOMPARE(run(exportInto + "twice").status, 1);
        QCOMPARE(run(exportInto + "twice --overwrite").status, 0);
        QCOMPARE(written("twice/place-mean.csv"), data);
    }

    void aFileNamedLikeAModelIsKept()
    {
        for (const QString suffix : {"csv", "json"}) {
            QDir(m_folder.path()).mkdir(suffix);
            const QString mine = suffix + "/place-mean." + suffix;
            writeFile(m_folder, mine, written("synthetic_survey.csv"));
            const Ran ran = run(exportInto + suffix);
            QCOMPARE(ran.status, 1);
            VERIFY_CONTAINS(ran.err, QRegularExpression("place-mean." + suffix + ".*--overwrite"));
            QCOMPARE(written(mine), written("synthetic_survey.csv"));
            QCOMPARE(QDir(m_folder.filePath(suffix)).entryList(QDir::Files).size(), 1);
        }
        VERIFY_CONTAINS(run(exportInto + "csv --overwrite csv/place-mean.csv").err, "never changes");
    }

    void theSampleKeepsWhatTheUserChanged()
    {
        QCOMPARE(run("sample demo").status, 0);
        QCOMPARE(run("sample demo --json")["warnings"], QJsonValue(QJsonArray()));
        const QString saved = "demo/synthetic_survey.reptile";
        QCOMPARE(run("explain " + saved + " --note Mine --save " + saved).status, 0);
        const Ran again = run("sample demo --json");
        QCOMPARE(again.status, 0);
        QCOMPARE(again["warnings"][0]["kind"], "file-kept");
        QCOMPARE(loadAnalysis(m_folder.filePath(saved)).notes, "Mine");

        writeFile(m_folder, "demo/synthetic_rainfall.csv", "mine\n");
        VERIFY_CONTAINS(run("sample demo").err, "synthetic_rainfall.csv. Write somewhere else");
        QCOMPARE(written("demo/synthetic_rainfall.csv"), "mine\n");
        QCOMPARE(run("sample demo --overwrite").status, 0);
        QCOMPARE(written(saved), written("synthetic_survey.reptile"));
    }

    void aNamedFileIsReplacedOnEachRun()
    {
        for (const QString note : {"first", "second"}) {
            QCOMPARE(run("scan synthetic_survey.csv --report r.json --save r.reptile --note " + note).status,
                     0);
            QVERIFY(written("r.json").contains(note.toUtf8()) &&
                    written("r.reptile").contains(note.toUtf8()));
        }
    }

    void savingKeepsAChangeMadeDuringTheRun()
    {
        // The report is a link to the analysis, which stands in for another program that writes to it.
        writeFile(m_folder, "busy.reptile", written("synthetic_survey.reptile"));
        if (!QFile::link(m_folder.filePath("busy.reptile"), m_folder.filePath("busy.csv")) ||
            written("busy.csv") != written("busy.reptile"))
            QSKIP("There are no symbolic links");
        const Ran ran = run("records busy.reptile --report busy.csv --save busy.reptile");
        VERIFY_CONTAINS(ran.err, "has changed since");
        QVERIFY(written("busy.reptile").startsWith("source_file"));
    }

    void theGuardLooksAgainBeforeItReplaces()
    {
        AtomicFile slow(m_folder.filePath("late.csv"), WriteGuard().replacingNothing());
        slow.write("ours");
        writeFile(m_folder, "late.csv", "theirs");
        VERIFY_CONTAINS(errorOf([&] { slow.commit(); }), "late.csv");
        QCOMPARE(written("late.csv"), "theirs");
    }

    void noSourceFileWritesPastTheGuard()
    {
        const QRegularExpression writes(
            R"(QSaveFile|QTemporaryFile|ofstream|\bfopen|WriteOnly|ReadWrite|::Append|QFile::(copy|rename|remove|link)|removeRecursively)");
        QStringList writers;
        for (const char* folder : {"app", "engine", "widgets"}) {
            for (QDirIterator files(folder, {"*.cpp", "*.h"}, QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                if (QString(readFile(files.next())).contains(writes))
                    writers << files.fileName();
            }
        }
        writers.sort();
        // The others write to memory, or to files of Reptile's own that docs/safety.md lists.
        QCOMPARE(writers.join(' '),
                 "atomic_file.cpp atomic_file.h cache.h pdf_writer.cpp postgres_transport.cpp recovery.cpp");
    }
};

QTEST_GUILESS_MAIN(CliSafetyTest)
#include "tst_cli_safety.moc"
