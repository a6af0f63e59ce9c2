#include "tests/app/window_fixture.h"
#include "widgets/views/reminder_strip.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QTextBrowser>

#include <random>

using namespace reptile;
using namespace reptile::testing;

/// Computed columns, ranges, merged keys, and the other reading of a file.
class WindowColumnsTest : public WindowFixture
{
    Q_OBJECT

    void open(const QByteArray& content)
    {
        user->drop(user->window(), {writeFile(*folder, "data.csv", content)});
    }
    void openSales()
    {
        open(
            "shop,day,Unit price,units\nAsh,2024-01-15,2.5,4\nAsh,2024-02-15,3,1\nYew,2024-01-15,10,2\nYew,2024-02-15,8,5\n");
    }
    void fill(const QString& field, const QString& text)
    {
        auto& edit = user->find<QLineEdit>(field);
        edit.selectAll();
        QTest::keyClicks(&edit, text);
    }
    void addColumn(const QString& name, const QString& formula)
    {
        user->trigger("computedColumns");
        fill("columnName", name);
        fill("formula", formula);
        user->click("OK");
    }
    double total() { return user->workspace().overview()->total.sum; }

private slots:
    void aColumnCanBeComputedChangedAndRemoved()
    {
        openSales();
        user->trigger("computedColumns");
        fill("formula", "units * Unit price");
        VERIFY_CONTAINS(user->find<QLabel>("formulaVerdict").text(), "double quotes");
        user->click("Cancel");

        addColumn("revenue", "units * \"Unit price\"");
        QCOMPARE(total(), 73);
        addColumn("tax", "revenue / 10");
        user->trigger("computedColumns");
        user->choose("computedColumn", "revenue");
        user->click("Remove");
        VERIFY_CONTAINS(user->find<QLabel>("formulaVerdict").text(), "“tax”");
        fill("formula", "units * 10");
        user->click("OK");
        COMPARE_NEAR(total(), 12, 1e-9);

        user->trigger("computedColumns");
        user->choose("computedColumn", "tax");
        user->click("Remove");
        QCOMPARE(user->analysis().columns.size(), 1U);
        QCOMPARE(user->analysis().metric.measure, "units");
        user->trigger("undo");
        QCOMPARE(user->analysis().metric.measure, "tax");
    }

    void rangesFilterNumbersAndDates()
    {
        openSales();
        user->trigger("filter");
        user->choose("filterLevel", "day");
        fill("lowerBound", "February");
        VERIFY_CONTAINS(user->find<QLabel>("filterSummary").text(), "holds dates");
        fill("lowerBound", "2024-02");
        user->choose("filterLevel", "Unit price");
        fill("upperBound", "3");
        user->click("OK");
        QCOMPARE(total(), 1);
        VERIFY_CONTAINS(user->page().filterReminder->text(), "day ≥ 2024-02; Unit price ≤ 3");
        user->trigger("clearFilters");
        QCOMPARE(total(), 12);
    }

    void aRenamedGroupCanBeMerged()
    {
        std::mt19937 random(1);
        QByteArray rows = "shop,month,amount\n";
        for (int month = 0; month < 36; ++month) {
            for (int shop = 0; shop < 12; ++shop) {
                const QString name = shop != 5 ? QString("Shop %1").arg(shop) : month < 20 ? "Yew" : "Ash";
                rows += QString("%1,%2,%3\n")
                            .arg(name, QDate(2021, 1, 1).addMonths(month).toString("yyyy-MM"))
                            .arg((200 + 90 * shop) * (1 + double(random() % 100) / 2000))
                            .toUtf8();
            }
        }
        open(rows);
        user->trigger("scan");
        auto& list = user->find<QTableView>("scanTable");
        user->clickItem(list, list.model()->index(0, 0));
        VERIFY_CONTAINS(user->page().mergeOffer->text(), "“Ash” the new name of “Yew”");
        user->trigger("mergeKeys");
        QVERIFY(user->analysis().merges == std::vector<KeyMerge>({{"shop", "Yew", "Ash"}}));
        QCOMPARE(user->page().mergeOffer->text(), "");
        VERIFY_CONTAINS(user->page().mergeReminder->text(), "Yew → Ash");
        user->trigger("separateKeys");
        QVERIFY(user->analysis().merges.empty());
    }

    void theWhyPageListsTheColumnThatAccountsForAnError()
    {
        std::mt19937 random(1);
        QByteArray rows = "shop,month,price,units,revenue\n";
        for (int row = 0; row < 8 * 24 * 6; ++row) {
            const int shop = row % 8;
            const int month = row / 8 % 24;
            const int price = (20 + int(random() % 5)) * (shop == 3 && month == 15 ? 10 : 1);
            const int units = 5 + int(random() % 4);
            rows += QString("Shop%1,%2,%3,%4,%5\n")
                        .arg(shop)
                        .arg(QDate(2022, 1, 1).addMonths(month).toString("yyyy-MM"))
                        .arg(price)
                        .arg(units)
                        .arg(price * units)
                        .toUtf8();
        }
        open(rows);
        user->choose("measure", "revenue");
        user->click("Shop3, 2023-04");
        const QString why = user->find<QTextBrowser>("whySentences").toPlainText().simplified();
        VERIFY_CONTAINS(
            why, QRegularExpression(R"(Other column Mean per row Usually price 2\d\d\S* 2\d(\.\d+)?$)"));
    }

    void theRecordsBeginWithTheMeasure()
    {
        openSales();
        user->showTab(Tab::Records);
        const QHeaderView* header = user->find<QTableView>("records").horizontalHeader();
        const auto headings = [header] {
            QStringList shown;
            for (int place = 0; place < header->count(); ++place)
                shown << header->model()->headerData(header->logicalIndex(place), Qt::Horizontal).toString();
            return shown.join(',');
        };
        user->choose("measure", "units");
        QCOMPARE(headings(), "units,shop,day,Unit price");
        user->choose("measure", "Unit price");
        QCOMPARE(headings(), "Unit price,shop,day,units");
    }

    void theOtherReadingTakesOneClick()
    {
        open("shop,amount\nAsh,10\nBirch,25\nCedar,30\nDell,42\nAverage,26.75\n");
        QCOMPARE(total(), 107);
        user->click("Keep them");
        QCOMPARE(total(), 133.75);
        user->trigger("undo");
        user->trigger("importSettings");
        user->click("A: Keep them");
        user->click("Use these settings");
        QCOMPARE(total(), 133.75);
    }
};

QTEST_MAIN(WindowColumnsTest)
#include "tst_window_columns.moc"
