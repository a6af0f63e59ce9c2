// `explain` on two ClickHouse shards: the client's peak memory at three table sizes, and its time beside that
// of the same queries sent over a bare socket. Usage: bench_database [ROWS [RUNS]]

#include "engine/base/error.h"
#include "tests/benchmarks/timing.h"
#include "tests/servers/clickhouse_cluster.h"

#include <QCoreApplication>
#include <QJsonDocument>

#include <cstdio>

using namespace reptile;
using namespace reptile::testing;

namespace
{

/// 10 regions hold 100 districts and 2,000 shops, over 730 days. Shop 777 doubles its sales in June 2023.
void generateSales(const ClickHouseCluster& cluster, const QByteArray& table, qint64 rows)
{
    cluster.createDistributed(table, "region String, district String, shop String, date Date, sales Float64");
    for (const std::size_t shard : {0, 1}) {
        cluster.run("INSERT INTO " + table + "_part WITH number * 2 + " + QByteArray::number(int(shard)) +
                        R"( AS id,
                intHash64(id) % 2000 AS place, toDate('2022-01-01') + cityHash64(id, 1) % 730 AS day
            SELECT concat('R', toString(intDiv(place, 200))), concat('D', toString(intDiv(place, 20))),
                concat('S', toString(place)), day,
                (50 + place % 37 + toMonth(day) + cityHash64(id, 2) % 2000 / 100) * (1 + (place = 777 AND toYYYYMM(day) = 202306))
            FROM numbers()" +
                        QByteArray::number(rows / 2) + ')',
                    shard);
        // Merges in the background would disturb the timing.
        cluster.run("SYSTEM STOP MERGES", shard);
    }
}

struct ExplainRun {
    double seconds = 0;
    double peakMegabytes = 0;
    QString culprit;
    QByteArrayList queries;
};

ExplainRun runExplain(const ClickHouseCluster& cluster, const QString& table)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("REPTILE_DATABASE_PASSWORD", serverPassword);
    environment.insert("QT_LOGGING_RULES", "reptile.database.debug=true");
    environment.insert("QT_MESSAGE_PATTERN", "%{message}");
    environment.insert("QT_FORCE_STDERR_LOGGING", "1");
    QProcess program;
    program.setProcessEnvironment(environment);
    ExplainRun run;
    run.seconds = benchmark::bestSeconds(1, [&] {
        program.start("time", {"--format=%M", QCoreApplication::applicationDirPath() + "/reptile-cli",
                               "explain", "--database", cluster.address().toUrl(), "--table", table, "--stat",
                               "mean", "--where", "district=D38", "--where", "date.month=2023-06", "--too",
                               "high", "--json", "--quiet"});
        program.waitForFinished(-1);
    });
    const QByteArrayList lines = program.readAllStandardError().trimmed().split('\n');
    if (program.error() != QProcess::UnknownError || program.exitCode() != 0)
        throw Error("reptile-cli under GNU time failed: " + lines.join('\n'));
    run.peakMegabytes = lines.last().toDouble() / 1024;
    run.culprit =
        QJsonDocument::fromJson(program.readAllStandardOutput())["drills"][0]["groups"][0]["key"].toString();
    std::ranges::copy_if(lines, std::back_inserter(run.queries), [](const QByteArray& line) {
        // The question whether the table takes FINAL is refused at once.
        return line.startsWith("SELECT") && !line.contains(" FINAL LIMIT 1");
    });
    return run;
}

void measure(const ClickHouseCluster& cluster, qint64 rows, int runs)
{
    const QByteArray table = "sales" + QByteArray::number(rows);
    generateSales(cluster, table, rows);
    ExplainRun best;
    double alone = std::numeric_limits<double>::infinity();
    for (int round = 0; round < runs; ++round) {
        const ExplainRun run = runExplain(cluster, table);
        best = round == 0 || run.seconds < best.seconds ? run : best;
        alone = std::min(alone, benchmark::bestSeconds(1, [&] {
                             for (const QByteArray& query : run.queries)
                                 cluster.run(query);
                         }));
    }
    std::printf("%11lld %8d %10.2f %10.2f %6.2f %9.1f  %s\n", rows, int(best.queries.size()), best.seconds,
                alone, best.seconds / alone, best.peakMegabytes, qPrintable(best.culprit));
    std::fflush(stdout);
    if (best.culprit != "S777")
        throw Error("The planted error was not ranked first.");
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const qint64 rows = QCoreApplication::arguments().value(1, "100000000").toLongLong();
    const int runs = std::max(1, QCoreApplication::arguments().value(2, "2").toInt());
    try {
        if (const QString missing = missingServers(); !missing.isEmpty())
            throw Error(missing);
        const ClickHouseCluster cluster;
        std::printf("%11s %8s %10s %10s %6s %9s  %s\n", "rows", "queries", "explain s", "alone s", "ratio",
                    "peak MiB", "culprit");
        for (const qint64 size : {rows / 100, rows / 10, rows})
            measure(cluster, size, runs);
    } catch (const Error& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
