#include "engine/project/export.h"
#include "engine/project/session.h"
#include "tests/reference/panel.h"
#include "tests/support/test_support.h"

#include <QDate>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <random>

using namespace reptile;
using reference::Panel;

class TestScan : public QObject
{
    Q_OBJECT

    static QStringList groupsOf(const ScanResult& result)
    {
        QStringList groups;
        for (const ScanFinding& finding : result.findings)
            groups << describe(finding.complaint.where);
        return groups;
    }

    static Analysis byMonthAndShop(const QTemporaryDir& folder, const QByteArray& csv, const Metric& metric)
    {
        writeFileAtomically(folder.filePath("rows.csv"), csv);
        return {{{folder.filePath("rows.csv")}}, {{"time", {"month"}, true}, {"shop", {"shop"}}}, metric};
    }

private slots:
    void cleanDataSeldomHasAFinding()
    {
        int alarms = 0;
        for (unsigned seed = 1; seed <= 40; ++seed) {
            Panel panel({.rows = seed % 2 == 0 ? 1 : 12, .isSkewed = seed % 4 < 2}, seed);
            Analysis analysis = panel.analysis();
            analysis.metric.stat = seed % 3 == 0 ? Stat::Mean : Stat::Sum;
            alarms += Session().scan(analysis).findings.empty() ? 0 : 1;
        }
        COMPARE_NEAR(alarms, 0, 3);
    }

    void eachErrorIsReportedOnceAtItsOwnLevel()
    {
        Panel panel({}, 1);
        panel.shift(Panel::village(2, 3, 2008), 40);
        panel.shift([](const Panel::Report& report) { return report.district == 4 && report.year == 2003; },
                    -9);
        panel.shift(Panel::village(0, 1, 2009, 2012), -8);
        const ScanResult result = Session().scan(panel.analysis());
        QStringList groups = groupsOf(result);
        groups.sort();
        QCOMPARE(groups, (QStringList{"D0 › V0-1 › 2009", "D2 › V2-3 › 2008", "D4 › 2003"}));
        QCOMPARE(std::ranges::count(result.findings, "2009", &ScanFinding::since), 1);
    }

    void aPeriodWithTwiceTheRowsOfEveryGroupBlamesNone()
    {
        QByteArray csv = "month,shop\n";
        for (int month = 1; month <= 12; ++month)
            for (const QByteArray shop : {"a", "b", "c", "d", "e"})
                csv +=
                    (QDate(2024, month, 1).toString(Qt::ISODate).toUtf8() + ',' + shop + '\n')
                        .repeated((shop == "c" ? 15 : 5) * (month == 2 || month == 8 || month == 11 ? 2 : 1));
        const QTemporaryDir folder;
        const Analysis analysis = byMonthAndShop(folder, csv, {Stat::Count});
        Session session;
        QCOMPARE(groupsOf(session.scan(analysis)).filter(QRegularExpression("[a-e]")), QStringList());
        const Drill drill =
            session.explain(analysis, {{{"month", "2024-08-01"}}, analysis.metric}).drills.at(0);
        QCOMPARE(drill.verdict, Verdict::Widespread);
        COMPARE_NEAR(std::ranges::find(drill.groups, "c", &Finding::key)->estimate.expected, 30, 0.5);
    }

    void aLargeRecordIsNoErrorInAGroupThatHasHadSuchBefore()
    {
        const auto isBlamed = [](const QList<int>& earlierMonths) {
            std::mt19937 random(3);
            QByteArray csv = "month,shop,amount\n";
            for (int month = 1; month <= 12; ++month)
                for (const QByteArray shop : {"a", "b", "c", "d", "e", "f"}) {
                    const QByteArray keys =
                        QDate(2024, month, 1).toString(Qt::ISODate).toUtf8() + ',' + shop + ',';
                    const bool isDear = shop == "c" && earlierMonths.contains(month);
                    for (auto rows = 4 + random() % 8; rows > 0; --rows)
                        csv +=
                            keys + QByteArray::number(int(100 + random() % 100) * (isDear ? 50 : 1)) + '\n';
                    if (shop == "c" && month == 10)
                        csv += keys + "4000\n";
                }
            const QTemporaryDir folder;
            const Analysis analysis = byMonthAndShop(folder, csv, {Stat::Sum, "amount"});
            const Drill drill =
                Session()
                    .explain(analysis, {{{"month", "2024-10-01"}}, analysis.metric, Direction::TooHigh})
                    .drills.at(0);
            return std::ranges::find(drill.groups, "c", &Finding::key)->suspicious;
        };
        QVERIFY(isBlamed({}));
        QVERIFY(!isBlamed({2, 5, 7}));
    }

    void aFindingOpensAsAComplaint()
    {
        Panel panel({.rows = 1}, 2);
        panel.resize(Panel::village(1, 4, 2005), 0);
        Analysis analysis = panel.analysis();
        analysis.metric.stat = Stat::Sum;
        Session session;
        const ScanFinding finding = session.scan(analysis).findings.at(0);
        QCOMPARE(finding.kind, ErrorKind::Absent);
        QCOMPARE(finding.complaint.direction, Direction::TooLow);
        QCOMPARE(session.explain(analysis, finding.parentComplaint).drills.front().groups.front().where,
                 finding.complaint.where);
    }

    void chinaIsAmongTheFirstInRealShippingFigures()
    {
        SHARED_DATA_OR_SKIP(file, "field/coastal_shipping.csv");
        VERIFY_CONTAINS(groupsOf(Session().scan({{{file}}, {}, {Stat::Sum, "Value"}})).mid(0, 10).join('\n'),
                        "China");
    }

    void anInflatedCountyIsAmongTheFirstInRealVotes()
    {
        SHARED_DATA_OR_SKIP(file, "field/county_president.csv");
        const Analysis analysis{{{file}}, {}, {Stat::Sum, "candidatevotes"}, {{"state", "Arizona"}}};
        VERIFY_CONTAINS(groupsOf(Session().scan(analysis)).mid(0, 10).join('\n'),
                        QRegularExpression("Gila|Graham|Greenlee"));
    }
};

QTEST_GUILESS_MAIN(TestScan)
#include "tst_scan.moc"
