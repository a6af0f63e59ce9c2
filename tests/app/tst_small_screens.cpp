#include "tests/app/window_fixture.h"
#include "translations/languages.h"
#include "widgets/panels/side_panel.h"
#include "widgets/views/records_view.h"

#include <QScopeGuard>

using namespace reptile;
using namespace reptile::testing;

class TestSmallScreens : public WindowFixture
{
    Q_OBJECT

    /// What 1366 × 768 leaves at a scale factor of 2.
    const QSize m_smallest{683, 384};

    void verifyFits() { QCOMPARE(user->window().minimumSizeHint().expandedTo(m_smallest), m_smallest); }

private slots:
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
                   {writeFile(*folder, "large.csv", "shop,sales\nA,1234.5\nB,2000000000000000\nC,1\n")});
        user->showTab(Tab::Records);
        const RecordsModel& records = user->page().records->model();
        QCOMPARE(records.index(0, 1).data().toString(), "1234,5");
        QCOMPARE(records.index(1, 1).data().toString(), "2000000000000000");
        VERIFY_CONTAINS(user->headline().simplified(), "2 000 000 000 001 23");
    }
};

QTEST_MAIN(TestSmallScreens)
#include "tst_small_screens.moc"
