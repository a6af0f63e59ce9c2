// Opens a large sales file with reptile-cli, and with R's data.table, both on two threads.

#include "tests/benchmarks/sales_file.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <cmath>
#include <cstdio>

namespace
{

constexpr int importRuns = 3;
constexpr double bytesPerMegabyte = 1e6;

struct Measured {
    double seconds = INFINITY;
    double megabytes = 0;
    QByteArray output;

    void keepFastest(const Measured& other) { *this = other.seconds < seconds ? other : *this; }
};

Measured measureProcess(const QStringList& command)
{
    QProcess process;
    QElapsedTimer timer;
    timer.start();
    process.start("/usr/bin/time", QStringList{"-f", "%M"} + command);
    process.waitForFinished(-1);
    const double seconds = double(timer.nsecsElapsed()) / 1e9;
    const QByteArray messages = process.readAllStandardError().trimmed();
    if (process.error() != QProcess::UnknownError || process.exitCode() != 0)
        qFatal("%s failed: %s", qPrintable(command.first()), messages.constData());
    return {seconds, messages.split('\n').last().toDouble() * 1024 / bytesPerMegabyte,
            process.readAllStandardOutput()};
}

Measured measureReptile(const QStringList& arguments)
{
    return measureProcess(QStringList{QCoreApplication::applicationDirPath() + "/reptile-cli"} + arguments +
                          QStringList{"--measure", "amount", "--stat", "sum", "--threads", "2", "--json"});
}

/// R's own start is not counted. The output is the sum of the groups' standard deviations.
Measured measureDataTable(const QString& path, const QString& levels)
{
    const QString script =
        "library(data.table); setDTthreads(2); start <- proc.time();"
        "g <- fread(commandArgs(TRUE))[, .(.N, sum(amount), mean(amount), s = sd(amount)), by = .(" +
        levels + ")]; cat((proc.time() - start)[[3]], format(sum(g$s), digits = 15))";
    Measured measured = measureProcess({"Rscript", "-e", script, path});
    const QByteArrayList words = measured.output.split(' ');
    return {words.first().toDouble(), measured.megabytes, words.last()};
}

void checkAgreement(const Measured& view, const Measured& peer)
{
    double sum = 0;
    for (const auto& group : QJsonDocument::fromJson(view.output)["groups"].toArray())
        sum += group.toObject().value("std").toDouble();
    if (!(std::abs(sum / peer.output.toDouble() - 1) < 1e-9))
        qFatal("The results differ: %.12g and %s", sum, peer.output.constData());
}

void printComparison(int rows, double megabytes, const char* task, const Measured& ours, const Measured& peer)
{
    std::printf("| %d M | %.0f MB | %s | %.2f s | %.0f MB | %.2f s | %.0f MB | %.1f× |\n", rows / 1'000'000,
                megabytes, task, ours.seconds, ours.megabytes, peer.seconds, peer.megabytes,
                peer.seconds / ours.seconds);
    std::fflush(stdout);
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    const QString path = folder.filePath("sales.csv");
    std::printf(
        "| Rows | File | Task | Reptile | Peak | data.table | Peak | Speed-up |\n|---|---|---|---|---|---|---|---|\n");
    for (const int rows : {1'000'000, 3'000'000, 10'000'000}) {
        const double megabytes = reptile::benchmark::writeSales(path, rows);
        Measured view;
        Measured peerView;
        Measured explain;
        Measured peerCube;
        Measured scan;
        for (int run = 0; run < importRuns; ++run) {
            view.keepFastest(measureReptile({"view", path, "--by", "region,district,store"}));
            peerView.keepFastest(measureDataTable(path, "region, district, store"));
            explain.keepFastest(
                measureReptile({"explain", path, "--where", "region=North", "--where", "district=District 7",
                                "--where", "date=2023-06-15", "--too", "high", "--drill", "region"}));
            peerCube.keepFastest(measureDataTable(path, "store, date"));
            if (rows == 1'000'000)
                scan.keepFastest(measureReptile({"scan", path}));
        }
        checkAgreement(view, peerView);
        printComparison(rows, megabytes, "view by store", view, peerView);
        printComparison(rows, megabytes, "explain; group by store and date", explain, peerCube);
        if (rows == 1'000'000)
            printComparison(rows, megabytes, "scan; the same", scan, peerCube);
    }
    return 0;
}
