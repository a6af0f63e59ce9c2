#include "engine/project/session.h"
#include "tests/reference/calibration.h"
#include "tests/support/test_support.h"

#include <QDate>

using namespace reptile;
using reference::Panel;
using reference::PanelShape;

class TestExplain : public QObject
{
    Q_OBJECT

    /// About district 2 in 2008.
    static Drill drillOf(const Analysis& analysis, Stat stat, Direction direction, double target = 0)
    {
        const Metric metric{stat, "value", stat == Stat::Ratio ? "staff" : ""};
        return Session().explain(analysis, {Panel::where(2, 2008), metric, direction, target}).drills.front();
    }

    static QStringList sorted(QStringList keys)
    {
        keys.sort();
        return keys;
    }

    static inline const Panel::Selector victim = Panel::village(2, 3, 2008);

private slots:
    void bothMethodsFindEachKindOfDamage()
    {
        struct Damage {
            double rows;
            double shift;
            Stat stat;
            Direction direction;
        };
        for (const Damage damage : {Damage{1, -4, Stat::Mean, Direction::TooLow},
                                    {1, 9, Stat::Std, Direction::TooHigh},
                                    {0.4, 0, Stat::Count, Direction::TooLow},
                                    {2, 0, Stat::Sum, Direction::TooHigh},
                                    {0, 0, Stat::Sum, Direction::TooLow},
                                    {1, 12, Stat::Ratio, Direction::TooHigh}}) {
            Panel panel({}, 1);
            panel.shift(victim, damage.shift);
            panel.resize(victim, damage.rows);
            Analysis analysis = panel.analysis();
            for (const Method method : {Method::Robust, Method::Paper}) {
                analysis.options.method = method;
                const Drill drill = drillOf(analysis, damage.stat, damage.direction);
                QCOMPARE(drill.groups.front().key, "V2-3");
                QCOMPARE(drill.groups.size(), 10);
                if (method == Method::Robust)
                    QCOMPARE(drill.set.value(0), "V2-3");
            }
        }
    }

    void theValueAfterRepairIsThatOfTheRepairedRows()
    {
        Panel panel({}, 2);
        panel.shift(victim, -5);
        const Finding culprit = drillOf(panel.analysis(), Stat::Mean, Direction::TooLow).groups.front();
        panel.shift(victim, culprit.estimate.expected - culprit.estimate.observed);
        double sum = 0;
        double rows = 0;
        for (const Panel::Report& report : panel.reports) {
            sum += report.district == 2 && report.year == 2008 ? report.value : 0;
            rows += report.district == 2 && report.year == 2008 ? 1 : 0;
        }
        COMPARE_NEAR(culprit.afterRepair, sum / rows, 1e-4);
        COMPARE_NEAR(culprit.estimate.expected - culprit.estimate.observed, 5, 1);
    }

    void anErrorInTheOtherDirectionIsNotBlamed()
    {
        Panel panel({}, 3);
        panel.shift(victim, -3);
        panel.shift(Panel::village(2, 5, 2008), 9);
        QCOMPARE(drillOf(panel.analysis(), Stat::Mean, Direction::TooLow).set, QStringList{"V2-3"});
        QCOMPARE(drillOf(panel.analysis(), Stat::Mean, Direction::TooHigh).set, QStringList{"V2-5"});
    }

    void aSmallGroupsErrorOutranksTheNoiseOfLargeOnes()
    {
        Panel panel({.rows = 1, .isSkewed = true}, 4);
        panel.scale(victim, 0.4);
        QCOMPARE(drillOf(panel.analysis(), Stat::Sum, Direction::TooLow).groups.front().key, "V2-3");
    }

    void auxiliaryDataRevealsAnErrorWithinOrdinaryVariation()
    {
        Panel panel({.rainEffect = -3}, 5);
        panel.shift(victim, -3);
        Analysis analysis = panel.analysis();
        QVERIFY(drillOf(analysis, Stat::Mean, Direction::TooLow).verdict != Verdict::Culprit);
        analysis.auxiliaries = {panel.rainfall()};
        const Drill drill = drillOf(analysis, Stat::Mean, Direction::TooLow);
        QCOMPARE(drill.set, QStringList{"V2-3"});

        const Why& why = *drill.groups.front().why;
        double sum = 0;
        for (const Part& part : why.expectedParts)
            sum += part.amount;
        COMPARE_NEAR(sum, why.estimate.expected, 1e-9);
        QCOMPARE(std::ranges::count(why.expectedParts, "rainfall", &Part::name), 1);
        QCOMPARE(why.history.size(), 12);
        QCOMPARE(why.history.at(std::size_t(why.currentPoint)).period, "2008");
    }

    void cleanDataIsCoveredAndRaisesFewAlarms()
    {
        const std::vector<std::pair<PanelShape, Stat>> cases{{{}, Stat::Mean},
                                                             {{}, Stat::Sum},
                                                             {{}, Stat::Std},
                                                             {{.rows = 1, .isSkewed = true}, Stat::Sum},
                                                             {{.years = 4, .rainEffect = 1}, Stat::Mean},
                                                             {{.isSkewed = true}, Stat::Ratio}};
        for (const auto& [shape, stat] : cases) {
            const reference::Calibration result = reference::calibrationOn(shape, stat, 3);
            COMPARE_NEAR(result.coverage, 0.95, 0.03);
            COMPARE_NEAR(result.falseAlarms, 0, 0.05);
        }
    }

    void groupsThatAreOffTogetherAreNotBlamed()
    {
        Panel panel({}, 6);
        panel.shift([](const Panel::Report& report) { return report.district == 2 && report.year == 2008; },
                    -4);
        const Drill drill = drillOf(panel.analysis(), Stat::Mean, Direction::TooLow);
        QCOMPARE(drill.verdict, Verdict::Widespread);
        QVERIFY(drill.set.isEmpty());
        VERIFY_CONTAINS(drill.summary, "10 of the 10 are low");
    }

    void threeGroupsAreTooFewToTell()
    {
        Panel panel({.districts = 1, .villages = 3, .years = 1}, 1);
        panel.shift(Panel::village(0, 1, 2001), 3);
        const Analysis analysis = panel.analysis();
        QCOMPARE(Session().explain(analysis, {Panel::where(0, 2001), analysis.metric}).drills.front().verdict,
                 Verdict::TooLittleData);
    }

    void twoGroupsThatShiftTogetherFormASet()
    {
        Panel panel({}, 7);
        panel.shift(victim, 9);
        panel.shift(Panel::village(2, 6, 2008), 9);
        QCOMPARE(sorted(drillOf(panel.analysis(), Stat::Std, Direction::TooHigh).set),
                 (QStringList{"V2-3", "V2-6"}));
    }

    void aSetClosesItsShareOfAGap()
    {
        Panel panel({.rows = 1}, 8);
        const double truth = Session().view(panel.analysis(), Panel::where(2, 2008), {})->groups.front().sum;
        panel.shift(victim, -15);
        panel.shift(Panel::village(2, 6, 2008), -15);
        const Drill whole = drillOf(panel.analysis(), Stat::Sum, Direction::ShouldBe, truth);
        QCOMPARE(sorted(whole.set), (QStringList{"V2-3", "V2-6"}));
        COMPARE_NEAR(whole.gapClosed, 1, 0.15);
        COMPARE_NEAR(drillOf(panel.analysis(), Stat::Sum, Direction::ShouldBe, truth + 30).gapClosed, 0.5,
                     0.1);
        QCOMPARE(drillOf(panel.analysis(), Stat::Sum, Direction::ShouldBe, truth - 15).set.size(), 1);
    }

    void thePapersMethodSplitsASumOnlyWhereSizesDiffer()
    {
        for (const int rows : {1, 12}) {
            Panel panel({.rows = rows}, 3);
            panel.scale(victim, 3);
            Analysis analysis = panel.analysis();
            analysis.options.method = Method::Paper;
            const Drill drill = drillOf(analysis, Stat::Sum, Direction::TooHigh);
            QCOMPARE(drill.groups.front().key, "V2-3");
            QCOMPARE(drill.groups.front().why->expectedParts.front().label, "Its usual level");
            QCOMPARE(std::ranges::count(drill.models, Stat::Sum, &ModelSummary::stat), rows == 1 ? 1 : 0);
            QCOMPARE(std::ranges::count(drill.models, Stat::Mean, &ModelSummary::stat), rows == 1 ? 0 : 1);
        }
    }

    void aLastingErrorIsDatedFromItsStart()
    {
        for (const int start : {2005, 2008}) {
            Panel panel({}, 9);
            panel.shift(Panel::village(2, 3, start, 2012), -5);
            const Finding culprit = drillOf(panel.analysis(), Stat::Mean, Direction::TooLow).groups.front();
            QCOMPARE(culprit.key, "V2-3");
            QVERIFY(culprit.suspicious);
            QCOMPARE(culprit.why->kind, ErrorKind::Lasting);
            QCOMPARE(culprit.why->since, QString::number(start));
            COMPARE_NEAR(culprit.estimate.expected - culprit.estimate.observed, 5, 1);
        }
    }

    void aMereHintOfAShiftDoesNotRankAGroupWhoseRepairWouldNotHelp()
    {
        for (unsigned seed = 1; seed <= 40; ++seed) {
            Panel panel({.rows = 1}, seed);
            for (int village = 0; village < 4; ++village)
                panel.shift(Panel::village(2, village, 2006, 2012), -2.0 - village);
            const Drill drill = drillOf(panel.analysis(), Stat::Mean, Direction::TooLow);
            for (const Finding& group : drill.groups)
                QVERIFY(group.score == 0 || group.estimate.observed < group.estimate.expected);
        }
    }

    void aGroupThatWasAlwaysWrongShowsAgainstAnAuxiliaryColumn()
    {
        Panel panel({}, 10);
        panel.shift(Panel::village(2, 3, 2001, 2012), -3);
        Analysis analysis = panel.analysis();
        QVERIFY(drillOf(analysis, Stat::Mean, Direction::TooLow).set.isEmpty());
        analysis.auxiliaries = {panel.plans()};
        const Drill drill = drillOf(analysis, Stat::Mean, Direction::TooLow);
        QCOMPARE(drill.set, QStringList{"V2-3"});
        QCOMPARE(drill.groups.front().why->since, "2001");
    }

    void aSoundMinorityAnchorsTheModel()
    {
        const auto isWrong = [](const Panel::Report& report) {
            return report.district == 2 && report.year == 2008 && report.village < 7;
        };
        Panel panel({}, 11);
        panel.shift(isWrong, -6);
        QCOMPARE(sorted(drillOf(panel.analysis(), Stat::Mean, Direction::TooLow).set),
                 (QStringList{"V2-0", "V2-1", "V2-2", "V2-3", "V2-4", "V2-5", "V2-6"}));

        Panel oneYear({.districts = 1, .villages = 30, .years = 1}, 12);
        oneYear.shift([](const Panel::Report& report) { return report.village < 20; }, -6);
        Analysis analysis = oneYear.analysis();
        analysis.auxiliaries = {oneYear.plans()};
        const Drill drill =
            Session()
                .explain(analysis, {Panel::where(0, 2001), analysis.metric, Direction::TooLow})
                .drills.front();
        QCOMPARE(std::ranges::count(drill.groups, true, &Finding::suspicious), 20);
        COMPARE_NEAR(drill.groups.front().estimate.expected - drill.groups.front().estimate.observed, 6, 1);
    }

    void theKindOfErrorIsNamedOnlyWithEvidence()
    {
        const auto kindOf = [](int rows, Direction direction, const std::function<void(Panel&)>& damage) {
            Panel panel({.rows = rows}, 17);
            damage(panel);
            const Finding culprit = drillOf(panel.analysis(), Stat::Sum, direction).groups.front();
            return culprit.key == "V2-3" && culprit.suspicious ? errorKindName(culprit.why->kind) : "missed";
        };
        using enum Direction;
        QCOMPARE(kindOf(20, TooLow, [](Panel& panel) { panel.resize(victim, 0); }), "absent");
        QCOMPARE(kindOf(1, TooLow, [](Panel& panel) { panel.shift(victim, undefined); }), "absent");
        QCOMPARE(kindOf(20, TooLow, [](Panel& panel) { panel.resize(victim, 0.4); }), "rows-missing");
        QCOMPARE(kindOf(20, TooHigh, [](Panel& panel) { panel.resize(victim, 2); }), "rows-duplicated");
        QCOMPARE(kindOf(1, TooHigh, [](Panel& panel) { panel.resize(victim, 2); }), "rows-duplicated");
        QCOMPARE(kindOf(1, TooHigh, [](Panel& panel) { panel.scale(victim, 1000); }), "unit-slip");
        QCOMPARE(kindOf(20, TooLow, [](Panel& panel) { panel.scale(victim, 0.1); }), "digit-slip");
        QCOMPARE(kindOf(1, TooLow, [](Panel& panel) { panel.scale(victim, 0); }), "zero");
        QCOMPARE(kindOf(1, TooHigh,
                        [](Panel& panel) {
                            panel.scale(Panel::village(2, 3, 2006, 2007), 0);
                            panel.scale(victim, 3);
                        }),
                 "backlog");
        QCOMPARE(kindOf(20, TooHigh,
                        [](Panel& panel) { std::ranges::find_if(panel.reports, victim)->value = 900; }),
                 "extreme-record");
        QCOMPARE(kindOf(1, TooHigh, [](Panel& panel) { panel.scale(victim, 3); }), "unknown");
    }

    void aPartialPeriodIsNamedWithItsDateWhereThereAreTwo()
    {
        QByteArray csv = "ordered,shipped\n";
        for (QDate day(2020, 1, 1); day.year() < 2024; day = day.addDays(1))
            csv += (day.toString(Qt::ISODate) + ',' + day.addDays(5).toString(Qt::ISODate) + '\n').toUtf8();
        const Panel folder({}, 1);
        const Analysis analysis{
            {{folder.write("orders.csv", csv)}},
            {{"ordered", {"ordered.year", "ordered"}, true}, {"shipped", {"shipped.year", "shipped"}, true}},
            {Stat::Count}};
        QStringList notes;
        for (const Note& note :
             Session().explain(analysis, {{{"ordered.year", "2023"}}, analysis.metric}).notes)
            notes << note.message;
        VERIFY_CONTAINS(notes.join('\n'), "of 2024 (shipped.year)");
    }

    void aStaleReportIsRecognised()
    {
        Panel panel({.rows = 1}, 14);
        panel.shift([](const Panel::Report& report) { return report.year == 2008; }, 8);
        panel.change(victim, [&](double) {
            return std::ranges::find_if(panel.reports, Panel::village(2, 3, 2007))->value;
        });
        QCOMPARE(drillOf(panel.analysis(), Stat::Sum, Direction::TooLow).groups.front().why->kind,
                 ErrorKind::Stale);
    }

    void aSumsDeviationIsSplitIntoRowsAndValue()
    {
        Panel panel({.rows = 30}, 15);
        panel.resize(victim, 0.5);
        const Finding culprit = drillOf(panel.analysis(), Stat::Sum, Direction::TooLow).groups.front();
        const std::vector<Part>& parts = culprit.why->deviationParts;
        const double deviation = culprit.estimate.observed - culprit.estimate.expected;
        COMPARE_NEAR(parts.at(0).amount + parts.at(1).amount, deviation, 1e-6);
        COMPARE_NEAR(parts.at(0).amount / deviation, 1, 0.15);
    }

    void followGoesDownAsFarAsTheEvidence()
    {
        Panel panel({}, 16);
        panel.scale(victim, 4);
        const Analysis analysis = panel.analysis();
        const std::vector<Explanation> steps =
            Session().follow(analysis, {{{"year", "2008"}}, analysis.metric});
        QCOMPARE(steps.size(), 2);
        QCOMPARE(describe(steps.back().drills.front().groups.front().where), "D2 › V2-3 › 2008");

        Panel wide({}, 16);
        wide.scale([](const Panel::Report& report) { return report.district == 2 && report.year == 2008; },
                   1.5);
        QCOMPARE(Session().follow(wide.analysis(), {{{"year", "2008"}}, analysis.metric}).size(), 1);
    }

    void followLooksPastALevelThatDilutesTheError()
    {
        Panel panel({.districts = 3}, 16);
        const Complaint complaint{{{"year", "2008"}}, {Stat::Mean, "value"}, Direction::TooLow};
        QCOMPARE(Session().follow(panel.analysis(), complaint).size(), 1);
        panel.shift(victim, -12);
        const std::vector<Explanation> steps = Session().follow(panel.analysis(), complaint);
        QCOMPARE(steps.front().drills.front().verdict, Verdict::NothingFound);
        QCOMPARE(describe(steps.back().drills.front().groups.front().where), "D2 › V2-3 › 2008");
    }

    void texasHoldsTheErrorOfARealDay()
    {
        SHARED_DATA_OR_SKIP(file, "covid/issues/3572.csv.gz");
        const Complaint complaint{{{"date", "2021-01-15"}}, {Stat::Sum, "new_confirmed"}, Direction::TooLow};
        QCOMPARE(Session().explain({{{file}}}, complaint).drills.front().groups.front().key, "Texas");
    }
};

QTEST_GUILESS_MAIN(TestExplain)
#include "tst_explain.moc"
