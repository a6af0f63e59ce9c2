#include "app/files/recent_files.h"
#include "app/window/desktop_requests.h"
#include "engine/project/analysis_file.h"
#include "tests/app/window_fixture.h"
#include "widgets/common/placeholder.h"
#include "widgets/common/settings.h"
#include "widgets/panels/side_panel.h"
#include "widgets/views/records_view.h"
#include "widgets/views/welcome_page.h"

#include <QtWidgets>

using namespace reptile;
using namespace reptile::testing;

/// Opening, saving and recovering, and input that cannot be used.
class TestWindowFiles : public WindowFixture
{
    Q_OBJECT

    QString survey() const { return sample.analysis.source.files.first(); }
    QString question() { return user->find<QMessageBox>().text(); }
    QString discardText()
    {
        return user->find<QMessageBox>().button(QMessageBox::Discard)->text().remove('&');
    }

    void saveTheStory()
    {
        complainAboutOfla();
        addRainfall();
        user->click("Confirm");
        user->trigger("save");
        user->choosePath(file("work"));
    }

    static bool hasRecoveryCopy(const QString& holding)
    {
        const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        return std::ranges::any_of(copies.entryInfoList({"*.reptile"}), [&](const QFileInfo& copy) {
            QFile content(copy.filePath());
            return content.open(QIODevice::ReadOnly) && content.readAll().contains(holding.toUtf8());
        });
    }

private slots:
    void aSavedAnalysisOpensWhereItWasLeft()
    {
        saveTheStory();
        QVERIFY(!user->window().isWindowModified());
        const Analysis saved = user->analysis();
        restart();
        user->click("work.reptile");
        QCOMPARE(user->analysis().trail, saved.trail);
        QCOMPARE(user->analysis().reviews, saved.reviews);
        QCOMPARE(user->suspects(), QStringList{"Zata"});
        QVERIFY(!user->window().isWindowModified());
    }

    void opensFilesThatTheDesktopSendsTogether()
    {
        QList<QStringList> opened;
        const DesktopRequests requests([&](const QStringList& files) { opened << files; });
        for (const char* name : {"january.csv", "february.csv"})
            QCoreApplication::postEvent(qApp, new QFileOpenEvent(file(name)));
        QTRY_COMPARE(opened, (QList<QStringList>{{file("january.csv"), file("february.csv")}}));
    }

    void aSavedAnalysisOpensWithTheButtonOfItsViewPressed()
    {
        saveTheStory();
        restart();
        user->window().openFiles({file("work.reptile")});
        user->settle();
        QVERIFY(user->page().showsDetails());
        QCOMPARE(
            user->page().findChild<QButtonGroup*>({}, Qt::FindDirectChildrenOnly)->checkedButton()->text(),
            "Details");
    }

    void worksOnWhileTheSettingsCannotBeWritten()
    {
        awaitSettings();
        const QString stored = QSettings().fileName();
        QLockFile busyDisk(stored + ".lock");
        QVERIFY(busyDisk.tryLock());
        openSurvey();
        QCOMPARE(recentFiles(), QStringList{survey()});
        QVERIFY(!readFile(stored).contains("recentFiles"));

        busyDisk.unlock();
        awaitSettings();
        VERIFY_CONTAINS(readFile(stored), survey());
    }

    void closingAsksFirst()
    {
        complainAboutOfla();
        QVERIFY(!user->window().close());
        user->click("Cancel");
        QVERIFY(user->window().isVisible());
        user->window().close();
        user->click("Save");
        user->choosePath(file("closed"));
        QVERIFY(!user->window().isVisible());
        QCOMPARE(loadAnalysis(file("closed.reptile")).trail, std::vector{sample.complaint});
        restart();
        QCOMPARE(user->notice("recover"), "");
    }

    void aFailedSaveLosesNothing()
    {
        saveTheStory();
        user->click("Dismiss");
        QVERIFY(QFile::remove(file("work.reptile")) && QDir().mkdir(file("work.reptile")));
        user->window().close();
        user->click("Save");
        VERIFY_CONTAINS(user->notice("save"), "work.reptile");
        QVERIFY(user->window().isVisible() && user->window().isWindowModified());
        user->click("Save elsewhere…");
        user->choosePath(file("other"));
        QCOMPARE(loadAnalysis(file("other.reptile")).reviews.at(0).status, ReviewStatus::Dismissed);
    }

    void unsavedWorkSurvivesACrash()
    {
        complainAboutOfla();
        user->find<QPlainTextEdit>("notes").setPlainText("Ask the field office");
        QTRY_VERIFY(hasRecoveryCopy("field office"));
        QCOMPARE(WindowDriver().notice("recover"), "");
        // The window goes without being closed.
        restart();
        VERIFY_CONTAINS(user->notice("recover"), "synthetic_survey.csv");
        user->click("Recover it");
        QCOMPARE(user->analysis().notes, "Ask the field office");
        QCOMPARE(user->analysis().trail, std::vector{sample.complaint});
        user->window().close();
        user->click(discardText());
        QTRY_VERIFY(!hasRecoveryCopy("field office"));
    }

    void aMovedSourceCanBeLocated()
    {
        saveTheStory();
        restart();
        QDir(folder->path()).mkdir("moved");
        for (const QString& path : {survey(), sample.rainfall.file})
            QVERIFY(QFile::rename(path, file("moved/" + QFileInfo(path).fileName())));
        user->drop(user->window(), {file("work.reptile")});
        VERIFY_CONTAINS(question(), "synthetic_survey.csv");
        user->click("Locate it…");
        user->choosePath(file("moved/synthetic_survey.csv"));
        QCOMPARE(user->suspects(), QStringList{"Zata"});
        QVERIFY(user->window().isWindowModified());
    }

    void aChangedSourceIsNoticedAndRerun()
    {
        saveTheStory();
        const qint64 rows = user->workspace().overview()->schema.rows;
        const auto addRow = [this] {
            writeFile(*folder, "synthetic_survey.csv", readFile(survey()) + "Highlands,Ofla,Zata,1986,9.9\n");
        };
        addRow();
        QTRY_VERIFY(!user->notice("changed").isEmpty());
        user->click("Reload and rerun");
        QCOMPARE(user->workspace().overview()->schema.rows, rows + 1);

        addRow();
        user->drop(user->window(), {file("work.reptile")});
        VERIFY_CONTAINS(question(), "has changed");
        user->click("Rerun on the new data");
        QCOMPARE(user->workspace().overview()->schema.rows, rows + 2);
        user->trigger("save");
        QVERIFY(checkSources(loadAnalysis(file("work.reptile"))).empty());
    }

    void aMendedFileIsReadAgain()
    {
        for (const int sales : {1, 7}) {
            const QByteArray rows = "shop,sales\na,1.5\nb,2.5\na,3\nb," + QByteArray::number(sales) + '\n';
            user->drop(user->window(), {writeFile(*folder, "sales.csv", rows)});
            QCOMPARE(user->workspace().overview()->total.sum, 7 + sales);
            user->trigger("close");
        }
    }

    void anAmbiguousFileIsAskedAbout()
    {
        user->drop(user->window(), {writeFile(*folder, "days.csv",
                                              "day,sales\n01/02/2020,1.5\n03/04/2020,2.5\n07/05/2020,4\n")});
        QVERIFY(user->find<QWidget>("importPage").isVisible());
        auto& order = user->find<QComboBox>("dateOrder");
        user->choose("dateOrder", order.itemText(int(DateOrder::DayFirst)));
        user->click("Use these settings");
        QCOMPARE(user->analysis().source.import.dateOrder, DateOrder::DayFirst);
        user->showTab(Tab::Records);
        QCOMPARE(user->page().records->model().index(0, 0).data().toString(), "2020-02-01");
    }

    void importSettingsCanBeChangedAndUndone()
    {
        user->drop(user->window(),
                   {writeFile(*folder, "wide.csv", "shop,2019,2020,2021\na,1.5,2,3\nb,4,5.5,6\n")});
        QVERIFY(!user->find<QWidget>("importNotice").findChild<QLabel*>("message")->text().contains("--"));
        user->click("Turn them into rows");
        QCOMPARE(user->workspace().overview()->total.sum, 22);
        user->trigger("importSettings");
        user->click("Make all automatic");
        user->click("Use these settings");
        QCOMPARE(user->workspace().overview()->schema.rows, 2);
        user->trigger("undo");
        QCOMPARE(user->workspace().overview()->schema.rows, 6);
    }

    void badFilesKeepTheOpenAnalysis_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        QTest::newRow("absent") << "absent.csv" << QByteArray() << "absent.csv";
        QTest::newRow("empty") << "nothing.csv" << QByteArray("") << "empty";
        QTest::newRow("binary") << "photo.csv"
                                << QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0", 20).repeated(20)
                                << "photo.csv";
        QTest::newRow("damaged") << "cut.reptile" << QByteArray("{\"format\": \"rep") << "cut.reptile";
        QTest::newRow("newer") << "future.reptile"
                               << QByteArray("{\"format\": \"reptile-analysis\", \"version\": 99}")
                               << "newer";
    }

    void badFilesKeepTheOpenAnalysis()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        complainAboutOfla();
        const Analysis before = user->analysis();
        if (!content.isNull())
            writeFile(*folder, name, content);
        user->drop(user->window(), {file(name)});
        user->click(discardText());
        VERIFY_CONTAINS(user->notice("problem"), cause);
        QCOMPARE(user->analysis(), before);
        QVERIFY(user->page().isVisible());
        QVERIFY(user->suspects().contains("Zata"));
    }

    void aBadAuxiliaryFileIsNotAdded()
    {
        complainAboutOfla();
        user->drop(*user->page().sidePanel, {writeFile(*folder, "nothing.csv", "")});
        VERIFY_CONTAINS(user->notice("problem"), "nothing.csv");
        QVERIFY(user->analysis().auxiliaries.empty());
    }

    void aRequestThatCannotBeAnsweredSaysWhy()
    {
        complainAboutOfla();
        user->workspace().setTrail({}, {{{{"region", "Atlantis"}}, user->analysis().metric}});
        user->settle();
        VERIFY_CONTAINS(user->headline().section('\n', 1), "Atlantis");
        user->window().document().edit({}, [](Analysis& analysis) { analysis.metric.measure = "village"; });
        user->settle();
        VERIFY_CONTAINS(user->notice("data"), "village");
        user->trigger("undo");
        user->trigger("undo");
        QCOMPARE(user->notice("data"), "");
        QVERIFY(user->suspects().contains("Zata"));
    }

    void cancelledWorkCanBeResumed()
    {
        user->window().openFiles({survey()});
        user->trigger("cancel");
        QVERIFY(user->find<WelcomePage>().isVisible());
        openSurvey();
        user->workspace().setTrail({}, {sample.complaint});
        user->trigger("cancel");
        VERIFY_CONTAINS(user->headline(), "cancelled");
        user->click("Resume");
        QVERIFY(user->suspects().contains("Zata"));
    }
};

QTEST_MAIN(TestWindowFiles)
#include "tst_window_files.moc"
