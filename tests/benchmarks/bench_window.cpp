// Uses a real window on a large generated table. It reports the longest time for which each step keeps the
// event loop from running, and how long Cancel takes to bring each kind of job to rest.
// Usage: bench_window [ROWS]
#include "engine/project/export.h"
#include "tests/app/window_driver.h"
#include "tests/support/map_files.h"
#include "widgets/charts/map_chart.h"
#include "widgets/views/findings_view.h"
#include "widgets/views/map_view.h"

#include <QTest>
#include <QtWidgets>

#include <cstdio>
#include <ctime>
#include <random>

using namespace reptile;
using namespace reptile::testing;

namespace
{

constexpr double longestAllowedStallMs = 100;
constexpr double longestAllowedCancelMs = 250;
constexpr int shopCount = 3000;
constexpr int dayCount = 365;

/// 3,000 shops in 12 regions, by day and product, in no order. Like the map, it is flushed to the disk, whose
/// catching up would otherwise be timed too.
void writeShopSales(const QString& path, qint64 rows)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw std::runtime_error("Cannot write " + path.toStdString());
    std::vector<QByteArray> days;
    for (int day = 0; day < dayCount; ++day)
        days.push_back(QDate(2023, 1, 1).addDays(day).toString(Qt::ISODate).toUtf8());
    std::mt19937 random(1);
    file.write("region,shop,date,product,sales\n");
    for (qint64 row = 0; row < rows; ++row) {
        const auto shop = int(random() % shopCount);
        const auto day = int(random() % dayCount);
        const auto product = int(random() % 20);
        const int cents = 2000 + 10 * (shop % 97) + 100 * (day % 7) + 50 * product + int(random() % 1000);
        std::array<char, 64> line{};
        const int length = std::snprintf(line.data(), line.size(), "R%d,S%d,%s,P%d,%d.%02d\n", shop % 12,
                                         shop, days[day].constData(), product, cents / 100, cents % 100);
        file.write(line.data(), length);
    }
    if (!file.commit())
        throw std::runtime_error("Cannot write " + path.toStdString());
}

/// An area of 400 corners for each shop, as in a detailed file of counties.
void writeShopMap(const QString& path)
{
    QJsonArray features;
    for (int shop = 0; shop < shopCount; ++shop)
        features.append(squareFeature(shop % 75, shop / 75, {{"name", QString("S%1").arg(shop)}}, 100));
    writeFileAtomically(path, featureCollection(features));
}

/// Unlike the clock on the wall, this does not run on while other programs have the processor.
double ownProcessorMs()
{
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return 1e3 * double(time.tv_sec) + double(time.tv_nsec) / 1e6;
}

class Stopwatch
{
public:
    explicit Stopwatch(WindowDriver& user) : m_user(user) {}

    void step(const char* name, const std::function<void()>& act)
    {
        m_stallMs = m_workMs = 0;
        const double milliseconds = untilIdle(act);
        m_worstStallMs = std::max(m_worstStallMs, m_stallMs);
        std::printf("| %s | %.2f | %.0f | %.0f |\n", name, milliseconds / 1000, m_stallMs, m_workMs);
        std::fflush(stdout);
    }

    /// Starts the job again and again, and cancels it ever later, until it ends by itself.
    void cancel(const char* name, const std::function<void()>& start)
    {
        double worstMs = 0;
        int trials = 0;
        for (int delayMs = 10; delayMs < 30'000; delayMs += delayMs / 2) {
            untilIdle(start, delayMs);
            if (!m_user.window().isBusy())
                break;
            worstMs = std::max(worstMs, untilIdle([this] { m_user.find<QAction>("cancel").trigger(); }));
            ++trials;
        }
        m_worstCancelMs = std::max(m_worstCancelMs, worstMs);
        std::printf("| %s | %d | %.0f |\n", name, trials, worstMs);
        std::fflush(stdout);
    }

    bool report() const
    {
        std::printf("\nLongest stall: %.0f ms (limit %.0f). Slowest Cancel: %.0f ms (limit %.0f).\n",
                    m_worstStallMs, longestAllowedStallMs, m_worstCancelMs, longestAllowedCancelMs);
        return m_worstStallMs <= longestAllowedStallMs && m_worstCancelMs <= longestAllowedCancelMs;
    }

private:
    /// Acts inside an event loop, whose turns a 1 ms timer counts. Returns when the window was last busy.
    double untilIdle(const std::function<void()>& act, int limitMs = INT_MAX)
    {
        constexpr double quietMs = 100;
        QEventLoop loop;
        QElapsedTimer clock;
        double lastTurn = 0;
        double lastWork = ownProcessorMs();
        double idleSince = -1;
        QTimer beat;
        beat.setTimerType(Qt::PreciseTimer);
        QObject::connect(&beat, &QTimer::timeout, &loop, [&] {
            const double now = double(clock.nsecsElapsed()) / 1e6;
            m_stallMs = std::max(m_stallMs, now - std::exchange(lastTurn, now));
            const double work = ownProcessorMs();
            m_workMs = std::max(m_workMs, work - std::exchange(lastWork, work));
            idleSince = m_user.window().isBusy() ? -1 : idleSince < 0 ? now : idleSince;
            if (idleSince < 0 ? now > limitMs : now > idleSince + quietMs)
                loop.quit();
        });
        clock.start();
        act();
        beat.start(1);
        loop.exec();
        return idleSince;
    }

    WindowDriver& m_user;
    double m_stallMs = 0;
    double m_workMs = 0;
    double m_worstStallMs = 0;
    double m_worstCancelMs = 0;
};

void edit(WindowDriver& user, const std::function<void(Analysis&)>& change)
{
    user.window().document().edit({}, change);
}

void timeMap(Stopwatch& watch, WindowDriver& user, const QTemporaryDir& folder)
{
    MapChart* map = user.page().map->chart;
    watch.step("Drop a map of 3,000 areas",
               [&] { user.drop(user.window(), {folder.filePath("shops.geojson")}); });
    watch.step("Zoom the map", [&] { QTest::keyClick(map, Qt::Key_Plus); });
    QTest::mousePress(map, Qt::LeftButton, {}, map->rect().center());
    watch.step("Pan the map", [&] { QTest::mouseMove(map, map->rect().center() + QPoint(15, 10)); });
    QTest::mouseRelease(map, Qt::LeftButton);
    watch.step("Back to the details", [&] { user.showTab(Tab::Records); });
}

void timeSteps(Stopwatch& watch, WindowDriver& user, const QTemporaryDir& folder)
{
    const auto exportTo = [&](const char* action, const char* name, const char* file) {
        const bool hasPreview = QByteArray(action) == "exportReport";
        if (hasPreview)
            watch.step("Preview the report", [&] { user.trigger(action); });
        watch.step("Open the file dialog", [&] { hasPreview ? user.click("Save…") : user.trigger(action); });
        watch.step(name, [&] { user.choosePath(folder.filePath(file)); });
    };
    std::printf(
        "| Step | Seconds in the background | Longest stall, ms | Longest turn in processor time, ms |\n|---|---|---|---|\n");
    watch.step("Drop the file", [&] { user.drop(user.window(), {folder.filePath("sales.csv")}); });
    watch.step("Choose the mean", [&] { user.choose("stat", "Mean"); });
    watch.step("Scan", [&] { user.trigger("scan"); });
    watch.step("Make the 3,000 shops one level", [&] {
        edit(user, [](Analysis& analysis) {
            analysis.hierarchies = {{"shop", {"shop"}}, {"date", {"date"}, true}, {"product", {"product"}}};
        });
    });
    watch.step("Select a day", [&] { user.workspace().select({{"date", "2023-06-15"}}, "date"); });
    watch.step("Complain", [&] { user.trigger("tooLow"); });
    watch.step("Rank 3,000 shops", [&] { user.workspace().splitBy("shop"); });
    watch.step("Select the last of them",
               [&] { user.workspace().select(GroupKey(user.page().findings->model().groupAt(2000))); });
    watch.step("Why", [&] { user.showTab(Tab::Why); });
    watch.step("Time line", [&] { user.showTab(Tab::Timeline); });
    watch.step("Heatmap", [&] { user.showTab(Tab::Heatmap); });
    watch.step("Scatter", [&] { user.showTab(Tab::Scatter); });
    watch.step("Records", [&] { user.showTab(Tab::Records); });
    watch.step("Path", [&] { user.showTab(Tab::Path); });
    timeMap(watch, user, folder);
    watch.step("What if repaired", [&] { user.trigger("repair"); });
    watch.step("Undo", [&] { user.trigger("undo"); });
    watch.step("Search the tree", [&] { user.find<QLineEdit>("treeSearch").setText("S1"); });
    watch.step("Clear the search", [&] { user.find<QLineEdit>("treeSearch").clear(); });
    watch.step("Resize the window", [&] { user.window().resize(1920, 1080); });
    exportTo("exportReport", "Export a PDF", "report.pdf");
    exportTo("exportReport", "Export a web page", "report.html");
    exportTo("save", "Save", "sales.reptile");
}

void timeCancelling(Stopwatch& watch, WindowDriver& user, const QTemporaryDir& folder)
{
    // Each start has a filter of its own, so that it finds nothing in the cache.
    int starts = 0;
    const auto afresh = [&] {
        edit(user, [&](Analysis& analysis) {
            analysis.filters = {{"shop", QString("S%1").arg(++starts), true}};
        });
    };
    std::printf("\n| Cancelled job | Trials | Slowest Cancel, ms |\n|---|---|---|\n");
    watch.cancel("Explain", afresh);
    user.showTab(Tab::Heatmap);
    watch.cancel("Explain, with the heatmap", afresh);
    user.trigger("scan");
    watch.cancel("Explain, with a scan", afresh);
    user.showTab(Tab::Records);
    user.trigger("clearComplaint");
    user.workspace().enter({});
    user.settle();
    watch.cancel("Export all records", [&] {
        user.trigger("exportRecords");
        user.choosePath(folder.filePath("records.csv"));
    });
    watch.cancel("Import", [&] { user.trigger("reload"); });
}

} // namespace

int main(int argc, char* argv[])
try {
    const QApplication application(argc, argv);
    const qint64 rows = QApplication::arguments().value(1, "10000000").toLongLong();
    const QTemporaryDir folder;
    isolateUserData(folder);
    writeShopSales(folder.filePath("sales.csv"), rows);
    writeShopMap(folder.filePath("shops.geojson"));
    std::printf("%lld rows\n\n", rows);

    WindowDriver user;
    user.setWaiting(false);
    Stopwatch watch(user);
    timeSteps(watch, user, folder);
    timeCancelling(watch, user, folder);
    return watch.report() ? 0 : 1;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
