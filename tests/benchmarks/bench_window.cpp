// The longest stall of the event loop, and the time that Cancel takes, with 10 million rows in the window.

#include "tests/app/window_driver.h"
#include "tests/benchmarks/sales_file.h"
#include "tests/benchmarks/table.h"
#include "tests/benchmarks/timing.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QTimer>

using namespace reptile;
using namespace reptile::benchmark;
using reptile::testing::WindowDriver;

namespace
{

/// Runs the event loop until the window is idle or the time is up. Returns the longest wait for a timer.
double runEventLoop(MainWindow& window, QElapsedTimer sinceTick, qint64 mostMilliseconds = 600'000)
{
    const QDeadlineTimer deadline(mostMilliseconds);
    QEventLoop loop;
    QTimer ticks;
    qint64 longest = 0;
    int idleTicks = 0;
    QObject::connect(&ticks, &QTimer::timeout, [&] {
        longest = std::max(longest, sinceTick.nsecsElapsed());
        sinceTick.start();
        idleTicks = window.isBusy() ? 0 : idleTicks + 1;
        if (idleTicks > 3 || deadline.hasExpired())
            loop.quit();
    });
    ticks.setTimerType(Qt::PreciseTimer);
    ticks.start(1);
    loop.exec();
    return double(longest) / 1e9;
}

QElapsedTimer startedTimer()
{
    QElapsedTimer timer;
    timer.start();
    return timer;
}

void measureStalls(WindowDriver& user, const QString& file, const Complaint& complaint)
{
    const auto step = [&](const QString& name, const auto& act) {
        const QElapsedTimer timer = startedTimer();
        act();
        const double stall = runEventLoop(user.window(), timer);
        printRow({name, milliseconds(double(timer.nsecsElapsed()) / 1e9), milliseconds(stall)});
    };
    printHeader("Steps in the window", {"Step", "Time", "Longest stall"});
    step("Open", [&] { user.window().openFiles({file}); });
    step("Complain", [&] { user.workspace().setTrail({}, {complaint}); });
    const QStringList tabs{"Findings", "Why", "Time line", "Heatmap", "Scatter", "Records"};
    for (int tab = 1; tab < tabs.size(); ++tab)
        step(tabs[tab], [&] { user.showTab(Tab(tab)); });
    step("Drill down", [&] { user.trigger("drill"); });
    step("Scan", [&] { user.trigger("scan"); });
    step("Reload", [&] { user.trigger("reload"); });
}

/// Cancels at later and later moments, until the job is over before then.
void measureCancel(WindowDriver& user, const QString& name, const std::function<void()>& start)
{
    double slowest = 0;
    int tries = 0;
    for (qint64 delay = 20; delay < 20'000; delay += delay / 2, ++tries) {
        start();
        runEventLoop(user.window(), startedTimer(), delay);
        if (!user.window().isBusy())
            break;
        slowest = std::max(slowest, bestSeconds(1, [&] {
                               user.trigger("cancel");
                               runEventLoop(user.window(), startedTimer());
                           }));
    }
    printRow({name, QString::number(tries), milliseconds(slowest)});
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QTemporaryDir folder;
    testing::isolateUserData(folder);
    const QString file = folder.filePath("sales.csv");
    writeSales(file, 10'000'000);
    const Complaint complaint{{{"district", "District 7"}, {"date", "2023-06-15"}}, {Stat::Sum, "amount"}};

    WindowDriver user;
    user.setWaiting(false);
    measureStalls(user, file, complaint);

    const auto startAfresh = [&] {
        user.workspace().setTrail({}, {});
        user.showTab(Tab::Findings);
        user.trigger("reload");
    };
    const auto afterLoading = [&](const auto& act) {
        return [&, act] {
            startAfresh();
            runEventLoop(user.window(), startedTimer());
            act();
        };
    };
    printHeader("From Cancel until the worker is idle", {"Job", "Moments tried", "Slowest"});
    measureCancel(user, "Import", startAfresh);
    measureCancel(user, "Complaint", afterLoading([&] { user.workspace().setTrail({}, {complaint}); }));
    measureCancel(user, "Scan", afterLoading([&] { user.trigger("scan"); }));
    return 0;
}
