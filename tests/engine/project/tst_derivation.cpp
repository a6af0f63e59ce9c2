#include "engine/project/analysis_edits.h"
#include "engine/project/analysis_file.h"
#include "engine/project/repeat_command.h"
#include "engine/project/session.h"
#include "tests/support/test_support.h"

using namespace reptile;
using namespace reptile::testing;

/// Computed columns, ranges and merged keys.
class DerivationTest : public QObject
{
    Q_OBJECT

    Analysis sales() const
    {
        return {{{writeFile(m_folder, "sales.csv",
                            "shop,day,Unit price,units,size>\n"
                            "Ash,2023-12-31,2.5,4,s\n"
                            "Birch,2024-01-01,10,0,m\n"
                            "Ash,2024-03-31,,3,s\n"
                            "Cedar,2024-04-01,-4,2,l\n"
                            "Dell,,9,1,l\n")}},
                {{"shop", {"shop"}}},
                {Stat::Sum, "units"}};
    }

    QString cellsOf(const Analysis& analysis, const QString& column, const GroupKey& where = {})
    {
        const RecordPage page = m_session.records(analysis, where, 0, 100);
        const auto index = std::ranges::find(page.columns, column, &ColumnInfo::name) - page.columns.begin();
        QStringList cells;
        for (const Record& record : page.records)
            cells << record.fields.value(index);
        return cells.join('|');
    }

    QString refusalOf(const Analysis& analysis)
    {
        return errorOf([&] { m_session.open(analysis); });
    }

    QTemporaryDir m_folder;
    Session m_session;

private slots:
    void computesColumns_data()
    {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("cells");
        QTest::newRow("product") << "\"Unit price\" * units"
                                 << "10|0||-8|9";
        QTest::newRow("by zero") << "1 / (6 / units)"
                                 << "0.6666666666666666||0.5|0.3333333333333333|0.16666666666666666";
        QTest::newRow("root") << "sqrt(\"Unit price\" - 9)"
                              << "|1|||0";
        QTest::newRow("power of a blank") << "\"Unit price\" ^ 0"
                                          << "1|1||1|1";
        QTest::newRow("earlier column") << "-twice"
                                        << "-8|0|-6|-4|-2";
        QTest::newRow("constant") << "2"
                                  << "2|2|2|2|2";
    }
    void computesColumns()
    {
        QFETCH(QString, formula);
        Analysis analysis = sales();
        analysis.columns = {{"twice", "2 * units"}, {"new", formula}};
        QTEST(cellsOf(analysis, "new"), "cells");
    }

    void takesAComputedColumnAsMeasureOrLevel()
    {
        Analysis analysis = sales();
        analysis.columns = {{"revenue", "\"Unit price\" * units"}, {"each", "revenue / units"}};
        analysis.metric.measure = "revenue";
        const Overview overview = m_session.open(analysis);
        QCOMPARE(overview.total.sum, 11);
        QCOMPARE(overview.total.values, 4);
        QCOMPARE(suggestedMetric(overview.schema, "each").stat, Stat::Mean);
        QCOMPARE(cellsOf(analysis, "shop", {{"revenue", "-8"}}), "Cedar");
    }

    void pointsAtTheMistakeInAFormula_data()
    {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("message");
        QTest::newRow("spaces") << "units * Unit price"
                                << "character 9: “Unit” is not a column of numbers";
        QTest::newRow("text") << "shop + 1"
                              << "character 1: “shop” is not a column of numbers";
        QTest::newRow("itself") << "1 + new"
                                << "character 5: “new”";
        QTest::newRow("other groups") << "2 * lag(day, 1)"
                                      << "character 5: There is no function “lag”";
        QTest::newRow("bracket") << "(units + 1"
                                 << "character 11: “)” is missing";
    }
    void pointsAtTheMistakeInAFormula()
    {
        QFETCH(QString, formula);
        QFETCH(QString, message);
        Analysis analysis = sales();
        analysis.columns = {{"new", formula}};
        VERIFY_CONTAINS(refusalOf(analysis), message);
    }

    void refusesATakenName()
    {
        Analysis analysis = sales();
        analysis.columns = {{"day.year", "1"}};
        VERIFY_CONTAINS(refusalOf(analysis), "already");
    }

    void keepsRanges()
    {
        using enum Comparison;
        const auto unitsIn = [this](const std::vector<RangeFilter>& ranges) {
            Analysis analysis = sales();
            analysis.columns = {{"twice", "2 * units"}};
            analysis.ranges = ranges;
            const QString refusal = refusalOf(analysis);
            return refusal.isEmpty() ? cellsOf(analysis, "units") : refusal;
        };
        QCOMPARE(unitsIn({{"Unit price", Above, "2.5"}}), "0|1");
        QCOMPARE(unitsIn({{"Unit price", AtMost, "2.5"}}), "4|2");
        QCOMPARE(unitsIn({{"twice", AtLeast, "4"}, {"twice", Below, "8"}}), "3|2");
        QCOMPARE(unitsIn({{"day", AtLeast, "2024"}}), "0|3|2");
        QCOMPARE(unitsIn({{"day", AtMost, "2024-Q1"}}), "4|0|3");
        QCOMPARE(unitsIn({{"day.month", Above, "2024-03"}}), "2");
        QCOMPARE(unitsIn({{"day", Below, "2024-W01"}}), "4");
        QCOMPARE(unitsIn({{"day", Below, "2024-03-31"}}), "4|0");
        QCOMPARE(unitsIn({{"size", AtLeast, "l"}}), "2|1");

        VERIFY_CONTAINS(unitsIn({{"units", Above, "9"}}), "No row passes");
        VERIFY_CONTAINS(unitsIn({{"units", Above, "1,000"}}), "holds numbers");
        VERIFY_CONTAINS(unitsIn({{"units", Above, "nan"}}), "holds numbers");
        VERIFY_CONTAINS(unitsIn({{"day", Above, "01/02/2024"}}), "holds dates");
        VERIFY_CONTAINS(unitsIn({{"day", Above, "2024-02-30"}}), "holds dates");
        VERIFY_CONTAINS(unitsIn({{"shop", Above, "B"}}), "no range");
        VERIFY_CONTAINS(unitsIn({{"unit", Above, "1"}}), "“units”");
    }

    void keepsTheLinesOfRowsInARange()
    {
        Analysis analysis = sales();
        analysis.ranges = {{"units", Comparison::Below, "2"}};
        analysis.filters = {{"shop", "Birch", true}};
        const RecordPage page = m_session.records(analysis, {}, 0, 10);
        QCOMPARE(page.total, 1);
        QCOMPARE(page.records.at(0).line, 6);
    }

    void mergesKeys()
    {
        Analysis analysis = sales();
        analysis.trail = {{{{"shop", "Ash"}}, analysis.metric}};
        analysis = withMerge(analysis, {"shop", "Ash", "Cedar"});
        QCOMPARE(analysis.trail.front().where.front().key, "Cedar");
        QCOMPARE(cellsOf(analysis, "shop"), "Cedar|Birch|Cedar|Cedar|Dell");
        QCOMPARE(cellsOf(analysis, "units", {{"shop", "Ash"}}), "4|3|2");

        analysis.merges = {{"shop", "ash", "Gone"}, {"shop", "Gone", "Dell"}, {"shop", "Dell", "Ash"}};
        QCOMPARE(cellsOf(analysis, "shop"), "Dell|Birch|Dell|Cedar|Dell");
        QCOMPARE(m_session.open(analysis).schema.notes.back().kind, "idle-merge");
        QCOMPARE(cellsOf(sales(), "shop"), "Ash|Birch|Ash|Cedar|Dell");

        analysis.merges = {{"day", "2024-01-01", "2023-12-31"}};
        VERIFY_CONTAINS(refusalOf(analysis), "only names and codes");
    }

    void keepsTheLaterNameOfARenamedGroup()
    {
        const std::vector<Hierarchy> hierarchies{{"place", {"town", "shop"}},
                                                 {"time", {"year", "month"}, true}};
        const GroupKey before{{"town", "Asti"}, {"shop", "Yew"}, {"year", "2023"}, {"month", "12"}};
        GroupKey after{{"town", "Asti"}, {"shop", "Ash"}, {"year", "2024"}, {"month", "1"}};
        const KeyMerge merge{"shop", "Yew", "Ash"};
        QVERIFY(mergeOfRenamed(before, after, hierarchies) == merge);
        QVERIFY(mergeOfRenamed(after, before, hierarchies) == merge);
        after.front().key = "Bari";
        QVERIFY(!mergeOfRenamed(before, after, hierarchies));
    }

    void dropsWhatAnotherReadingDoesNotAllow()
    {
        Analysis analysis = sales();
        analysis.columns = {{"twice", "2 * units"}, {"more", "twice + 1"}, {"dearer", "\"Unit price\" + 1"}};
        analysis.ranges = {{"more", Comparison::Above, "0"}, {"dearer", Comparison::Above, "0"}};
        analysis.merges = {{"gone", "a", "b"}};
        analysis.source.import.columnTypes["units"] = ColumnType::Text;
        analysis.metric = {Stat::Count};
        analysis = withDerivationsFor(analysis, m_session.source(analysis)->schema());
        QCOMPARE(cellsOf(analysis, "dearer"), "3.5|11|10");
    }

    void savesAndRepeatsThem()
    {
        Analysis analysis = sales();
        analysis.columns = {{"twice", "2 * units"}};
        analysis.ranges = {{"day", Comparison::AtMost, "2024-03"}};
        analysis.merges = {{"shop", "Ash", "Birch"}};
        saveAnalysis(analysis, m_folder.filePath("saved.reptile"));
        const Analysis loaded = loadAnalysis(m_folder.filePath("saved.reptile"));
        QVERIFY(loaded.columns == analysis.columns && loaded.ranges == analysis.ranges &&
                loaded.merges == analysis.merges);
        VERIFY_CONTAINS(repeatCommand(loaded, m_session.open(loaded), {}),
                        "--column 'twice=2 * units' --filter 'day<=2024-03' --merge shop=Ash,Birch");
    }
};

QTEST_GUILESS_MAIN(DerivationTest)
#include "tst_derivation.moc"
