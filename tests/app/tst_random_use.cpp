#include "engine/project/session.h"
#include "tests/app/window_fixture.h"
#include "widgets/panels/side_panel.h"

#include <QtWidgets>

#include <random>

using namespace reptile;
using namespace reptile::testing;

/// Clicks, cancels, reloads and closes at random without waiting for jobs. The sanitizers judge the way; the
/// test itself checks that what is shown in the end belongs to the analysis as it then is.
class TestRandomUse : public WindowFixture
{
    Q_OBJECT

    int below(qsizetype limit) { return int(m_random() % limit); }

    void triggerAnyAction()
    {
        // These would leave the test's folder, or the program.
        static const QStringList skipped{"open",         "quit", "connectDatabase", "addAuxiliary", "addMap",
                                         "exportModels", "save", "saveAs"};
        QList<QAction*> actions = user->window().findChildren<QAction*>(Qt::FindDirectChildrenOnly);
        actions << &user->find<QAction>("undo") << &user->find<QAction>("redo");
        actions.removeIf([](const QAction* action) {
            return !action->isEnabled() || skipped.contains(action->objectName());
        });
        actions[below(actions.size())]->trigger();
    }

    void clickAnywhere()
    {
        const QRect area = user->page().rect().translated(user->page().mapTo(&user->window(), QPoint()));
        const QPoint position = area.topLeft() + QPoint(below(area.width()), below(area.height()));
        if (below(4) == 0)
            QTest::mouseDClick(user->window().windowHandle(), Qt::LeftButton, {}, position);
        else
            QTest::mouseClick(user->window().windowHandle(), Qt::LeftButton, {}, position);
    }

    /// False when no menu or dialog is open.
    bool answerWhatIsInFront()
    {
        if (QWidget* popup = QApplication::activePopupWidget()) {
            QTest::keyClick(popup, Qt::Key_Down);
            QTest::keyClick(popup, Qt::Key_Return);
            if (QWidget* stillOpen = QApplication::activePopupWidget())
                stillOpen->close();
        } else if (auto* files = qobject_cast<QFileDialog*>(user->dialog())) {
            const QString name = QString::number(below(1000)) + '.' + files->defaultSuffix();
            files->acceptMode() == QFileDialog::AcceptSave ? user->choosePath(file(name)) : files->reject();
        } else if (QDialog* dialog = user->dialog()) {
            const auto buttons = dialog->findChild<QDialogButtonBox*>()->buttons();
            buttons[below(buttons.size())]->click();
        } else {
            return false;
        }
        return true;
    }

    void takeStep()
    {
        if (answerWhatIsInFront())
            return;
        const int choice = below(100);
        const bool isOpen = user->page().isVisible();
        if (!user->window().isVisible() || choice < 1) {
            restart();
            user->setWaiting(false);
        } else if (choice < 2) {
            user->window().close();
        } else if (choice < 8) {
            user->find<QAction>("cancel").trigger();
        } else if (choice < 10 || (!isOpen && !user->window().isBusy())) {
            user->window().openFiles(sample.analysis.source.files);
        } else if (!isOpen) {
            QTest::qWait(10);
        } else if (choice < 14) {
            user->trigger("reload");
        } else if (choice < 17) {
            user->drop(*user->page().sidePanel, {sample.rainfall.file});
        } else if (choice < 25) {
            user->showTab(Tab(below(int(Tab::Map) + 1)));
        } else if (choice < 55) {
            triggerAnyAction();
        } else {
            clickAnywhere();
        }
    }

    std::mt19937 m_random;

public slots:
    void ignoreUrl(const QUrl&) {}

private slots:
    void initTestCase() { QDesktopServices::setUrlHandler("file", this, "ignoreUrl"); }
    void cleanupTestCase() { QDesktopServices::unsetUrlHandler("file"); }

    void endsConsistent_data()
    {
        QTest::addColumn<int>("seed");
        const int seeds = std::max(4, qEnvironmentVariableIntValue("REPTILE_RANDOM_SEEDS"));
        for (int seed = 1; seed <= seeds; ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    void endsConsistent()
    {
        QFETCH(int, seed);
        m_random.seed(seed);
        user->setWaiting(false);
        int stepsDuringJobs = 0;
        for (int step = 0; step < 300; ++step) {
            stepsDuringJobs += user->window().isBusy();
            takeStep();
            QTest::qWait(below(3) == 0 ? below(40) : 0);
        }
        QVERIFY2(stepsDuringJobs > 20, qPrintable(QString::number(stepsDuringJobs)));

        user->settle();
        while (QWidget* front =
                   QApplication::activePopupWidget() ? QApplication::activePopupWidget() : user->dialog())
            front->close();
        if (!user->window().document().isOpen())
            user->window().document().open(sample.analysis, {});
        user->workspace().setTrail({}, {sample.complaint});
        user->workspace().recompute();
        user->settle();
        Explanation expected;
        const QString problem =
            errorOf([&] { expected = Session().explain(user->analysis(), sample.complaint); });
        const Workspace& workspace = user->workspace();
        QCOMPARE(workspace.isReady() ? workspace.explanation().error() : workspace.overviewAnswer().error(),
                 problem);
        if (problem.isEmpty())
            QCOMPARE(user->workspace().explanation().value()->conclusion, expected.conclusion);
    }
};

QTEST_MAIN(TestRandomUse)
#include "tst_random_use.moc"
