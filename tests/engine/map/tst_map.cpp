#include "engine/explain/group_map.h"
#include "engine/map/geojson.h"
#include "engine/project/analysis_file.h"
#include "engine/project/remotes.h"
#include "engine/project/session.h"
#include "tests/support/map_files.h"
#include "tests/support/test_support.h"

#include <QJsonArray>

using namespace reptile;
using namespace reptile::testing;

class TestMap : public QObject
{
    Q_OBJECT

    /// Two states that both have a Lake county, in one row of squares, with these of the properties.
    Analysis counties(const QStringList& properties)
    {
        const QList<QStringList> places{{"North", "Lake", "01001"},      {"North", "Doña Ana", "01003"},
                                        {"North", "St. Clair", "01005"}, {"South", "Lake", "02001"},
                                        {"South", "Pike", "02003"},      {"South", "Ross", "02005"}};
        QByteArray csv = "state,county,fips,year,votes\n";
        QJsonArray features;
        for (const QStringList& place : places) {
            const int index = int(features.size());
            for (const char* year : {"2016", "2020"})
                csv += QString("%1,%2,%3,%4,%5.5\n")
                           .arg(place[0], place[1], place[2].mid(1), year)
                           .arg(100 * index)
                           .toUtf8();
            const QJsonObject all{{"STATE", place[0]},
                                  {"NAME", place[1].toUpper().remove('.').replace(u'Ñ', 'N')},
                                  {"GEOID", place[2]}};
            QJsonObject chosen;
            for (const QString& name : properties)
                chosen.insert(name, all[name]);
            features.append(squareFeature(index, 0, chosen));
        }
        Analysis analysis{{{writeFile(m_folder, "votes.csv", csv)}},
                          {{"place", {"state", "county"}}, {"year", {"year"}}},
                          {Stat::Sum, "votes"}};
        analysis.map.file = writeFile(m_folder, "counties.geojson", featureCollection(features));
        return analysis;
    }

    static QString placed(const GroupMap& map)
    {
        QStringList places;
        for (const MapJoin::Place& place : map.join->places)
            places << place.path.back().key + ' ' + QString::number(place.shapes.front());
        return places.join(", ");
    }

    static QByteArray withGeometry(const QByteArray& geometry, const QByteArray& more = {})
    {
        return "{" + more +
               "\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"geometry\":" + geometry +
               "}]}";
    }

    QTemporaryDir m_folder;
    const QString m_allPlaced = "Doña Ana 1, Lake 0, St. Clair 2, Lake 3, Pike 4, Ross 5";

private slots:
    void joinsOnACodeThatGoesWithALevel()
    {
        const GroupMap map =
            Session().map(counties({"NAME", "GEOID"}), {{"state", "South"}, {"year", "2020"}});
        QCOMPARE(map.join->property, "GEOID");
        QCOMPARE(placed(map), m_allPlaced);
        QCOMPARE(map.where, GroupKey({{"year", "2020"}}));
        QCOMPARE(map.estimates.front().observed, 100.5);
        QCOMPARE(map.estimates.back().observed, 500.5);
    }

    void tellsNamesakesApartByTheirParentsOrLeavesThemOut()
    {
        QCOMPARE(placed(Session().map(counties({"NAME", "STATE"}), {})), m_allPlaced);
        const GroupMap map = Session().map(counties({"NAME"}), {});
        QCOMPARE(placed(map), "Doña Ana 1, St. Clair 2, Pike 4, Ross 5");
        VERIFY_CONTAINS(map.join->summary, "4 of 6 groups by county (66%)");
        QCOMPARE(map.join->unmatched, QStringList({"Lake", "Lake"}));
    }

    void takesThePropertyThatIsAskedFor()
    {
        Analysis analysis = counties({"NAME", "STATE"});
        analysis.map.property = "STATE";
        const GroupMap map = Session().map(analysis, {});
        QCOMPARE(map.join->places.at(1).shapes, std::vector({3, 4, 5}));
        analysis.map.property = "TOWN";
        VERIFY_CONTAINS(errorOf([&] { Session().map(analysis, {}); }), "no property “TOWN”");
    }

    void areasThatTouchAreNeighbours()
    {
        const FeaturePreview preview =
            Session().previewFeature(counties({"GEOID"}), "neighbours(county)", {});
        QCOMPARE(preview.problem, "");
        // Lake names two counties, so only Pike and Ross, and Doña Ana and St. Clair, are known to touch.
        const auto ross =
            std::ranges::find_if(preview.rows, [](const auto& row) { return row.group.contains("Ross"); });
        QVERIFY(ross != preview.rows.end());
        COMPARE_NEAR(ross->feature / ross->observed, 400.5 / 500.5, 1e-9);
    }

    void columnsOfLatitudeAndLongitudeGivePoints()
    {
        QByteArray csv = "country,town,shift,startLat,start_long,sales\n";
        for (const char* town : {"FJ,Suva,%1,-18.1,178.4", "FJ,Lau,%1,-18.2,-178.8",
                                 "TO,Vaini,%1,-21.2,-175.2", "TO,Unknown,%1,0,0"})
            for (const char* shift : {"day", "night"})
                csv += QString(town).arg(shift).toUtf8() + ",2.5\n";
        const Analysis analysis{{{writeFile(m_folder, "towns.csv", csv)}},
                                {{"shift", {"shift"}}, {"place", {"country", "town"}}},
                                {Stat::Sum, "sales"}};
        const GroupMap map = Session().map(analysis, {});
        QCOMPARE(placed(map), "Lau 0, Suva 1, Vaini 2");
        // Across the date line, and not around the world.
        COMPARE_NEAR(map.join->shapes->bounds.width(), 6.4, 1e-9);

        Analysis without = counties({});
        without.map = {};
        QVERIFY(!Session().map(without, {}).join->shapes);
    }

    void namesWhatIsWrongWithAFile_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const QByteArray metres = "{\"type\":\"Polygon\",\"coordinates\":[[[500000,4100000],[1,2],[3,4]]]}";
        QTest::newRow("empty") << QByteArray() << "not valid JSON";
        QTest::newRow("cut short") << QByteArray("{\"type\":\n\"FeatureCollection\",\"features\":[")
                                   << "line 2";
        QTest::newRow("nested") << QByteArray(100000, '[') << "not valid JSON";
        QTest::newRow("other JSON") << QByteArray("[1]") << "not a GeoJSON";
        QTest::newRow("topology") << QByteArray("{\"type\":\"Topology\"}") << "TopoJSON";
        QTest::newRow("projected") << withGeometry(metres) << "projected (500,000; 4,100,000)";
        QTest::newRow("declared") << withGeometry(metres,
                                                  "\"crs\":{\"properties\":{\"name\":\"EPSG:3857\"}},")
                                  << "projected (EPSG:3857)";
        QTest::newRow("swapped") << withGeometry("{\"type\":\"Point\",\"coordinates\":[35.6,139.7]}")
                                 << "latitude first";
        QTest::newRow("text") << withGeometry("{\"type\":\"Polygon\",\"coordinates\":[[[\"a\",2]]]}")
                              << "feature 1 are damaged";
        QTest::newRow("lines") << withGeometry("{\"type\":\"LineString\",\"coordinates\":[[1,2],[3,4]]}")
                               << "no areas";
        QTest::newRow("bare") << featureCollection({squareFeature(0, 0, {})}) << "no properties";
        QTest::newRow("elsewhere") << featureCollection({squareFeature(0, 0, {{"nom", "Gers"}})})
                                   << "“nom: Gers”";
    }

    void namesWhatIsWrongWithAFile()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        QLocale::setDefault(QLocale("en_GB"));
        Analysis analysis = counties({});
        analysis.map.file = writeFile(m_folder, "wrong.geojson", content);
        const QString message = errorOf([&] { Session().map(analysis, {}); });
        VERIFY_CONTAINS(message, cause);
    }

    void refusesAHugeFileUnread()
    {
        const QString path = writeFile(m_folder, "huge.geojson", "{");
        QVERIFY(QFile::resize(path, largestMapFile + 1));
        VERIFY_CONTAINS(errorOf([&] { readGeoJson(path, {}); }), "the limit is 100 MB");
    }

    void isSavedAndWatchedLikeTheData()
    {
        Analysis analysis = withContentHashes(counties({"NAME"}));
        analysis.map.property = "NAME";
        analysis.report = {"Title", "Author", true, {"map"}};
        saveAnalysis(analysis, m_folder.filePath("saved.reptile"));
        const Analysis loaded = loadAnalysis(m_folder.filePath("saved.reptile"));
        QCOMPARE(loaded.map, analysis.map);
        QCOMPARE(loaded.report, analysis.report);
        counties({"GEOID"});
        QCOMPARE(checkSources(loaded).size(), 1U);
        analysis.map.file = "//maps/share/counties.geojson";
        QCOMPARE(remotesOf(analysis, {}).size(), 1U);
    }
};

QTEST_GUILESS_MAIN(TestMap)
#include "tst_map.moc"
