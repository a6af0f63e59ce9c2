#include "tests/app/window_fixture.h"
#include "translations/languages.h"
#include "widgets/charts/level_chart.h"
#include "widgets/common/groups.h"
#include "widgets/common/placeholder.h"
#include "widgets/panels/side_panel.h"
#include "widgets/views/complaint_bar.h"
#include "widgets/views/findings_view.h"
#include "widgets/views/group_tree.h"
#include "widgets/views/records_view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QScopeGuard>
#include <QScrollArea>
#include <QScrollBar>

using namespace reptile;
using namespace reptile::testing;

class TestSmallScreens : public WindowFixture
{
    Q_OBJECT

    /// What 1366 × 768 leaves at a scale factor of 2.
    const QSize m_smallest{683, 384};

    void verifyFits() { QCOMPARE(user->window().minimumSizeHint().expandedTo(m_smallest), m_smallest); }

    /// Neither the card nor the middle scrolls, and no text on them is shortened.
    void verifyNothingOverflows()
    {
        for (const QWidget* part :
             {static_cast<QWidget*>(user->page().complaintBar), &user->find<QWidget>("viewList")}) {
            while (!qobject_cast<const QScrollArea*>(part))
                part = part->parentWidget();
            QCOMPARE(static_cast<const QScrollArea*>(part)->verticalScrollBar()->maximum(), 0);
            QCOMPARE(static_cast<const QScrollArea*>(part)->horizontalScrollBar()->maximum(), 0);
        }
        for (const QAbstractButton* button : user->page().complaintBar->findChildren<QAbstractButton*>())
            QVERIFY2(!button->isVisible() || button->width() >= button->sizeHint().width(),
                     qPrintable(button->text()));
        for (const QLabel* label : user->page().findChildren<QLabel*>())
            QVERIFY2(!label->isVisible() || !label->wordWrap() ||
                         label->heightForWidth(label->width()) <= label->height(),
                     qPrintable(label->text()));
    }

private slots:
    void nothingOverflowsInEachLanguage()
    {
        const auto restore = qScopeGuard([] { installLanguage("en"); });
        for (const QString& language : availableLanguages()) {
            installLanguage(language);
            restart();
            user->window().resize(m_smallest);
            user->drop(user->window(), sample.analysis.source.files);
            verifyNothingOverflows();
            user->workspace().setTrail({}, {sample.complaint});
            for (int tab = 0; tab <= int(Tab::Map); ++tab) {
                user->showTab(Tab(tab));
                verifyNothingOverflows();
            }
            user->trigger("repair");
            verifyNothingOverflows();
            user->trigger("importSettings");
            const QWidget& accept = user->find<QWidget>("acceptImportButton");
            QCOMPARE(accept.visibleRegion().boundingRect(), accept.rect());
            QVERIFY(user->find<QWidget>("previewTable").width() > m_smallest.width() / 2);
        }
    }

    void aLowWindowShowsOneViewAtATime()
    {
        openSurvey();
        const WorkspacePage& page = user->page();
        user->window().resize(m_smallest);
        QTRY_VERIFY(!page.tree->isVisible());
        user->choose("viewList", "Groups");
        user->clickTreeRow(1, {"1986"});
        user->clickTreeRow(0, {"Highlands", "Ofla"});
        user->click("Too low");
        QVERIFY(page.findings->isVisible() && !page.tree->isVisible() && !page.chart->isVisible());
        QCOMPARE(user->find<QComboBox>("viewList").currentText(), "Findings");

        user->choose("viewList", "Path");
        user->choose("viewList", "Chart");
        user->clickGroup(*page.chart, oflaIn("1986", "Zata"));
        QVERIFY(sameGroup(user->workspace().selection(), oflaIn("1986", "Zata")));
        user->trigger("find");
        QCOMPARE(QApplication::focusWidget(), &user->find<QWidget>("treeSearch"));

        user->window().resize(1366, 740);
        QTRY_VERIFY(page.tree->isVisible() && page.chart->isVisible() && page.findings->isVisible());
        QVERIFY(page.complaintBar->isVisible() && !user->find<QComboBox>("viewList").isVisible());
        QTRY_COMPARE(page.complaintBar->width(), page.chartPlaceholder->width());
    }

    void everyPageFitsInEachLanguage()
    {
        const auto restore = qScopeGuard([] { installLanguage("en"); });
        for (const QString& language : availableLanguages()) {
            installLanguage(language);
            restart();
            verifyFits();
            user->window().document().open(sample.analysis, {});
            user->workspace().setTrail({}, {sample.complaint});
            for (int tab = 0; tab <= int(Tab::Map); ++tab) {
                user->showTab(Tab(tab));
                verifyFits();
            }
            user->window().resize(m_smallest);
            user->trigger("repair");
            user->trigger("sidePanel");
            QVERIFY(user->page().sidePanel->isVisible());
            verifyFits();
            user->trigger("importSettings");
            verifyFits();
        }
    }

    void theSidePanelGivesWayAndComesBack()
    {
        openSurvey();
        user->window().resize(m_smallest);
        QTRY_VERIFY(!user->page().sidePanel->isVisible());
        user->window().resize(1366, 740);
        QTRY_VERIFY(user->page().sidePanel->isVisible());
    }

    void numbersFollowTheChosenLanguage()
    {
        const auto restore = qScopeGuard([] { installLanguage("en"); });
        installLanguage("fr");
        restart();
        user->drop(user->window(),
                   {writeFile(*folder, "large.csv",
                              "shop,sales\nA,1234.5\nB,2000000000000000\nC,1\nD,0.30000000000000004\n")});
        user->showTab(Tab::Records);
        const RecordsModel& records = user->page().records->model();
        QCOMPARE(records.index(0, 1).data().toString(), "1234,5");
        QCOMPARE(records.index(1, 1).data().toString(), "2000000000000000");
        QCOMPARE(records.index(3, 1).data().toString(), "0,3");
        VERIFY_CONTAINS(user->headline().simplified(), "2 000 000 000 001 23");
    }
};

QTEST_MAIN(TestSmallScreens)
#include "tst_small_screens.moc"
