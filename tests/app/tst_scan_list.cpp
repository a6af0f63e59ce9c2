#include "tests/app/window_fixture.h"
#include "widgets/common/groups.h"
#include "widgets/views/scan_view.h"
#include "widgets/views/suggestion_strip.h"

#include <QHeaderView>
#include <QTableView>
#include <QToolButton>
#include <random>

using namespace reptile;
using namespace reptile::testing;

class TestScanList : public WindowFixture
{
    Q_OBJECT

    QTableView& table() { return user->find<QTableView>("scanTable"); }

    QStringList column(int number)
    {
        QStringList texts;
        for (int row = 0; row < table().model()->rowCount(); ++row)
            texts << table().model()->index(row, number).data().toString();
        return texts;
    }

    /// Steady shops, of which Shop3 has no sales in 2015 and Shop7 a thousand times too many in 2019.
    void openShops()
    {
        std::mt19937 random(1);
        QByteArray csv = "shop,year,sales,rent\n";
        for (int shop = 0; shop < 12; ++shop) {
            for (int year = 2005; year < 2025; ++year) {
                const double factor = shop == 3 && year == 2015 ? 0 : shop == 7 && year == 2019 ? 1000 : 1;
                const double sales = factor * (500 + 20 * shop + double(random() % 2000) / 100);
                const double rent =
                    (shop == 9 && year == 2010 ? 100 : 1) * (80 + double(random() % 300) / 100);
                csv += QString("Shop%1,%2,%3,%4\n")
                           .arg(shop)
                           .arg(year)
                           .arg(sales, 0, 'f', 2)
                           .arg(rent, 0, 'f', 2)
                           .toUtf8();
            }
        }
        user->drop(user->window(), {writeFile(*folder, "shops.csv", csv)});
    }

private slots:
    void theFirstScreenOffersTheMostSuspiciousGroups()
    {
        openShops();
        QVERIFY(user->page().suggestions->isVisible());
        QVERIFY(!user->window().isWindowModified());
        user->click("Shop7, 2019");
        QVERIFY(sameGroup(user->workspace().selection(), {{"shop", "Shop7"}, {"year", "2019"}}));
        QVERIFY(user->workspace().isExplaining());
        QCOMPARE(user->page().currentTab(), Tab::Why);
        QVERIFY(!user->page().suggestions->isVisible());
    }

    void sortsAndFilters()
    {
        openShops();
        user->trigger("scan");
        const QStringList ranked = column(ScanModel::Group);
        QVERIFY2(ranked.contains("Shop3, 2015") && ranked.contains("Shop7, 2019"),
                 qPrintable(ranked.join(", ")));
        const QHeaderView* header = table().horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(ScanModel::Observed) + 20, 8});
        QCOMPARE(column(ScanModel::Group).first(), "Shop3, 2015");

        user->choose("scanKind", column(ScanModel::Kind).first());
        QCOMPARE(column(ScanModel::Group), QStringList{"Shop3, 2015"});
        user->choose("scanKind", "All kinds");
        user->choose("scanMeasure", "sales");
        user->choose("scanHierarchy", column(ScanModel::Split).first());
        user->choose("scanStatus", "To review");
        user->clickItem(table(), table().model()->index(0, ScanModel::Group));
        QCOMPARE(user->page().currentTab(), Tab::Scan);
        user->click("Confirm");
        QVERIFY(!column(ScanModel::Group).contains("Shop3, 2015"));
        QVERIFY(sameGroup(user->workspace().selection(), {{"shop", "Shop3"}, {"year", "2015"}}));
        user->choose("scanStatus", "Confirmed");
        QCOMPARE(column(ScanModel::Group), QStringList{"Shop3, 2015"});

        user->trigger("exportScan");
        user->click("Save…");
        user->choosePath(file("scan.csv"));
        QVERIFY(readFile(file("scan.csv")).contains("Shop7"));
    }

    void listsAllMeasuresAndFiltersByOne()
    {
        openShops();
        user->trigger("scanAll");
        user->choose("scanMeasure", "rent");
        QCOMPARE(column(ScanModel::Group).first(), "Shop9, 2010");
        user->clickItem(table(), table().model()->index(0, ScanModel::Group));
        QCOMPARE(user->analysis().metric.measure, "rent");
        user->choose("scanMeasure", "sales");
        QVERIFY(column(ScanModel::Group).contains("Shop7, 2019"));
    }

    void eachRowHasItsTimeLine()
    {
        openShops();
        user->trigger("scan");
        ScanModel& model = user->page().scan->model();
        const int row = model.rowOf({{"shop", "Shop3"}, {"year", "2015"}}, "sales");
        table().viewport()->repaint();
        user->settle();
        const SmallTimeline* timeline = model.timelineAt(row);
        QVERIFY(timeline);
        QCOMPARE(timeline->values.size(), 20U);
        QCOMPARE(timeline->marked, 10);
        QVERIFY(timeline->values[10] == 0 && timeline->values[9] > 500);
    }
};

QTEST_MAIN(TestScanList)
#include "tst_scan_list.moc"
