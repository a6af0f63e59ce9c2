#include "engine/project/analysis_file.h"
#include "engine/project/remotes.h"
#include "tests/app/window_fixture.h"
#include "tests/servers/scripted_server.h"

#include <QtWidgets>

using namespace reptile;
using namespace reptile::testing;

/// What the window may connect to and may overwrite.
class TestWindowSafety : public WindowFixture
{
    Q_OBJECT

    QString question()
    {
        const auto* box = qobject_cast<QMessageBox*>(user->dialog());
        return box ? box->text() : QString();
    }

    void open(const QString& name)
    {
        user->window().openFiles({file(name)});
        user->settle();
    }

    void saveNaming(const DatabaseAddress& address, const QString& name)
    {
        saveAnalysis({{.files = {}, .database = address.toUrl(), .table = "sales"}}, file(name));
    }

    void saveWork()
    {
        complainAboutOfla();
        user->trigger("save");
        user->choosePath(file("work"));
    }

    void writeNotes(const QString& text) { user->find<QPlainTextEdit>("notes").setPlainText(text); }
    QString savedNotes(const QString& name = "work.reptile") { return loadAnalysis(file(name)).notes; }

    void changeWorkElsewhere()
    {
        Analysis theirs = loadAnalysis(file("work.reptile"));
        theirs.notes = "theirs";
        saveAnalysis(theirs, file("work.reptile"));
    }

    QDir copies() const
    {
        return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
    }

    /// Leaves unsaved notes behind, as a crash does.
    void crashWithNotes(const QString& text)
    {
        writeNotes(text);
        QTRY_VERIFY(std::ranges::any_of(copies().entryInfoList({"*.reptile"}), [&](const QFileInfo& copy) {
            return loadAnalysis(copy.filePath()).notes == text;
        }));
        restart();
    }

private slots:
    void asksBeforeItConnects()
    {
        const ScriptedServer server;
        saveNaming(server.address(), "received.reptile");
        openSurvey();
        user->trigger("undo");
        const Analysis before = user->analysis();
        open("received.reptile");
        VERIFY_CONTAINS(question(), QRegularExpression("server 127.0.0.1, .* “ann”"));
        user->press(Qt::Key_Return);
        QVERIFY(!user->dialog() && server.requests().isEmpty());
        QCOMPARE(user->analysis(), before);

        open("received.reptile");
        user->click("Connect");
        QCOMPARE(server.requests().size(), 1);
        user->click("Cancel");
        open("received.reptile");
        QCOMPARE(server.requests().size(), 2);
        restart();
        open("received.reptile");
        VERIFY_CONTAINS(question(), "127.0.0.1");
    }

    void remembersAnAnswerUntilItIsForgotten()
    {
        const ScriptedServer server;
        DatabaseAddress other = server.address();
        other.user = "admin";
        saveNaming(server.address(), "received.reptile");
        saveNaming(other, "other.reptile");
        open("received.reptile");
        user->find<QMessageBox>().checkBox()->setChecked(true);
        user->click("Connect");
        restart();
        open("received.reptile");
        QCOMPARE(server.requests().size(), 2);
        user->click("Cancel");
        open("other.reptile");
        VERIFY_CONTAINS(question(), "admin");
        user->click("Cancel");
        user->trigger("forgetAddresses");
        open("received.reptile");
        VERIFY_CONTAINS(question(), "ann");
        QCOMPARE(server.requests().size(), 2);
    }

    void asksAboutRecoveredWorkToo()
    {
        const ScriptedServer server;
        saveNaming(server.address(),
                   QDir(folder->path()).relativeFilePath(copies().filePath("left.reptile")));
        restart();
        user->click("Recover it");
        VERIFY_CONTAINS(question(), "127.0.0.1");
        user->click("Cancel");
        QVERIFY(server.requests().isEmpty());
        user->click("Recover it");
        user->click("Connect");
        QCOMPARE(server.requests().size(), 1);
    }

    void asksAboutANetworkPath()
    {
#ifdef Q_OS_UNIX
        sample.analysis.auxiliaries = {sample.rainfall};
        saveAnalysis(sample.analysis, file("work.reptile"));
        // Here //tmp/... is a local path, so that the test can open it.
        const QString rainfall = '/' + sample.rainfall.file;
        writeFile(*folder, "work.reptile",
                  readFile(file("work.reptile")).replace("synthetic_rainfall.csv", rainfall.toUtf8()));
        open("work.reptile");
        VERIFY_CONTAINS(question(), "A network folder on " + networkHostOf(rainfall));
        QVERIFY(!user->window().document().isOpen());
        user->click("Connect");
        QCOMPARE(user->analysis().auxiliaries.size(), 1U);
        QVERIFY(!user->window().isWindowModified());
#endif
    }

    void asksAboutTheNameThatIsWritten_data()
    {
        QTest::addColumn<QString>("action");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("name");
        QTest::newRow("no suffix") << "saveAs"
                                   << "old"
                                   << "old.reptile";
        QTest::newRow("a dot in the name") << "saveAs"
                                           << "old.v2"
                                           << "old.v2.reptile";
        QTest::newRow("whole name") << "saveAs"
                                    << "old.reptile"
                                    << "old.reptile";
        QTest::newRow("records") << "exportRecords"
                                 << "old.2024"
                                 << "old.2024.csv";
        QTest::newRow("report of another format") << "exportReport"
                                                  << "old.json"
                                                  << "old.json";
    }

    void asksAboutTheNameThatIsWritten()
    {
        QFETCH(QString, action);
        QFETCH(QString, typed);
        QFETCH(QString, name);
        writeFile(*folder, name, "mine");
        complainAboutOfla();
        user->trigger(action);
        if (action == "exportReport")
            user->click("Save…");
        user->choosePath(file(typed));
        VERIFY_CONTAINS(question(), name);
        user->click("Save elsewhere…");
        QCOMPARE(readFile(file(name)), "mine");
        user->choosePath(file(typed));
        user->click("Replace");
        VERIFY_CONTAINS(readFile(file(name)), "Ofla");
    }

    void savingNoticesAChangeOnDisk()
    {
        saveWork();
        for (const char* notes : {"one", "two"}) {
            writeNotes(notes);
            user->find<QAction>("save").trigger();
            user->trigger("save");
            QCOMPARE(question(), "");
            QCOMPARE(savedNotes(), notes);
            restart();
            open("work.reptile");
        }
        changeWorkElsewhere();
        writeNotes("mine");
        user->trigger("save");
        VERIFY_CONTAINS(question(), "has changed on disk");
        user->click("Cancel");
        QCOMPARE(savedNotes(), "theirs");
        QVERIFY(user->window().isWindowModified());
        user->trigger("save");
        user->click("Replace");
        QCOMPARE(savedNotes(), "mine");
    }

    void closingCanKeepBothVersions()
    {
        saveWork();
        changeWorkElsewhere();
        writeNotes("mine");
        user->window().close();
        user->click("Save");
        user->click("Save elsewhere…");
        user->choosePath(file("mine"));
        QVERIFY(!user->window().isVisible());
        QCOMPARE(savedNotes(), "theirs");
        QCOMPARE(savedNotes("mine.reptile"), "mine");
    }

    void recoveredWorkKnowsItsOrigin()
    {
        saveWork();
        crashWithNotes("first");
        user->click("Recover it");
        user->trigger("save");
        QCOMPARE(savedNotes(), "first");

        crashWithNotes("second");
        changeWorkElsewhere();
        user->click("Recover it");
        user->trigger("save");
        VERIFY_CONTAINS(question(), "has changed on disk");
        QCOMPARE(savedNotes(), "theirs");
    }

    void workRecoveredFromVersionOneAsks()
    {
        saveWork();
        crashWithNotes("mine");
        for (const QString& name : copies().entryList({"*.version"}))
            QVERIFY(copies().remove(name));
        restart();
        user->click("Recover it");
        user->trigger("save");
        user->click("Replace");
        QCOMPARE(savedNotes(), "mine");
    }

    void exportingModelsAsksAboutAStranger()
    {
        complainAboutOfla();
        const QDir models(file("models"));
        models.mkpath(".");
        const auto exportModels = [&] {
            user->trigger("exportModels");
            user->choosePath(models.path());
        };
        exportModels();
        exportModels();
        QCOMPARE(question(), "");
        const QString mine = writeFile(*folder, "models/" + models.entryList({"*.csv"}).value(0), "mine");
        exportModels();
        VERIFY_CONTAINS(question(), QFileInfo(mine).fileName());
        QCOMPARE(readFile(mine), "mine");
        user->click("Replace");
        QVERIFY(readFile(mine).startsWith("cluster,"));
    }

    void anEditedSampleIsKept()
    {
        user->trigger("openSample");
        const QString survey = user->analysis().source.files.first();
        user->trigger("close");
        writeFile(*folder, QDir(folder->path()).relativeFilePath(survey), "mine");
        user->trigger("openSample");
        QCOMPARE(readFile(survey), "mine");
        QVERIFY(user->workspace().overview()->schema.rows > 1000);
    }
};

QTEST_MAIN(TestWindowSafety)
#include "tst_window_safety.moc"
