// Whole explanations on loaded data: against the dense path, between drills, by size and by method.

#include "engine/base/parallel.h"
#include "engine/cube/table_source.h"
#include "engine/explain/explainer.h"
#include "engine/explain/position.h"
#include "engine/features/main_effects.h"
#include "engine/import/importer.h"
#include "engine/model/design.h"
#include "engine/project/export.h"
#include "tests/benchmarks/table.h"
#include "tests/benchmarks/timing.h"
#include "tests/reference/dense_model.h"
#include "tests/reference/panel.h"
#include "tests/reference/random_design.h"

#include <QCoreApplication>
#include <QDate>
#include <QScopeGuard>

using namespace reptile;
using namespace reptile::benchmark;
using namespace reptile::reference;

namespace
{

struct LoadedData {
    LoadedData(const QString& file, std::vector<Hierarchy> hierarchies)
        : study{{std::make_shared<TableSource>(importFiles({file})), {}, {}, cache}, std::move(hierarchies)}
    {
    }

    template <typename Work>
    double coldSeconds(int runs, const Work& work)
    {
        return bestSeconds(runs, [&] {
            cache.clear();
            work();
        });
    }

    Cache cache{std::size_t(4) << 30};
    Study study;
};

/// The same cubes and features as the engine's, with the paper's formulas on the written-out matrix. Returns
/// the seconds of the fits alone.
double drillDensely(const Study& study, const GroupKey& where, int emSteps)
{
    double fitSeconds = 0;
    const Position position = locate(study.store, study.hierarchies, where, {});
    for (std::size_t hierarchy = 0; hierarchy < position.hierarchies.size(); ++hierarchy) {
        if (!position.canDrill(hierarchy))
            continue;
        const ModelRequest request{study.store.grid(position.drillAxes(hierarchy), {Stat::Count}, {}),
                                   Quantity::Count,
                                   study.options,
                                   {}};
        Prediction prediction(request.grid, Quantity::Count);
        std::vector<double> response = prediction.response.values;
        const Regression design = designRegression(mainEffects(*request.grid, response), request, prediction);
        std::ranges::replace_if(
            response, [](double value) { return std::isnan(value); }, 0);
        std::vector<FeatureColumn> columns;
        for (std::size_t column = 1; column < design.matrix.columnCount(); ++column)
            columns.push_back(design.matrix.column(column));
        fitSeconds += bestSeconds(1, [&] {
            DenseModel dense(*request.grid, columns);
            dense.startEm(response, design.isRandom.empty() ? std::vector<bool>(columns.size() + 1, true)
                                                            : design.isRandom);
            for (int step = 0; step < emSteps; ++step)
                dense.emStep();
            dense.emResult();
        });
    }
    return fitSeconds;
}

/// Each complaint tries every hierarchy, and the next one is about the first row's group at the next level.
void compareSequence(const QString& name, const QByteArray& csv, std::vector<Hierarchy> hierarchies)
{
    const QTemporaryDir folder;
    writeFileAtomically(folder.filePath("data.csv"), csv);
    LoadedData data(folder.filePath("data.csv"), std::move(hierarchies));
    constexpr int emSteps = 20;
    data.study.options = {.method = Method::Paper, .emSteps = emSteps};
    QStringList levels;
    for (const Hierarchy& hierarchy : data.study.hierarchies)
        levels << hierarchy.levels;
    const auto finest = data.study.store.cube(levels, {}, {}, {});
    std::vector<GroupKey> trail(1);
    for (std::size_t level = 0; level + 1 < finest->levels.size(); ++level)
        trail.emplace_back(GroupKey(trail.back()))
            .push_back({finest->levels[level].name, finest->key(level, 0)});

    double engineFits = HUGE_VAL;
    const double engine = data.coldSeconds(5, [&] {
        double fits = 0;
        for (const GroupKey& where : trail)
            for (const Drill& drill : explain(data.study, {where, {Stat::Count}}, {0}, {}).drills)
                for (const ModelSummary& model : drill.models)
                    fits += model.seconds;
        engineFits = std::min(engineFits, fits);
    });
    double denseFits = HUGE_VAL;
    const double dense = data.coldSeconds(5, [&] {
        double fits = 0;
        for (const GroupKey& where : trail)
            fits += drillDensely(data.study, where, emSteps);
        denseFits = std::min(denseFits, fits);
    });
    printRow({name, milliseconds(engine), milliseconds(dense), times(dense / engine),
              times(denseFits / engineFits)});
}

void compareSequences()
{
    const auto restore = qScopeGuard([threads = threadCount()] { setThreadCount(threads); });
    setThreadCount(1); // As the dense side has.
    Random random(1);
    const auto pick = [&](char prefix, int count) {
        return prefix + QByteArray::number(qulonglong(random() % unsigned(count)));
    };
    QByteArray absentee = "county,party,week,gender\n";
    for (int row = 0; row < 179000; ++row)
        absentee += pick('c', 100) + ',' + pick('p', 6) + ',' + pick('w', 53) + ',' + pick('g', 3) + '\n';
    QByteArray compas = "day,age,race,degree\n";
    for (int row = 0; row < 60843; ++row)
        compas += QDate(2013, 1, 1).addDays(qint64(random() % 704)).toString(Qt::ISODate).toLatin1() + ',' +
                  pick('a', 3) + ',' + pick('r', 6) + ',' + pick('d', 3) + '\n';
    printHeader("Drill sequences with 20 EM iterations, grouping and features included",
                {"Shape", "Reptile", "Dense", "Ratio", "Fits alone"});
    compareSequence(
        "Absentee, 4 complaints", absentee,
        {{"county", {"county"}}, {"party", {"party"}}, {"week", {"week"}}, {"gender", {"gender"}}});
    compareSequence("COMPAS, 6 complaints", compas,
                    {{"time", {"day.year", "day.month", "day"}, true},
                     {"age", {"age"}},
                     {"race", {"race"}},
                     {"degree", {"degree"}}});
}

/// Hierarchy A is drilled three times, and each time a drill into B is weighed too.
void compareDrillUpdates()
{
    const auto treeOf = [](int depth) { return regularTree("h", std::vector<int>(std::size_t(depth), 10)); };
    const std::array a{treeOf(3), treeOf(4), treeOf(5), treeOf(6)};
    const std::array b{treeOf(5), treeOf(6)};
    const auto count = [](const TreePointer& tree) { return std::make_shared<const HierarchyCounts>(*tree); };
    const CountsPointer viewOfA = count(a[0]);
    const CountsPointer viewOfB = count(b[0]);
    const auto secondsWith = [&](bool rescales, bool caches) {
        return bestSeconds(5, [&] {
            CountsPointer currentA = viewOfA;
            CountsPointer deeperB;
            for (std::size_t step = 1; step < a.size(); ++step) {
                const CountsPointer deeperA = count(a[step]);
                deeperB = caches && deeperB ? deeperB : count(b[1]);
                const DecomposedAggregates intoA({rescales ? viewOfB : count(b[0]), deeperA});
                const DecomposedAggregates intoB({rescales ? currentA : count(a[step - 1]), deeperB});
                currentA = deeperA;
            }
        });
    };
    const double recomputed = secondsWith(false, false);
    printHeader("The decomposed aggregates of three successive drills, up to 10^6 leaves",
                {"Strategy", "Time", "Speed"});
    printRow({"Recomputed", milliseconds(recomputed), times(1)});
    for (const bool caches : {false, true}) {
        const double seconds = secondsWith(true, caches);
        printRow({caches ? "Rescaled and cached" : "Rescaled", milliseconds(seconds),
                  times(recomputed / seconds)});
    }
}

struct Cost {
    double seconds;
    double bytes;
};

std::array<Cost, 2> compareMethods(const QString& name, LoadedData& data, const Complaint& complaint)
{
    std::array<Cost, 2> costs{};
    for (const Method method : {Method::Paper, Method::Robust}) {
        data.study.options.method = method;
        costs[std::size_t(method)] = {data.coldSeconds(5, [&] { explain(data.study, complaint, {}, {}); }),
                                      double(data.cache.bytes())};
    }
    const double cached = bestSeconds(3, [&] { explain(data.study, complaint, {}, {}); });
    printRow({name, milliseconds(costs[0].seconds), milliseconds(costs[1].seconds),
              times(costs[0].seconds / costs[1].seconds), milliseconds(cached)});
    return costs;
}

void compareSizesAndMethods()
{
    printHeader("One complaint on loaded data", {"Data", "Robust", "Paper", "Ratio", "Robust, cached"});
    if (const QString counties = qEnvironmentVariable("REPTILE_COUNTY_FILE"); !counties.isEmpty()) {
        LoadedData data(counties, {{"geo", {"state", "county"}}, {"time", {"date"}, true}});
        const QStringList days = data.study.store.tree({"date"}, {})->keys(0);
        compareMethods("us_counties, down to counties", data,
                       {{{"state", "Texas"}, {"date", days[days.size() / 2]}}, {Stat::Sum, "new_confirmed"}});
    }
    std::vector<std::array<Cost, 2>> costs;
    std::vector<Cost> scans;
    for (const int districts : {25, 250}) {
        Panel panel({.districts = districts, .villages = 50, .years = 20, .rows = 3}, 1);
        const Analysis analysis = panel.analysis();
        LoadedData data(analysis.source.files.front(),
                        {{"place", {"district", "village"}}, {"time", {"year"}, true}});
        costs.push_back(compareMethods(QStringLiteral("%1,000 groups, mean").arg(districts), data,
                                       {Panel::where(1, 2010), analysis.metric}));
        scans.push_back({data.coldSeconds(3, [&] { scan(data.study, analysis.metric, {}); }),
                         double(data.cache.bytes())});
    }
    printHeader("Ten times the groups", {"Method", "Time", "Cubes and models in memory"});
    for (const std::size_t method : {0U, 1U})
        printRow({method == 0 ? "Robust" : "Paper",
                  times(costs[1][method].seconds / costs[0][method].seconds),
                  times(costs[1][method].bytes / costs[0][method].bytes)});
    printRow({"Robust, a scan", times(scans[1].seconds / scans[0].seconds),
              times(scans[1].bytes / scans[0].bytes)});
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QString only = QCoreApplication::arguments().value(1);
    if (only.isEmpty() || only == "sequences")
        compareSequences();
    if (only.isEmpty() || only == "updates")
        compareDrillUpdates();
    if (only.isEmpty() || only == "sizes")
        compareSizesAndMethods();
    return 0;
}
