#include "engine/cube/cube_tools.h"
#include "engine/explain/repair_model.h"
#include "engine/project/session.h"
#include "tests/reference/panel.h"
#include "tests/support/test_support.h"

using namespace reptile;
using namespace reptile::testing;
using reference::Panel;

class TestSession : public QObject
{
    Q_OBJECT

    Analysis analysisOf(const QByteArray& csv, std::vector<Hierarchy> hierarchies)
    {
        return {{{writeFile(m_folder, QString::number(++m_files) + ".csv", csv)}},
                std::move(hierarchies),
                {Stat::Sum, "n"}};
    }

    /// The formula's value for each group that a preview shows, by the group's description.
    static QMap<QString, double> previewOf(const Analysis& analysis, const QString& formula,
                                           const GroupKey& where)
    {
        QMap<QString, double> values;
        for (const FeaturePreview::Row& row : Session().previewFeature(analysis, formula, where).rows)
            values[row.group] = row.feature;
        return values;
    }

    Analysis shops()
    {
        return analysisOf("state,shop,year,n\n"
                          "Ohio,a,2001,1\nOhio,b,2001,2\nUtah,a,2001,4\nUtah,c,2001,8\n"
                          "Ohio,a,2002,10\nOhio,b,2002,20\nUtah,a,2002,40\nUtah,c,2002,80\n"
                          "Ohio,a,2003,100\nOhio,b,2003,200\nUtah,a,2003,400\nUtah,c,2003,800\n",
                          {{"place", {"state", "shop"}}, {"time", {"year"}}});
    }

    QTemporaryDir m_folder;
    int m_files = 0;

private slots:
    void aGroupIsItsWholePath()
    {
        const Analysis analysis = shops();
        Session session;
        const auto explained = [&](const GroupKey& where) {
            return session.explain(analysis, {where, analysis.metric});
        };
        QCOMPARE(describe(explained({{"shop", " C"}}).complaint.where), "Utah › c");
        QCOMPARE(explained({{"shop", "a"}, {"state", "utah"}}).value, 444);
        VERIFY_CONTAINS(errorOf([&] { explained({{"shop", "a"}}); }), "“Ohio › a”, “Utah › a”");
        VERIFY_CONTAINS(errorOf([&] {
                            explained({{"state", "Ohio"}, {"shop", "c"}});
                        }),
                        "never occur together");
        VERIFY_CONTAINS(errorOf([&] { explained({{"state", "Utha"}}); }), "nearest values are “Utah”");
        VERIFY_CONTAINS(errorOf([&] { explained({{"stat", "Utah"}}); }), "state");
        VERIFY_CONTAINS(errorOf([&] {
                            explained({{"shop", "c"}, {"year", "2002"}});
                        }),
                        "nothing is left to drill");
    }

    void unusableRequestsNameTheirCauseAndKeepTheData()
    {
        Session session;
        const Analysis good = shops();
        session.open(good);
        QFile::remove(good.source.files.front());
        const auto problem = [&](const Analysis& analysis) {
            return errorOf([&] { session.explain(analysis, {{}, analysis.metric}); });
        };
        const auto changed = [&](const std::function<void(Analysis&)>& change) {
            Analysis analysis = good;
            change(analysis);
            return problem(analysis);
        };
        VERIFY_CONTAINS(problem(analysisOf("shop,n\na,1\n", {{"place", {"town"}}})), "town");
        VERIFY_CONTAINS(changed([](Analysis& analysis) { analysis.metric.measure = "state"; }), "state");
        VERIFY_CONTAINS(changed([](Analysis& analysis) { analysis.metric.stat = Stat::Ratio; }), "divide by");
        VERIFY_CONTAINS(changed([](Analysis& analysis) {
                            analysis.filters = {{"state", "Ohoi"}};
                        }),
                        "“Ohio”");
        VERIFY_CONTAINS(changed([](Analysis& analysis) { analysis.hierarchies[1].levels << "shop"; }),
                        "a level twice");
        VERIFY_CONTAINS(changed([](Analysis& analysis) { analysis.options.expectedFrom = "budget"; }),
                        "budget");
        VERIFY_CONTAINS(changed([](Analysis& analysis) {
                            analysis.features = {{"f", "lag(year,1) +* 2"}};
                        }),
                        "at character 14");
        QCOMPARE(session.open(good).total.sum, 1665);
        VERIFY_CONTAINS(problem(analysisOf("shop,n\na,3\nb,3\nc,3\n", {{"place", {"shop"}}})),
                        "is 3 in every row");
        VERIFY_CONTAINS(problem(analysisOf("shop,n\na,1\na,2\na,4\n", {{"place", {"shop"}}})),
                        "only one group");
    }

    void aCancelledCallLeavesTheSessionUsable()
    {
        const Analysis analysis = shops();
        Session session;
        const Job job;
        job.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, session.scan(analysis, job));
        QCOMPARE(session.explain(analysis, {{}, analysis.metric}).value, 1665);
    }

    void resultsDoNotDependOnTheCache()
    {
        Panel panel({.rainEffect = 1}, 1);
        Analysis analysis = panel.analysis();
        const Complaint complaint{Panel::where(1, 2004), analysis.metric};
        Session warm;
        const double without = warm.explain(analysis, complaint).drills.front().groups.front().score;
        analysis.auxiliaries = {panel.rainfall()};
        const double with = warm.explain(analysis, complaint).drills.front().groups.front().score;
        QVERIFY(with != without);
        QCOMPARE(Session(1).explain(analysis, complaint).drills.front().groups.front().score, with);
    }

    void aRepairChangesEveryViewAndRevealsTheNextCulprit()
    {
        Panel panel({}, 2);
        panel.shift(Panel::village(2, 3, 2008), -9);
        panel.shift(Panel::village(2, 7, 2008), -4);
        Analysis analysis = panel.analysis();
        Session session;
        const Complaint complaint{Panel::where(2, 2008), analysis.metric, Direction::TooLow};
        const Finding first = session.explain(analysis, complaint).drills.front().groups.front();
        const double total = session.open(analysis).total.sum;
        analysis.repairs = {{first.where, analysis.metric, first.repaired}};
        const Explanation next = session.explain(analysis, complaint);
        COMPARE_NEAR(next.value, first.afterRepair, 1e-9);
        COMPARE_NEAR(totalOf(*session.view(analysis, {}, {"year"})).sum - total,
                     first.repaired.sum - first.statistics.sum, 1e-6);
        QCOMPARE(next.drills.front().set, QStringList{"V2-7"});
    }

    void aShopIsAbsentOnlyOnceItHasOpened()
    {
        QByteArray csv = "shop,year,n\n";
        for (int year = 2001; year <= 2010; ++year)
            for (const char shop : {'a', 'b', 'c', 'd'})
                if ((shop != 'c' || year != 2004) && (shop != 'd' || year > 2006))
                    csv += shop + (',' + QByteArray::number(year)) + ',' +
                           QByteArray::number(50 + (year * shop) % 7) + '\n';
        const Analysis analysis = analysisOf(csv, {{"place", {"shop"}}, {"time", {"year"}}});
        const Drill drill = Session()
                                .explain(analysis, {{{"year", "2004"}}, analysis.metric, Direction::TooLow})
                                .drills.front();
        QCOMPARE(drill.groups.size(), 3);
        QCOMPARE(drill.groups.front().key, "c");
        QCOMPARE(drill.groups.front().statistics.rows, 0);
    }

    void rowsWithABlankKeyArePointedOut()
    {
        const Analysis analysis =
            analysisOf("state,shop,n\nOhio,a,1\nOhio,b,2\nUtah,c,40\nUtah,d,50\n,e,45\n",
                       {{"place", {"state", "shop"}}});
        const Explanation explanation =
            Session().explain(analysis, {{{"state", "Ohio"}}, analysis.metric, Direction::TooLow});
        QCOMPARE(explanation.notes.at(0).kind, "blank-keys");
        VERIFY_CONTAINS(explanation.notes.at(0).message, "45");
    }

    void formulasHaveTheirDocumentedValues()
    {
        Analysis analysis = shops();
        analysis.auxiliaries = {{writeFile(m_folder, "sizes.csv", "state,area\nOHIO,4\nUtah,9\n")},
                                {writeFile(m_folder, "near.csv", "shop,neighbour\na,b\na,c\n")}};
        const auto valueOf = [&](const QString& formula) {
            return previewOf(analysis, formula, {{"state", "Utah"}, {"year", "2003"}})
                .value("Utah › c › 2003", undefined);
        };
        QCOMPARE(valueOf("lag(year, 1)"), 80);
        QCOMPARE(valueOf("lag(year, 2) * 2 ^ 3 - -1"), 65);
        QCOMPARE(valueOf("window(year, 2)"), 44);
        QCOMPARE(valueOf("sqrt(area) / (1 + 1)"), 1.5);
        QCOMPARE(valueOf("mean_by(year)"), 375);
        QCOMPARE(valueOf("sum_by(shop)"), 88);
        QCOMPARE(valueOf("median_by(year, area)"), 6.5);
        QCOMPARE(valueOf("neighbours(shop)"), 250);
        analysis.features = {{"last year", "lag(year, 1)"}};
        QCOMPARE(valueOf("\"last year\" + area"), 89);
    }

    void aBadFormulaIsReportedWithItsPosition()
    {
        const Analysis analysis = shops();
        Session session;
        const std::vector<std::pair<QString, int>> cases{{"1 + ", 4},   {"2 * size", 4}, {"lag(yaer, 1)", 4},
                                                         {"(1 + 2", 6}, {"1 2", 2},      {"1 + value", 4},
                                                         {"foo(1)", 0}};
        for (const auto& [formula, position] : cases)
            QCOMPARE(session.previewFeature(analysis, formula, {}).problemPosition, position);
        QVERIFY(!session.previewFeature(analysis, QString(900, '('), {}).problem.isEmpty());
    }

    void aJoinReportsItsMatchesAndProblems()
    {
        Analysis analysis = shops();
        analysis.auxiliaries = {{writeFile(m_folder, "part.csv", "shop,area\na,4\na,6\nb,9\n")},
                                {writeFile(m_folder, "alien.csv", "planet,mass\nMars,4\nVenus,9\n")}};
        const std::vector<AuxiliaryMatch> matches = Session().matchAuxiliaries(analysis);
        QCOMPARE(matches.at(0).matchedGroups, 2);
        QCOMPARE(matches.at(0).unmatchedKeys, QStringList{"c"});
        QCOMPARE(matches.at(0).repeatedKeys, 1);
        VERIFY_CONTAINS(matches.at(1).problem, "matches a level");
        QCOMPARE(matches.at(1).columns, (QStringList{"planet", "mass"}));
    }

    void expectedValuesCanBeGivenAndAreRolledUp()
    {
        Analysis analysis = shops();
        analysis.auxiliaries = {{writeFile(
            m_folder, "budget.csv", "state,shop,budget\nOhio,a,111\nOhio,b,100\nUtah,a,440\nUtah,c,890\n")}};
        analysis.options.expectedFrom = "budget";
        const Drill drill =
            Session().explain(analysis, {{}, analysis.metric, Direction::TooHigh, 0, "place"}).drills.front();
        QCOMPARE(drill.groups.front().key, "Ohio");
        COMPARE_NEAR(drill.groups.front().estimate.expected, 211, 1e-6);
        COMPARE_NEAR(drill.groups.front().afterRepair, 1665 - 122, 1e-6);
    }

    void anotherModelCanSupplyTheRepair()
    {
        struct Flat : RepairModel {
            std::vector<double> expected(const Cube& groups, const Metric&, const Job&) const override
            {
                std::vector<double> values(groups.groups.size(), 500);
                return values;
            }
        };
        const Analysis analysis = shops();
        const Complaint complaint{{{"state", "Utah"}, {"year", "2003"}}, analysis.metric};
        Session session;
        session.setRepairModel(std::make_shared<Flat>());
        COMPARE_NEAR(session.explain(analysis, complaint).drills.front().groups.front().afterRepair, 900,
                     1e-6);
        session.setRepairModel(nullptr);
        QVERIFY(!session.explain(analysis, complaint).drills.front().models.empty());
    }

    void theAicTellsWhetherAddedDataHelps()
    {
        for (const double effect : {0.0, 2.0}) {
            Panel panel({.rainEffect = effect}, 3);
            Analysis analysis = panel.analysis();
            analysis.auxiliaries = {panel.rainfall()};
            const ModelComparison comparison =
                Session().compareModels(analysis, {Panel::where(0, 2002), analysis.metric}, "place");
            QCOMPARE(comparison.candidates.size(), 4);
            QCOMPARE(comparison.candidates.front().kind, ModelKind::Multilevel);
            QCOMPARE(comparison.sentence.contains("clearly helps"), effect > 0);
        }
    }

    void featuresCanBeSwitchedOffOrMadeFixed()
    {
        Panel panel({.rainEffect = 1}, 4);
        Analysis analysis = panel.analysis();
        analysis.auxiliaries = {panel.rainfall()};
        const auto useOf = [&](const QString& name) {
            const std::vector<FeatureUse> uses =
                Session()
                    .explain(analysis, {Panel::where(0, 2002), analysis.metric})
                    .drills.front()
                    .models.front()
                    .features;
            const auto use = std::ranges::find(uses, name, &FeatureUse::name);
            return use == uses.end() || !use->used ? "off" : use->random ? "random" : "fixed";
        };
        QCOMPARE(useOf("rainfall"), "random");
        QCOMPARE(useOf("recent"), "fixed");
        analysis.options.fixedOnly = {"rainfall"};
        analysis.options.defaultFeatures = false;
        QCOMPARE(useOf("rainfall"), "fixed");
        QCOMPARE(useOf("recent"), "off");
    }

    void aLandscapeHoldsChildrenByPeriod()
    {
        Analysis analysis = shops();
        analysis.auxiliaries = {{writeFile(m_folder, "years.csv", "year,rain\n2001,5\n2002,6\n2003,9\n")}};
        const Landscape landscape =
            Session().landscape(analysis, {{"state", "Utah"}, {"year", "2002"}}, "place");
        QCOMPARE(landscape.children, (QStringList{"a", "c"}));
        QCOMPARE(landscape.periods, (QStringList{"2001", "2002", "2003"}));
        QCOMPARE(describe(landscape.where), "Utah");
        QCOMPARE(landscape.cells.at(4).observed, 80);
        QCOMPARE(landscape.auxiliaryCells.at(0).at(5), 9);
    }
};

QTEST_GUILESS_MAIN(TestSession)
#include "tst_session.moc"
