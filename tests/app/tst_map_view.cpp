#include "tests/app/window_fixture.h"
#include "tests/support/map_files.h"
#include "widgets/charts/map_chart.h"
#include "widgets/common/groups.h"
#include "widgets/common/placeholder.h"
#include "widgets/panels/side_panel.h"
#include "widgets/views/map_view.h"

#include <QJsonArray>
#include <QLabel>
#include <QMenu>

using namespace reptile;
using namespace reptile::testing;

class TestMapView : public WindowFixture
{
    Q_OBJECT

    MapChart& chart() { return *user->page().map->chart; }

    /// A square for each village of the sample but the last.
    QString villageMap()
    {
        const auto villages = Session().view(sample.analysis, {}, {"region", "district", "village"});
        QJsonArray features;
        for (int index = 0; index + 1 < std::ssize(villages->groups); ++index)
            features.append(squareFeature(
                index % 8, index / 8, {{"name", villages->key(2, index).toUpper()}, {"zone", "Highlands"}}));
        return writeFile(*folder, "villages.geojson", featureCollection(features));
    }

private slots:
    void aDroppedFileIsJoinedAndAClickComplains()
    {
        openSurvey();
        user->clickTreeRow(1, {"1986"});
        user->click("Map");
        VERIFY_CONTAINS(user->page().placeholder(Tab::Map).message(), "Drop a GeoJSON file");
        user->drop(user->window(), {villageMap()});
        VERIFY_CONTAINS(user->find<QLabel>("mapMatch").text(),
                        QRegularExpression(R"(name matches \d+ of \d+ groups by village \(9\d%\))"));
        VERIFY_CONTAINS(user->find<QLabel>("mapMatch").toolTip(), "Not on the map");
        const QImage byValue = chart().picture();
        user->choose("mapColouring", "Distance from the expected value");
        QVERIFY(chart().picture() != byValue);

        user->clickGroup(chart(), oflaIn("1986", "Zata"));
        QCOMPARE(user->find<QMenu>("groupMenu").activeAction()->objectName(), "tooLow");
        user->press(Qt::Key_Return);
        QVERIFY(sameGroup(user->analysis().trail.at(0).where, oflaIn("1986", "Zata")));
        QCOMPARE(user->page().currentTab(), Tab::Map);
    }

    void aGroupAboveTheMapsLevelIsOutlined()
    {
        openSurvey();
        user->clickTreeRow(1, {"1986"});
        user->drop(user->window(), {villageMap()});
        const QImage plain = chart().picture();
        user->clickTreeRow(0, {"Highlands", "Ofla"});
        QVERIFY(chart().picture() != plain);
        chart().setSelectedGroup({{"year", "1986"}});
        QCOMPARE(chart().picture(), plain);
    }

    void keysMoveToTheNeighbourAndPanningKeepsThePictureExact()
    {
        complainAboutOfla();
        user->drop(*user->page().sidePanel, {villageMap()});
        user->clickGroup(chart(), oflaIn("1986", "Gelmi"));
        user->press(Qt::Key_Right);
        QVERIFY(sameGroup(user->workspace().selection(), oflaIn("1986", "Hinta")));

        for (int step = 0; step < 3; ++step)
            user->press(Qt::Key_Plus);
        const QPoint grip = chart().rect().center();
        const auto drag = [&](const QPoint& way) {
            QTest::mousePress(&chart(), Qt::LeftButton, {}, grip);
            QTest::mouseMove(&chart(), grip + way);
            QTest::mouseRelease(&chart(), Qt::LeftButton, {}, grip + way);
        };
        const QPoint before = chart().positionOf(oflaIn("1986", "Hinta")).value();
        const QImage whole = chart().picture();
        drag({30, 20});
        QCOMPARE(chart().positionOf(oflaIn("1986", "Hinta")).value(), before + QPoint(30, 20));
        chart().picture();
        drag({-30, -20});
        // The strips that came back into view were drawn anew. Only the smoothing of edges may differ.
        const QImage patched = chart().picture();
        int differing = 0;
        for (int y = 0; y < whole.height(); ++y)
            for (int x = 0; x < whole.width(); ++x)
                differing += std::abs(qGray(whole.pixel(x, y)) - qGray(patched.pixel(x, y))) > 40;
        QVERIFY2(differing < whole.width(), qPrintable(QString::number(differing)));
    }

    void itsNeighboursBecomeAFeatureAndItIsSavedAndReported()
    {
        complainAboutOfla();
        user->drop(user->window(), {villageMap()});
        user->click("Use the neighbours' value");
        const std::vector<FeatureUse> features = user->workspace().drill()->models.front().features;
        QCOMPARE(std::ranges::count(features, "neighbour_mean", &FeatureUse::name), 1);
        user->trigger("exportReport");
        user->click("Save…");
        user->choosePath(file("report.html"));
        QVERIFY(readFile(file("report.html")).contains("<h2>Map</h2>"));
        user->trigger("save");
        user->choosePath(file("mapped.reptile"));

        restart();
        user->drop(user->window(), {file("mapped.reptile")});
        user->click("Map");
        QVERIFY(chart().positionOf(oflaIn("1986", "Zata")));
        user->click("Remove the map");
        QVERIFY(user->analysis().features.empty() && user->workspace().drill());
    }

    void aBrokenFileIsRefusedAndTheAnalysisStays()
    {
        const QString broken = writeFile(*folder, "broken.geojson", "{");
        user->drop(user->window(), {broken});
        VERIFY_CONTAINS(user->notice("problem"), "Open the data first");
        complainAboutOfla();
        const Analysis before = user->analysis();
        user->drop(user->window(), {broken});
        VERIFY_CONTAINS(user->notice("problem"), "not valid JSON");
        QCOMPARE(user->analysis(), before);
    }
};

QTEST_MAIN(TestMapView)
#include "tst_map_view.moc"
