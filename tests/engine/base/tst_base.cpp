#include "engine/base/job.h"
#include "engine/base/number_format.h"
#include "engine/base/order_statistics.h"
#include "engine/base/parallel.h"
#include "tests/support/test_support.h"

#include <random>

using namespace reptile;

class TestBase : public QObject
{
    Q_OBJECT

private slots:
    void everyTaskRunsOnceEvenWhenNested()
    {
        std::vector<int> visits(900);
        parallelFor(
            30, [&](size_t outer) { parallelFor(30, [&](size_t inner) { ++visits[outer * 30 + inner]; }); });
        QCOMPARE(visits, std::vector<int>(900, 1));
    }

    void anErrorInATaskReachesTheCaller()
    {
        const auto failing = [](size_t task) {
            if (task == 7)
                throw Error("task seven");
        };
        QCOMPARE(testing::errorOf([&] { parallelFor(20, failing); }), "task seven");
    }

    void cancellingACopyStopsTheJob()
    {
        const Job job;
        job.checkpoint();
        Job(job).cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, job.checkpoint());
    }

    void quantilesAreThoseOfSortedValues()
    {
        std::mt19937 random(1);
        for (int trial = 0; trial < 600; ++trial) {
            std::vector<double> values(1 + random() % 400);
            const unsigned distinct = std::array{1U, 2U, 7U, 100000U}[trial % 4];
            std::ranges::generate(values, [&] { return double(random() % distinct); });
            std::vector<double> sorted = values;
            std::ranges::sort(sorted);
            if (trial % 3 == 0)
                values.assign(sorted.rbegin(), sorted.rend());
            const double position = double(random() % (2 * values.size() - 1)) / 2;
            const double expected = (sorted[size_t(position)] + sorted[size_t(std::ceil(position))]) / 2;
            COMPARE_NEAR(quantile(values, position / std::max(1.0, double(values.size()) - 1)), expected,
                         1e-6);
            std::ranges::sort(values);
            QCOMPARE(values, sorted);
        }
    }

    void numbersFollowTheLocale()
    {
        QLocale::setDefault(QLocale(QLocale::English));
        QCOMPARE(formatNumber(1234567.8), "1,234,568");
        QCOMPARE(formatNumber(7.8312), "7.83");
        QCOMPARE(formatNumber(0.0012345), "0.00123");
        QCOMPARE(formatNumber(-0.0), "0");
        QCOMPARE(formatNumber(1e15), "1,000,000,000,000,000");
        QCOMPARE(formatNumber(-1.256e21).simplified(), "-1.26 × 10²¹");
        QCOMPARE(formatNumber(2e-9).simplified(), "2 × 10⁻⁹");
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(formatNumber(12.5), "12,5");
    }
};

QTEST_GUILESS_MAIN(TestBase)
#include "tst_base.moc"
