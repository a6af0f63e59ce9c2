#include "engine/base/parallel.h"
#include "engine/project/session.h"
#include "tests/reference/panel.h"
#include "tests/support/test_support.h"

#include <QScopeGuard>

using namespace reptile;
using namespace reptile::reference;

namespace
{

bool hasNote(const Explanation& explanation, const QString& kind)
{
    return std::ranges::count(explanation.notes, kind, &Note::kind) > 0;
}

void appendExactly(const Estimate& estimate, QStringList& lines)
{
    for (const double value : {estimate.expected, estimate.low, estimate.high})
        lines << QString::number(value, 'g', 17);
}

} // namespace

/// Drills that are large enough for several threads, and for learning from a part of the rows.
class TestLargeDrills : public QObject
{
    Q_OBJECT

    Analysis m_analysis;
    Panel m_panel{{.districts = 120, .villages = 40, .years = 20, .rows = 1}, 1};

    Explanation explainDistrict(int district, const Analysis& analysis) const
    {
        return Session().explain(analysis,
                                 {Panel::where(district, 2010), analysis.metric, Direction::TooHigh});
    }

private slots:
    void initTestCase()
    {
        m_panel.scale(Panel::village(77, 3, 2010), 3);
        m_analysis = m_panel.analysis();
    }

    void aSampleOfTheOtherGroupsTeachesAsMuchAsAll()
    {
        const Explanation sampled = explainDistrict(77, m_analysis);
        QVERIFY(hasNote(sampled, "training-sample"));
        const Drill& drill = sampled.drills.front();
        QCOMPARE(drill.groups.size(), 40U);
        QVERIFY(drill.models.front().groups < 120 * 40 * 20 / 2);
        QCOMPARE(drill.set, QStringList{"V77-3"});

        // A scan learns from all groups.
        const ScanResult scanned = Session().scan(m_analysis);
        VERIFY_CONTAINS(scanned.findings.front().sentence, "V77-3");
        const Estimate& whole = scanned.findings.front().estimate;
        const Estimate& part = drill.groups.front().estimate;
        const double width = whole.high - whole.low;
        COMPARE_NEAR(part.expected, whole.expected, width / 10);
        COMPARE_NEAR(part.high - part.low, width, width / 5);
        QCOMPARE(explainDistrict(12, m_analysis).drills.front().verdict, Verdict::NothingFound);
    }

    void aSampleKeepsToTheFilters()
    {
        Analysis analysis = m_analysis;
        for (int district = 20; district < 120; ++district)
            analysis.filters.push_back({"district", QString("D%1").arg(district)});
        const Explanation explanation = explainDistrict(77, analysis);
        QVERIFY(hasNote(explanation, "training-sample"));
        QVERIFY(explanation.drills.front().models.front().groups < 100 * 40 * 20 / 2);
    }

    void anAddedFeatureIsLearntFromAllGroups()
    {
        Analysis analysis = m_analysis;
        analysis.auxiliaries = {m_panel.rainfall()};
        QCOMPARE(explainDistrict(77, analysis).drills.front().models.front().groups, 120 * 40 * 20);
    }

    void answersDoNotDependOnTheThreadCount()
    {
        const auto restore = qScopeGuard([threads = threadCount()] { setThreadCount(threads); });
        const auto answersWith = [&](int threads) {
            setThreadCount(threads);
            QStringList lines;
            const Explanation explanation = explainDistrict(77, m_analysis);
            for (const Finding& group : explanation.drills.front().groups)
                appendExactly(group.estimate, lines << group.sentence);
            const ScanResult scanned = Session().scan(m_analysis);
            for (const auto& finding : scanned.findings)
                appendExactly(finding.estimate, lines << finding.sentence);
            return lines;
        };
        const QStringList alone = answersWith(1);
        QVERIFY(alone.size() > 4 * 40);
        QCOMPARE(answersWith(2), alone);
        QCOMPARE(answersWith(7), alone);
    }
};

QTEST_GUILESS_MAIN(TestLargeDrills)
#include "tst_large_drills.moc"
