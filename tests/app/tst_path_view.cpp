#include "tests/app/window_fixture.h"
#include "widgets/charts/path_chart.h"
#include "widgets/common/groups.h"

#include <QMenu>

using namespace reptile;
using namespace reptile::testing;

class TestPathView : public WindowFixture
{
    Q_OBJECT

    PathChart& chart() { return *user->page().path; }

    /// Each step's level, with its chosen key.
    QString shownPath()
    {
        QStringList steps;
        for (const PathStep& step : chart().path()->steps) {
            const auto chosen = std::ranges::find(step.bars, true, &PathBar::isChosen);
            steps << step.split.level + (chosen == step.bars.end() ? QString() : '=' + chosen->key);
        }
        return steps.join(' ');
    }

    void clickOn(const QRect& part)
    {
        QVERIFY(!part.isEmpty());
        QTest::mouseClick(&chart(), Qt::LeftButton, {}, part.center());
        user->settle();
    }

private slots:
    void leadsFromTheTotalToTheCulprit()
    {
        complainAboutOfla();
        addRainfall();
        user->click("Path");
        QCOMPARE(shownPath(), "region=Highlands district=Ofla year=1986 village=Zata");
        QCOMPARE(chart().path()->total, user->workspace().overview()->total.value(Stat::Mean));
        const PathBar culprit =
            *std::ranges::find(chart().path()->steps.back().bars, true, &PathBar::isChosen);
        QVERIFY(culprit.suspicious && culprit.estimate.observed < culprit.estimate.low);

        clickOn(chart().barRect(3, "Darube"));
        QVERIFY(user->workspace().isExplaining());
        QVERIFY(sameGroup(user->workspace().selection(), oflaIn("1986", "Darube")));
        clickOn(chart().barRect(0, "Lakeside"));
        QCOMPARE(shownPath(), "region=Lakeside district");
        user->click("Back to the complaint");
        QCOMPARE(shownPath(), "region=Highlands district=Ofla year=1986 village=Zata");
    }

    void anotherSplitIsOneClickAway()
    {
        openSurvey();
        user->click("Path");
        clickOn(chart().barRect(0, "Highlands"));
        clickOn(chart().headingRect(1));
        const QList<QAction*> splits = user->find<QMenu>("splitMenu").actions();
        QCOMPARE(splits.size(), 2);
        user->press(Qt::Key_Down);
        user->press(Qt::Key_Return);
        QCOMPARE(shownPath(), "region=Highlands year");
        clickOn(chart().barRect(1, "1986"));
        QCOMPARE(shownPath(), "region=Highlands year=1986 district");
    }

    void choosingBeyondTheSuspectCarriesTheComplaintOn()
    {
        openSurvey();
        user->workspace().setTrail(
            {}, {{{{"region", "Highlands"}, {"year", "1986"}}, user->analysis().metric, Direction::TooLow}});
        user->showTab(Tab::Path);
        clickOn(chart().barRect(2, "Ofla"));
        clickOn(chart().barRect(3, "Zata"));
        QCOMPARE(user->analysis().trail.size(), 2U);
        QCOMPARE(user->analysis().trail.back().direction, Direction::TooLow);
        QCOMPARE(user->page().currentTab(), Tab::Path);
        QCOMPARE(shownPath(), "region=Highlands year=1986 district=Ofla village=Zata");
    }

    void worksByKeyboard()
    {
        openSurvey();
        user->press(Qt::CTRL | Qt::Key_8);
        user->press(Qt::Key_Down);
        const QString second = chart().path()->steps.front().bars.at(1).key;
        VERIFY_CONTAINS(chart().accessibleDescription(), second);
        QVERIFY(user->workspace().selection().empty());
        user->press(Qt::Key_Return);
        user->press(Qt::Key_Right);
        user->press(Qt::Key_Return);
        QCOMPARE(user->workspace().selection().size(), 2U);
        QCOMPARE(user->workspace().selection().front().key, second);
        user->press(Qt::CTRL | Qt::Key_Down);
        QVERIFY(user->workspace().isExplaining());
    }
};

QTEST_MAIN(TestPathView)
#include "tst_path_view.moc"
