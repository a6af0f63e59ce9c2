#include "engine/cube/cube_tools.h"
#include "engine/project/session.h"
#include "tests/reference/orders.h"
#include "tests/support/test_support.h"

#include <random>

using namespace reptile;
using reference::Orders;

/// The kinds of error that bookkeeping leaves, each beside the honest data that looks most like it.
class TestBookkeeping : public QObject
{
    Q_OBJECT

    struct Month {
        QString shop;
        QDate date;
        double cash;
        double card;
        double takings;
        double visits;
    };
    using Ledger = std::vector<Month>;

    static constexpr unsigned trials = 15;

    static QString shopName(unsigned number)
    {
        std::mt19937 random(number);
        QString name;
        for (int letter = 0; letter < 7; ++letter)
            name += QChar(char16_t((letter == 0 ? u'A' : u'a') + random() % 26));
        return name;
    }

    static QDate month(int number) { return QDate(2020, 1, 1).addMonths(number); }

    /// Twenty shops over three years, whose takings follow their visits and are the sum of cash and card.
    static Ledger ledgerOf(unsigned seed)
    {
        std::mt19937 random(seed);
        std::lognormal_distribution<double> size(8, 0.8);
        std::lognormal_distribution<double> trade(0, 0.04);
        std::lognormal_distribution<double> noise(0, 0.02);
        Ledger ledger;
        for (unsigned shop = 0; shop < 20; ++shop) {
            const double usual = size(random);
            for (int number = 0; number < 36; ++number) {
                const double level = usual * trade(random);
                const double cash = std::round(level * noise(random));
                const double card = std::round(2 * level * noise(random));
                ledger.push_back({shopName(shop), month(number), cash, card, cash + card,
                                  std::round(level / 3 * noise(random))});
            }
        }
        return ledger;
    }

    static Month& entry(Ledger& ledger, std::size_t shop, std::size_t number)
    {
        return ledger[36 * shop + number];
    }

    static void scale(Month& row, double factor)
    {
        row.cash = std::round(factor * row.cash);
        row.card = std::round(factor * row.card);
        row.takings = row.cash + row.card;
    }

    Analysis analysisOf(const QString& text, const Metric& metric)
    {
        return {
            {{testing::writeFile(m_folder, QString("%1.csv").arg(++m_files), text.toUtf8())}}, {}, metric};
    }

    Analysis analysisOf(const Ledger& ledger, const QString& measure = "takings")
    {
        QString text = "shop,date,cash,card,takings,visits\n";
        for (const Month& row : ledger)
            text += QString("%1,%2,%3,%4,%5,%6\n")
                        .arg(row.shop, row.date.toString(Qt::ISODate))
                        .arg(row.cash)
                        .arg(row.card)
                        .arg(row.takings)
                        .arg(row.visits);
        return analysisOf(text, {Stat::Sum, measure});
    }

    /// One row a day for each of two stations.
    Analysis dailyValues(const std::function<QString(int day)>& fields, const QString& header,
                         const Metric& metric)
    {
        QString text = "station,date," + header + '\n';
        for (const char* station : {"North", "South"})
            for (int day = 0; day < 1096; ++day)
                text += QString("%1,%2,%3\n")
                            .arg(station, month(0).addDays(day).toString(Qt::ISODate), fields(day));
        return analysisOf(text, metric);
    }

    static ScanFinding firstOf(const Analysis& analysis) { return Session().scan(analysis).findings.at(0); }

    /// In how many of the trials a scan reports this kind.
    static int alarmsOf(ErrorKind kind, const std::function<Analysis(unsigned seed)>& analysis)
    {
        int alarms = 0;
        for (unsigned seed = 1; seed <= trials; ++seed)
            alarms +=
                std::ranges::count(Session().scan(analysis(seed)).findings, kind, &ScanFinding::kind) > 0 ? 1
                                                                                                          : 0;
        return alarms;
    }

    QTemporaryDir m_folder;
    int m_files = 0;

private slots:
    void aNewNameIsOneFindingWithBothNames()
    {
        Ledger ledger = ledgerOf(1);
        for (std::size_t number = 30; number < 36; ++number)
            entry(ledger, 4, number).shop += " Ltd";
        const ScanResult result = Session().scan(analysisOf(ledger));
        QCOMPARE(result.findings.size(), 1);
        const ScanFinding& finding = result.findings.front();
        QCOMPARE(finding.kind, ErrorKind::Renamed);
        QCOMPARE(finding.since, "2022-07-01");
        QCOMPARE(keyAt(finding.complaint.where, "shop"), shopName(4) + " Ltd");
        QCOMPARE(keyAt(finding.other, "shop"), shopName(4));
    }

    void shopsThatOpenAndCloseAreNotRenamed()
    {
        const auto analysis = [&](unsigned seed) {
            Ledger ledger = ledgerOf(seed);
            std::mt19937 random(seed);
            for (unsigned shop = 0; shop < 12; ++shop) {
                const QDate change = month(4 + int(random() % 28));
                std::erase_if(ledger, [&](const Month& row) {
                    return row.shop == shopName(shop) && (row.date < change) == (shop % 2 == 0);
                });
            }
            return analysisOf(ledger);
        };
        COMPARE_NEAR(alarmsOf(ErrorKind::Renamed, analysis), 0, 1);
    }

    void rowsThatMoveToAnotherLabelAreRenamedButATrendIsNot()
    {
        const auto weather = [&](unsigned seed, const std::function<double(int)>& fogShare) {
            std::mt19937 random(seed);
            std::uniform_real_distribution<double> draw;
            return dailyValues(
                [&](int day) {
                    return draw(random) < 0.5 ? "sun" : draw(random) < fogShare(day) ? "fog" : "rain";
                },
                "sky", {Stat::Count});
        };
        const ScanFinding finding = firstOf(weather(1, [](int day) { return day < 547 ? 0.1 : 0.9; }));
        QCOMPARE(finding.kind, ErrorKind::Renamed);
        QCOMPARE(finding.since, "2021-07");
        QCOMPARE(keyAt(finding.complaint.where, "sky"), "rain");
        QCOMPARE(keyAt(finding.other, "sky"), "fog");
        COMPARE_NEAR(
            alarmsOf(ErrorKind::Renamed,
                     [&](unsigned seed) { return weather(seed, [](int day) { return day / 1096.0; }); }),
            0, 1);
    }

    void aSwapIsOneFindingWithBothGroups()
    {
        Ledger ledger = ledgerOf(2);
        const auto byTakings = [](const Month& row) { return row.date == month(20) ? row.takings : 10000; };
        const auto [small, large] = std::ranges::minmax_element(ledger, {}, byTakings);
        std::swap(small->shop, large->shop);
        const ScanResult result = Session().scan(analysisOf(ledger));
        QCOMPARE(result.findings.size(), 1);
        QCOMPARE(result.findings.front().kind, ErrorKind::Swapped);
        VERIFY_CONTAINS(result.findings.front().sentence, small->shop);
        VERIFY_CONTAINS(result.findings.front().sentence, large->shop);
    }

    void aTurbulentMonthHasNoSwaps()
    {
        const auto analysis = [&](unsigned seed) {
            Ledger ledger = ledgerOf(seed);
            std::mt19937 random(seed);
            std::lognormal_distribution<double> shock(0, 0.6);
            for (std::size_t shop = 0; shop < 8; ++shop)
                scale(entry(ledger, shop, 14), shock(random));
            return analysisOf(ledger);
        };
        COMPARE_NEAR(alarmsOf(ErrorKind::Swapped, analysis), 0, 1);
    }

    void theOnlyNegativeCountIsImpossible()
    {
        Ledger ledger = ledgerOf(3);
        entry(ledger, 9, 9).visits = -400;
        const ScanResult result = Session().scan(analysisOf(ledger, "visits"));
        QCOMPARE(result.findings.size(), 1);
        QCOMPARE(result.findings.front().kind, ErrorKind::Impossible);
        QCOMPARE(keyAt(result.findings.front().complaint.where, "shop"), shopName(9));
        VERIFY_CONTAINS(result.findings.front().sentence, "-400 is the only negative one");
    }

    void refundsAndFrostAreNotImpossible()
    {
        const auto refunds = [&](unsigned seed) {
            m_orders = std::make_unique<Orders>(4000, seed);
            for (std::size_t line = seed; line < 4000; line += 83)
                m_orders->lines[line].units *= -1;
            return m_orders->analysis();
        };
        QCOMPARE(alarmsOf(ErrorKind::Impossible, refunds), 0);
        const auto frost = [&](unsigned seed) {
            std::mt19937 random(seed);
            std::normal_distribution<double> degrees(13, 4);
            return dailyValues([&](int) { return QString::number(degrees(random), 'f', 1); }, "degrees",
                               {Stat::Mean, "degrees"});
        };
        COMPARE_NEAR(alarmsOf(ErrorKind::Impossible, frost), 0, 1);
    }

    void aFillerIsImpossibleButAPriceOf999IsNot()
    {
        const auto readings = [&](unsigned seed,
                                  const std::function<unsigned(unsigned draw, int day)>& value) {
            std::mt19937 random(seed);
            return dailyValues([&](int day) { return QString::number(value(random() % 60, day)); }, "reading",
                               {Stat::Mean, "reading"});
        };
        const Analysis filled =
            readings(1, [](unsigned draw, int day) { return day == 400 ? 999 : 20 + draw; });
        const ScanFinding finding = firstOf(filled);
        QCOMPARE(finding.kind, ErrorKind::Impossible);
        VERIFY_CONTAINS(finding.sentence, "999 looks like a filler for a missing one. It is in 2 row");
        QCOMPARE(alarmsOf(ErrorKind::Impossible,
                          [&](unsigned seed) {
                              return readings(seed, [](unsigned draw, int) { return 99 + draw / 6 * 100; });
                          }),
                 0);
    }

    void aDefaultDateIsImpossibleButALongHistoryIsNot()
    {
        Ledger ledger = ledgerOf(4);
        for (std::size_t shop = 0; shop < 3; ++shop)
            ledger.push_back({shopName(unsigned(shop)), QDate(1899, 12, 30), 500, 700, 1200, 80});
        const ScanFinding finding = firstOf(analysisOf(ledger));
        QCOMPARE(finding.kind, ErrorKind::Impossible);
        VERIFY_CONTAINS(finding.sentence, "dated 1899-12-30");
        const auto history = [&](unsigned seed) {
            std::mt19937 random(seed);
            std::exponential_distribution<double> age(0.1);
            QString text = "year,kind,power\n";
            for (int plant = 0; plant < 500; ++plant)
                text += QString("%1,Kind %2,%3\n")
                            .arg(2020 - int(age(random)))
                            .arg(random() % 4)
                            .arg(10 + random() % 300);
            return analysisOf(text, {Stat::Sum, "power"});
        };
        COMPARE_NEAR(alarmsOf(ErrorKind::Impossible, history), 0, 1);
    }

    void aBrokenSumBlamesTheColumnThatIsWrong()
    {
        for (const auto& [name, column] : {std::pair("cash", &Month::cash), {"takings", &Month::takings}}) {
            Ledger ledger = ledgerOf(5);
            const double right = entry(ledger, 6, 11).*column;
            entry(ledger, 6, 11).*column = std::round(1.3 * right);
            const ScanResult result = Session().scanAllMeasures(analysisOf(ledger));
            QCOMPARE(result.findings.size(), 1);
            const ScanFinding& finding = result.findings.front();
            QCOMPARE(finding.kind, ErrorKind::Inconsistent);
            QCOMPARE(finding.complaint.metric.measure, name);
            QCOMPARE(finding.estimate.expected, right);
            VERIFY_CONTAINS(finding.sentence, "takings = cash + card");
            VERIFY_CONTAINS(finding.sentence, QString("line %1.").arg(6 * 36 + 11 + 2));
        }
    }

    void aBrokenProductIsFoundButRoundingIsNot()
    {
        const auto bills = [&](unsigned seed, int wrongDay) {
            std::mt19937 random(seed);
            std::uniform_real_distribution<double> draw(1, 3);
            const auto fields = [&](int day) {
                const double litres = 20 * draw(random);
                const double rate = draw(random);
                return QString("%1,%2,%3")
                    .arg(litres, 0, 'f', 1)
                    .arg(rate, 0, 'f', 2)
                    .arg(litres * rate * (day == wrongDay ? 4 : 1), 0, 'f', 2);
            };
            return dailyValues(fields, "litres,rate,bill", {Stat::Sum, "bill"});
        };
        const ScanFinding finding = firstOf(bills(1, 70));
        QCOMPARE(finding.kind, ErrorKind::Inconsistent);
        VERIFY_CONTAINS(finding.sentence, "bill = litres × rate");
        QCOMPARE(alarmsOf(ErrorKind::Inconsistent, [&](unsigned seed) { return bills(seed, -1); }), 0);
    }

    void copiesAreFoundWithinTheNoiseButChanceRepeatsAreNot()
    {
        Orders orders(3000, 6);
        const std::vector<Orders::Line> once = orders.lines;
        std::ranges::copy_if(once, std::back_inserter(orders.lines), [](const Orders::Line& line) {
            return line.day >= QDate(2021, 5, 3) && line.day <= QDate(2021, 5, 7);
        });
        const ScanFinding finding = firstOf(orders.analysis());
        QCOMPARE(finding.kind, ErrorKind::RowsDuplicated);
        VERIFY_CONTAINS(finding.sentence, QString("make up %1 of").arg(orders.lines.size() - once.size()));
        VERIFY_CONTAINS(finding.sentence, "The first is on line 3002");
        const auto crowded = [&](unsigned seed) {
            m_orders = std::make_unique<Orders>(6000, seed);
            for (Orders::Line& line : m_orders->lines)
                line = {line.day, line.town % 4, line.article % 2, line.units,
                        line.article % 2 == 0 ? 2.5 : 4};
            return m_orders->analysis();
        };
        COMPARE_NEAR(alarmsOf(ErrorKind::RowsDuplicated, crowded), 0, 1);
    }

    void aRelatedMeasureThatMovedAlongMakesAChangeLikelierReal()
    {
        Ledger ledger = ledgerOf(7);
        const auto withoutParts = [&] {
            QString text = "shop,date,takings,visits\n";
            for (const Month& row : ledger)
                text += QString("%1,%2,%3,%4\n")
                            .arg(row.shop, row.date.toString(Qt::ISODate))
                            .arg(row.takings)
                            .arg(row.visits);
            return analysisOf(text, {Stat::Sum, "takings"});
        };
        scale(entry(ledger, 2, 17), 3);
        const ScanFinding alone = firstOf(withoutParts());
        VERIFY_CONTAINS(alone.sentence, "visits, which usually moves with it, did not");
        entry(ledger, 2, 17).visits *= 3;
        const ScanFinding together = firstOf(withoutParts());
        VERIFY_CONTAINS(together.sentence, "visits moved along");
        QVERIFY(together.score < alone.score);
    }

    void anErrorInSeveralMeasuresIsOneFinding()
    {
        Ledger ledger = ledgerOf(8);
        scale(entry(ledger, 12, 5), 10);
        const ScanResult result = Session().scanAllMeasures(analysisOf(ledger));
        QCOMPARE(result.findings.size(), 1);
        QCOMPARE(result.findings.front().otherMeasures.size(), 2);
        QVERIFY(!result.findings.front().sentence.contains("moved along"));
    }

private:
    std::unique_ptr<Orders> m_orders;
};

QTEST_GUILESS_MAIN(TestBookkeeping)
#include "tst_bookkeeping.moc"
