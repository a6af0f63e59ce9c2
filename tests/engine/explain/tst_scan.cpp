#include "engine/project/session.h"
#include "tests/reference/panel.h"
#include "tests/support/test_support.h"

#include <QRegularExpression>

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
