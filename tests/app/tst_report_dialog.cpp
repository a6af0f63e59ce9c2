#include "tests/app/window_fixture.h"
#include "widgets/charts/level_chart.h"
#include "widgets/charts/why_chart.h"
#include "widgets/views/report_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>

using namespace reptile;
using namespace reptile::testing;

class TestReportDialog : public WindowFixture
{
    Q_OBJECT

    int previewedPages() { return user->find<ReportDialog>().pageCount(); }

private slots:
    void previewsWhatItSaves()
    {
        complainAboutOfla();
        user->trigger("exportReport");
        const int pages = previewedPages();
        QVERIFY(pages > 1);
        user->click("Brief: one page");
        QCOMPARE(previewedPages(), 1);
        user->click("Brief: one page");
        user->find<QLineEdit>("reportTitle").setText("Drought <forms>");
        user->find<QLineEdit>("reportAuthor").setText("The survey office");
        user->click("The evidence");
        QVERIFY(previewedPages() < pages);
        user->click("Save…");
        user->choosePath(file("report.html"));
        const QString html = readFile(file("report.html"));
        VERIFY_CONTAINS(html, "<h1>Drought &lt;forms&gt;</h1>");
        VERIFY_CONTAINS(html, "The survey office");
        QVERIFY(html.contains("How it was found") && !html.contains("The evidence"));
        QCOMPARE(user->analysis().report,
                 (ReportOptions{"Drought <forms>", "The survey office", false, {"evidence"}}));
    }

    void cancellingChangesNothing()
    {
        complainAboutOfla();
        const Analysis before = user->analysis();
        user->trigger("exportReport");
        user->click("Brief: one page");
        user->click("Cancel");
        QVERIFY(!user->dialog());
        QCOMPARE(user->analysis(), before);
    }

    void anyChartCanBeCopiedOrSaved()
    {
        complainAboutOfla();
        for (const Tab tab : {Tab::Why, Tab::Timeline, Tab::Heatmap, Tab::Scatter, Tab::Path}) {
            user->showTab(tab);
            for (Chart* chart : user->page().findChildren<Chart*>()) {
                if (!chart->isVisible())
                    continue;
                chart->setFocus();
                QApplication::clipboard()->clear();
                user->press(Qt::CTRL | Qt::SHIFT | Qt::Key_C);
                const QImage copied = QApplication::clipboard()->image();
                QCOMPARE(copied.size(), 2 * chart->size());
                QVERIFY(!copied.allGray());
            }
        }
        user->trigger("saveChart");
        user->choosePath(file("path"));
        QCOMPARE(QImage(file("path.png")).size(), QApplication::clipboard()->image().size());
    }
};

QTEST_MAIN(TestReportDialog)
#include "tst_report_dialog.moc"
