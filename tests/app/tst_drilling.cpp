#include "tests/app/window_fixture.h"
#include "widgets/charts/heatmap_chart.h"
#include "widgets/charts/level_chart.h"
#include "widgets/charts/scatter_chart.h"
#include "widgets/charts/timeline_chart.h"
#include "widgets/common/groups.h"
#include "widgets/common/placeholder.h"
#include "widgets/views/breadcrumb.h"
#include "widgets/views/findings_view.h"
#include "widgets/views/group_tree.h"
#include "widgets/views/heatmap_view.h"
#include "widgets/views/records_view.h"
#include "widgets/views/reminder_strip.h"
#include "widgets/views/welcome_page.h"

#include <QStatusBar>
#include <QtWidgets>

using namespace reptile;
using namespace reptile::testing;

/// The main job: from a dropped file to the culprit's records.
class TestDrilling : public WindowFixture
{
    Q_OBJECT

    QStringList crumbs()
    {
        QStringList texts;
        for (const Breadcrumb::Crumb& crumb : user->page().breadcrumb->crumbs())
            texts << crumb.text;
        return texts;
    }

    QStringList childrenOf(const QModelIndex& parent, int column = 0)
    {
        QStringList texts;
        for (int row = 0; row < parent.model()->rowCount(parent); ++row)
            texts << parent.model()->index(row, column, parent).data().toString();
        return texts;
    }

    QString whyText() { return user->find<QTextBrowser>("whySentences").toPlainText(); }

    /// 80 shops in 16 areas over ten years. Shop 67 slipped a digit in 2015.
    void openShops()
    {
        QByteArray rows = "area,shop,year,sales\n";
        for (int shop = 0; shop < 80; ++shop) {
            for (int year = 2010; year < 2020; ++year) {
                const int sales =
                    (100 + 5 * shop + (shop * 7 + year * 13) % 9) * (shop == 67 && year == 2015 ? 10 : 1);
                rows += QString("a%1,s%2,%3,%4.5\n").arg(shop % 16).arg(shop).arg(year).arg(sales).toUtf8();
            }
        }
        user->drop(user->window(), {writeFile(*folder, "shops.csv", rows)});
    }

private slots:
    void dropComplainAddRainfallDrillAndExport()
    {
        QVERIFY(user->find<WelcomePage>().isVisible());
        openSurvey();
        VERIFY_CONTAINS(user->headline(), "Mean of severity in all data");
        user->clickTreeRow(1, {"1986"});
        user->clickTreeRow(0, {"Highlands"});
        user->trigger("drill");
        user->clickGroup(*user->page().chart, oflaIn("1986"));
        auto& menu = user->find<QMenu>("groupMenu");
        QCOMPARE(menu.activeAction()->objectName(), "tooLow");
        user->press(Qt::Key_Return);
        QCOMPARE(user->analysis().trail, std::vector{sample.complaint});
        QCOMPARE(user->page().currentTab(), Tab::Findings);
        QCOMPARE(user->ranking().first(2), (QStringList{sample.innocentVillage, sample.wrongVillage}));

        addRainfall();
        QCOMPARE(user->ranking().first(), sample.wrongVillage);
        QCOMPARE(user->suspects(), QStringList{sample.wrongVillage});
        VERIFY_CONTAINS(user->headline(), sample.wrongVillage);
        QVERIFY(user->treeRow(0, {"Highlands", "Ofla", "Zata"}).data(GroupTreeModel::SuspectRole).toBool());
        QVERIFY(
            !user->treeRow(0, {"Highlands", "Ofla", "Darube"}).data(GroupTreeModel::SuspectRole).toBool());

        user->click("Drill into Zata");
        QCOMPARE(user->analysis().trail.back().direction, Direction::TooLow);
        QCOMPARE(crumbs(), (QStringList{"All data", "Highlands", "Ofla", "1986", "Zata"}));
        QCOMPARE(user->page().currentTab(), Tab::Records);
        const QList<QByteArray> lines = readFile(sample.analysis.source.files.first()).split('\n');
        const RecordsModel& records = user->page().records->model();
        QCOMPARE(records.rowCount(), std::ranges::count_if(lines, [](const QByteArray& line) {
                     return line.contains("Zata,1986");
                 }));
        VERIFY_CONTAINS(lines[records.pageOf({0}).records.front().line - 1], "Zata,1986");

        for (const QString& name : QStringList{"report.pdf", "report.html", "report.csv", "report.json"}) {
            user->trigger("exportReport");
            user->click("Save…");
            user->choosePath(file(name));
            VERIFY_CONTAINS(user->notice("exported"), name);
            QVERIFY(readFile(file(name)).contains(name.endsWith("pdf") ? "%PDF" : "Zata"));
        }
    }

    void theTutorialsLastStepsWorkAsWritten()
    {
        user->click("Open the sample");
        user->click("Find out why");
        user->click("Add the rainfall");
        user->click("Show why");
        user->click("Path");
        user->click("Details");
        user->click("Drill into Zata");
        user->click("Confirm");
        QCOMPARE(user->analysis().reviews.at(0).status, ReviewStatus::Confirmed);
        user->click("1986");
        user->click("What if repaired?");
        VERIFY_CONTAINS(user->page().repairReminder->text(), "Zata");
        QCOMPARE(user->suspects(), QStringList());
        user->click("End the what-if");
        QCOMPARE(user->suspects(), QStringList{"Zata"});
    }

    void theSampleGuidesThroughItsStory()
    {
        user->click("Open the sample");
        VERIFY_CONTAINS(user->notice("sample"), "synthetic");
        user->click("Find out why");
        user->click("Add the rainfall");
        QCOMPARE(user->suspects(), QStringList{"Zata"});
        QCOMPARE(user->notice("sample"), "");
    }

    void theBreadcrumbLeadsBack()
    {
        complainAboutOfla();
        user->trigger("drill");
        user->click("1986");
        QCOMPARE(user->analysis().trail, std::vector{sample.complaint});
        user->click("Highlands");
        QVERIFY(!user->workspace().isExplaining());
        QCOMPARE(crumbs(), (QStringList{"All data", "Highlands"}));
        user->click("Back to the complaint");
        VERIFY_CONTAINS(user->headline(), "too low");
    }

    void theWholeFlowWorksByKeyboard()
    {
        user->press(Qt::Key_Space);
        user->press(Qt::CTRL | Qt::Key_F);
        user->type("1986");
        user->press(Qt::Key_Return);
        user->press(Qt::CTRL | Qt::Key_F);
        user->type("ofla");
        user->press(Qt::Key_Return);
        QVERIFY2(sameGroup(user->workspace().selection(), oflaIn("1986")),
                 qPrintable(describe(user->workspace().selection())));
        user->press(Qt::CTRL | Qt::Key_Down);
        user->press(Qt::CTRL | Qt::Key_1);
        user->press(Qt::Key_Down);
        user->press(Qt::CTRL | Qt::Key_K);
        user->press(Qt::Key_Return);
        QVERIFY(sameGroup(user->analysis().reviews.at(0).where, oflaIn("1986", "Zata")));
        QCOMPARE(user->page().currentTab(), Tab::Records);
        user->press(Qt::CTRL | Qt::Key_E);
        user->press(Qt::Key_Return);
        user->type(file("keys.html"));
        user->press(Qt::Key_Return);
        QVERIFY(readFile(file("keys.html")).contains("Zata"));
        user->press(Qt::ALT | Qt::Key_Left);
        QCOMPARE(user->analysis().trail.size(), 1);

        QSet<QWidget*> visited;
        for (int pane = 0; pane < 5; ++pane) {
            user->press(Qt::Key_F6);
            visited << QApplication::focusWidget();
        }
        QCOMPARE(visited.size(), 5);
    }

    void aSelectionInOneViewIsOneInAll()
    {
        complainAboutOfla();
        const auto expectSelected = [this](const QString& village) {
            QVERIFY(sameGroup(user->workspace().selection(), oflaIn("1986", village)));
            QCOMPARE(user->find<QTreeView>("groupTree").currentIndex().data().toString(), village);
            QCOMPARE(user->page().findings->findChild<QListView*>()->currentIndex().row(),
                     user->ranking().indexOf(village));
        };
        user->clickGroup(*user->page().chart, oflaIn("1986", "Hinta"));
        expectSelected("Hinta");
        user->clickTreeRow(0, {"Highlands", "Ofla", "Menke"});
        expectSelected("Menke");
        user->showTab(Tab::Heatmap);
        user->clickGroup(user->find<HeatmapChart>("heatmap"), oflaIn("1986", "Bokra"));
        expectSelected("Bokra");
        user->showTab(Tab::Scatter);
        user->clickGroup(*user->page().scatter, oflaIn("1986", "Zata"));
        expectSelected("Zata");
        user->showTab(Tab::Why);
        VERIFY_CONTAINS(whyText(), "Zata");
    }

    void aHeatmapCellRaisesAComplaint()
    {
        openSurvey();
        const GroupKey cell{{"region", "Lowlands"}, {"year", "1984"}};
        user->clickGroup(user->find<HeatmapChart>("heatmap"), cell);
        QVERIFY(user->find<QMenu>("groupMenu").isVisible());
        user->press(Qt::Key_Return);
        QCOMPARE(user->analysis().trail.at(0).where, cell);
        QVERIFY(user->find<HeatmapChart>("auxiliaryHeatmap").isHidden());
    }

    void theTreeSortsSearchesAndShowsShares()
    {
        user->drop(
            user->window(),
            {writeFile(
                *folder, "shops.csv",
                "area,shop,sales\nEast,a,10.5\nEast,b,29.5\nWest,c,55\nWest,d,5\nEast,a,0\nWest,c,0\n")});
        QCOMPARE(childrenOf(user->treeRow(0, {}), GroupTreeModel::ShareColumn),
                 (QStringList{formatPercent(0.4), formatPercent(0.6)}));
        QCOMPARE(user->page().tree->model().rowCount(user->treeRow(0, {"West"})), 0);

        user->find<QTreeView>("groupTree")
            .header()
            ->setSortIndicator(GroupTreeModel::ValueColumn, Qt::DescendingOrder);
        user->settle();
        QCOMPARE(childrenOf(user->treeRow(0, {})), (QStringList{"West", "East"}));
        user->trigger("find");
        user->type("B");
        user->press(Qt::Key_Return);
        QCOMPARE(childrenOf(user->treeRow(0, {})), QStringList{"East"});
        QCOMPARE(childrenOf(user->treeRow(0, {"East"})), QStringList{"b"});
    }

    void anyGroupHasItsEvidence()
    {
        QByteArray rows = "shop,year,sales\n";
        for (int shop = 0; shop < 40; ++shop) {
            for (int year = 2010; year < 2020; ++year)
                rows += QString("s%1,%2,%3.5\n")
                            .arg(shop)
                            .arg(year)
                            .arg(100 + 5 * shop + (shop * 7 + year * 13) % 9)
                            .toUtf8();
        }
        user->drop(user->window(), {writeFile(*folder, "shops.csv", rows)});
        user->clickTreeRow(1, {"2015"});
        user->click("Too high");
        QCOMPARE(user->ranking().size(), 40);
        auto* list = user->page().findings->findChild<QListView*>();
        user->clickItem(*list, list->model()->index(39, 0));
        QVERIFY(!user->workspace().selectedFinding()->why);
        user->showTab(Tab::Why);
        QCOMPARE(user->page().placeholder(Tab::Why).message(), "");
        VERIFY_CONTAINS(whyText(), user->ranking().last());
    }

    void followGoesDownToTheShop()
    {
        openShops();
        user->clickTreeRow(1, {"2015"});
        user->click("Too high");
        user->click("Follow to the end");
        QVERIFY(sameGroup(user->workspace().scope(), {{"area", "a3"}, {"shop", "s67"}, {"year", "2015"}}));
        QCOMPARE(user->page().currentTab(), Tab::Path);
        user->showTab(Tab::Why);
        VERIFY_CONTAINS(whyText(), "s67");
        user->trigger("undo");
        QCOMPARE(user->analysis().trail.size(), 1);
    }

    void theOverviewHidesNoHierarchyAndGuessesNoRanges()
    {
        openShops();
        const auto& tree = user->find<QTreeView>("groupTree");
        QVERIFY(!tree.isExpanded(user->treeRow(0, {})) && tree.isExpanded(user->treeRow(1, {})));
        user->clickTreeRow(0, {"a3"});
        QVERIFY2(!user->headline().contains("expects"), qPrintable(user->headline()));
        user->clickTreeRow(1, {"2015"});
        VERIFY_CONTAINS(user->headline(), "higher than Reptile expects");

        const int height = user->page().heatmaps->height();
        user->press(Qt::Key_F8);
        QVERIFY(user->page().heatmaps->height() > height + 100);
    }

    void aShouldBeComplaintNamesItsSet()
    {
        complainAboutOfla();
        user->trigger("editComplaint");
        user->choose("direction", "It should be another value");
        user->find<QLineEdit>("target").setText("7.8");
        user->click("OK");
        QCOMPARE(user->analysis().trail.at(0).target, 7.8);
        QCOMPARE(user->workspace().drill()->set.size(), 2);
        user->trigger("repairSet");
        QCOMPARE(user->analysis().repairs.size(), 2);
        QCOMPARE(user->suspects(), QStringList());
    }

    void enterInTheSearchGoesToTheBestMatch()
    {
        openSurvey();
        const auto search = [this](const QString& text) {
            user->press(Qt::CTRL | Qt::Key_F);
            user->type(text);
            user->press(Qt::Key_Return);
            return describe(user->workspace().selection());
        };
        // Highlands comes first and holds these letters too, but not at its start.
        QCOMPARE(search("la"), "Lakeside");
        QCOMPARE(search("zata"), "Highlands › Ofla › Zata");
        QCOMPARE(search("atlantis"), "Highlands › Ofla › Zata");
        VERIFY_CONTAINS(user->window().statusBar()->currentMessage(), "No group here matches");
    }

    void thePeriodsOfTheChartsCanBeChosen()
    {
        QByteArray csv = "shop,date,sales\n";
        for (QDate day(2022, 1, 1); day.year() < 2024; day = day.addDays(1)) {
            for (const char* shop : {"North,", "South,", "West,"})
                csv += shop + day.toString(Qt::ISODate).toUtf8() + ',' +
                       QByteArray::number(50.5 + day.day() % 7) + '\n';
        }
        user->drop(user->window(), {writeFile(*folder, "days.csv", csv)});
        const auto shows = [](GroupChart& chart, const QString& level, const QString& period) {
            chart.repaint();
            return chart.positionOf({{"shop", "West"}, {level, period}}).has_value();
        };
        auto& heatmap = user->find<GroupChart>("heatmap");
        user->showTab(Tab::Heatmap);
        user->choose("heatmapPeriods", "Years");
        user->clickGroup(heatmap, {{"shop", "West"}, {"date.year", "2022"}});
        user->press(Qt::Key_Escape);
        QCOMPARE(describe(user->workspace().selection()), "West › 2022");
        user->choose("heatmapPeriods", "Days");
        QVERIFY(shows(heatmap, "date", "2022-03-05"));
        user->showTab(Tab::Timeline);
        user->choose("timelinePeriods", "Months");
        VERIFY_CONTAINS(user->page().timeline->accessibleDescription(), "by date.month");
        QVERIFY(shows(*user->page().timeline, "date.month", "2023-07"));
    }

    void texasExplainsTheLowCovidTotal()
    {
        SHARED_DATA_OR_SKIP(path, "covid/issues/3572.csv.gz");
        user->drop(user->window(), {path});
        user->choose("measure", "new_confirmed");
        const std::vector<Hierarchy>& hierarchies = user->workspace().overview()->hierarchies;
        const auto time = std::ranges::find_if(hierarchies, &Hierarchy::isTime);
        user->clickTreeRow(int(time - hierarchies.begin()),
                           QStringList{"2021", "2021-01", "2021-01-15"}.last(time->levels.size()));
        user->click("Too low");
        QCOMPARE(user->ranking().first(), "Texas");
    }
};

QTEST_MAIN(TestDrilling)
#include "tst_drilling.moc"
