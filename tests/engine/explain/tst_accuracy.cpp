#include "engine/cube/cube_tools.h"
#include "engine/project/session.h"
#include "tests/reference/orders.h"
#include "tests/reference/panel.h"
#include "tests/support/test_support.h"

#include <random>

using namespace reptile;
using reference::Orders;
using reference::Panel;

#define VERIFY_AT_LEAST(actual, floor) QVERIFY2((actual) >= (floor), qPrintable(QString::number(actual)))

/// Floors on generated data with fixed seeds. They lie a little below what is measured, so that only a real
/// loss of accuracy fails them.
class TestAccuracy : public QObject
{
    Q_OBJECT

    static constexpr unsigned trials = 12;

    static const Finding& culpritOf(const std::vector<Explanation>& steps)
    {
        return steps.back().drills.front().groups.front();
    }

    static std::vector<Explanation> followed(const Analysis& analysis, const GroupKey& where,
                                             Direction direction)
    {
        return Session().follow(analysis, {where, analysis.metric, direction}, {.looksFurther = true});
    }

    /// Multiplies the prices of a pocket that has several lines, and returns it with their number.
    static std::pair<GroupKey, double> spoilPocket(Orders& orders, unsigned seed)
    {
        constexpr double fewestLines = 8;
        for (std::size_t place = 397UL * seed;; place += 101) {
            const Orders::Line chosen = orders.lines[place % orders.lines.size()];
            const auto isInside = [&](const Orders::Line& line) {
                return line.town == chosen.town && line.range() == chosen.range() &&
                       Orders::pocketOf(line) == Orders::pocketOf(chosen);
            };
            const auto count = double(std::ranges::count_if(orders.lines, isInside));
            if (count < fewestLines)
                continue;
            for (Orders::Line& line : orders.lines)
                line.price *= isInside(line) ? 10 : 1;
            return {Orders::pocketOf(chosen), count};
        }
    }

    /// Votes by town and candidate, where each candidate runs once and towns differ a hundredfold.
    QString writeElections(unsigned seed, const std::function<double(int, int)>& factorOf) const
    {
        std::mt19937 random(seed);
        std::lognormal_distribution<double> size(8, 1.5);
        std::lognormal_distribution<double> noise(0, 0.05);
        QByteArray text = "year,town,party,candidate,votes\n";
        for (int town = 0; town < 40; ++town) {
            const double voters = size(random);
            for (int candidate = 0; candidate < 12; ++candidate) {
                const double votes = voters / (1 + candidate % 3) * noise(random) * factorOf(town, candidate);
                if (votes > 0)
                    text += QString("%1,Town %2,Party %3,Candidate %4,%5\n")
                                .arg(2000 + candidate / 3 * 4)
                                .arg(town)
                                .arg(candidate % 3)
                                .arg(candidate)
                                .arg(std::lround(votes))
                                .toUtf8();
            }
        }
        return testing::writeFile(m_folder, QString("elections-%1.csv").arg(seed), text);
    }

    QTemporaryDir m_folder;

private slots:
    void cleanOrdersAreQuiet()
    {
        int quietScans = 0;
        int quietComplaints = 0;
        for (unsigned seed = 1; seed <= trials; ++seed) {
            Orders orders(9000, seed);
            const Analysis analysis = orders.analysis();
            Session session;
            quietScans += session.scan(analysis).findings.empty() ? 1 : 0;
            const Complaint complaint{{{"day.month", QString("2022-%1").arg(seed, 2, 10, QChar('0'))}},
                                      analysis.metric,
                                      seed % 2 == 0 ? Direction::TooHigh : Direction::TooLow};
            quietComplaints +=
                session.explain(analysis, complaint).drills.front().verdict != Verdict::Culprit ? 1 : 0;
        }
        VERIFY_AT_LEAST(quietScans, 10);
        VERIFY_AT_LEAST(quietComplaints, 10);
    }

    void aWrongPriceListIsNamedByTownRangeAndMonth()
    {
        int exact = 0;
        int first = 0;
        int blamesPrice = 0;
        for (unsigned seed = 1; seed <= trials; ++seed) {
            Orders orders(9000, seed);
            const auto [pocket, lines] = spoilPocket(orders, seed);
            const Analysis analysis = orders.analysis();
            const Finding culprit = culpritOf(followed(analysis, {pocket.back()}, Direction::TooHigh));
            exact += contains(pocket, culprit.where) && culprit.statistics.rows == lines ? 1 : 0;
            blamesPrice +=
                culprit.why->columns.size() == 1 && culprit.why->columns.front().name == "price" ? 1 : 0;
            const std::vector<ScanFinding> findings = Session().scan(analysis).findings;
            first += !findings.empty() && contains(pocket, findings.front().complaint.where) ? 1 : 0;
        }
        VERIFY_AT_LEAST(exact, 10);
        VERIFY_AT_LEAST(first, 10);
        VERIFY_AT_LEAST(blamesPrice, 10);
    }

    void aTripledVillageIsFoundAmongUnequalOnes()
    {
        int found = 0;
        int first = 0;
        for (unsigned seed = 1; seed <= trials; ++seed) {
            Panel panel({.rows = 1, .isSkewed = true}, seed);
            const int village = int(seed) % 10;
            panel.scale(Panel::village(2, village, 2006), 3);
            Analysis analysis = panel.analysis();
            analysis.metric.stat = Stat::Sum;
            const GroupKey wrong{{"village", QString("V2-%1").arg(village)}, {"year", "2006"}};
            found += contains(wrong, culpritOf(followed(analysis, {wrong.back()}, Direction::TooHigh)).where)
                         ? 1
                         : 0;
            const std::vector<ScanFinding> findings = Session().scan(analysis).findings;
            first += !findings.empty() && contains(wrong, findings.front().complaint.where) ? 1 : 0;
        }
        VERIFY_AT_LEAST(found, 10);
        VERIFY_AT_LEAST(first, 10);
    }

    void beingLargeIsNoErrorForAKeyThatOccursOnce()
    {
        int quiet = 0;
        for (unsigned seed = 1; seed <= trials; ++seed)
            quiet += Session().scan({{{writeElections(seed, [](int, int) { return 1; })}}}).findings.empty()
                         ? 1
                         : 0;
        VERIFY_AT_LEAST(quiet, 10);
    }

    void aKeyThatOccursOnceIsJudgedByItsMargins()
    {
        for (const double factor : {0.0, 0.3}) {
            const Analysis analysis{
                {{writeElections(
                    1, [&](int town, int candidate) { return town == 7 && candidate == 4 ? factor : 1; })}},
                {},
                {Stat::Sum, "votes"}};
            const Finding culprit = culpritOf(
                followed(analysis, {{"year", "2004"}, {"candidate", "Candidate 4"}}, Direction::TooLow));
            QVERIFY(culprit.suspicious);
            QCOMPARE(culprit.key, "Town 7");
        }
    }

    void aLastMonthThatIsCutOffIsNoError()
    {
        Orders orders(9000, 3);
        std::erase_if(orders.lines, [](const Orders::Line& line) { return line.day > QDate(2022, 11, 6); });
        const ScanResult result = Session().scan(orders.analysis());
        QCOMPARE(result.findings.size(), 0);
        QVERIFY(std::ranges::any_of(result.notes,
                                    [](const Note& note) { return note.message.contains("2022-11"); }));
    }

    void aWholeMonthThatIsAbsentIsFound()
    {
        Orders orders(9000, 4);
        std::erase_if(orders.lines,
                      [](const Orders::Line& line) { return line.day.toString("yyyy-MM") == "2021-08"; });
        const ScanFinding finding = Session().scan(orders.analysis()).findings.at(0);
        QCOMPARE(describe(finding.complaint.where), "2021-08");
        QCOMPARE(finding.kind, ErrorKind::Absent);
    }
};

QTEST_GUILESS_MAIN(TestAccuracy)
#include "tst_accuracy.moc"
