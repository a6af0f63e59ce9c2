// The factorised operations and one EM step against their dense forms.

#include "engine/base/parallel.h"
#include "engine/factorised/cluster_cursor.h"
#include "tests/benchmarks/table.h"
#include "tests/benchmarks/timing.h"
#include "tests/reference/dense_model.h"
#include "tests/reference/random_design.h"

#include <QFile>

using namespace reptile;
using namespace reptile::benchmark;
using namespace reptile::reference;

namespace
{

std::vector<TreePointer> flatHierarchies(int count)
{
    std::vector<TreePointer> axes(std::size_t(count), nullptr);
    std::ranges::generate(axes, [] { return regularTree("h", {10}); });
    return axes;
}

/// Linux only; NaN elsewhere.
double peakMegabytesSoFar()
{
    QFile status("/proc/self/status");
    const QString text = status.open(QIODevice::ReadOnly) ? QString::fromLatin1(status.readAll()) : QString();
    return text.contains("VmHWM:") ? text.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024
                                   : std::nan("");
}

void compareEmSteps()
{
    Random random(1);
    const Layout layout(flatHierarchies(6));
    const std::vector<FeatureColumn> features = levelFeatures(layout, 5, random);
    const std::vector<double> response = multilevelResponse(layout, features, 0.3, random);
    const std::vector<bool> isRandom(features.size() + 1, true);
    const FeatureMatrix matrix(layout, features);
    const auto secondsFor = [&](int steps) {
        return bestSeconds(3, [&] { fitModel(matrix, response, {}, {isRandom, steps}); });
    };
    const double setUp = secondsFor(1);
    const double step = (secondsFor(21) - setUp) / 20;
    const double megabytes = peakMegabytesSoFar();

    DenseModel dense(randomGrid(layout.axes(), 1, random), features);
    const double denseSetUp = bestSeconds(1, [&] { dense.startEm(response, isRandom); });
    const double denseStep = bestSeconds(2, [&] { dense.emStep(); });
    printHeader("EM on 6 hierarchies of 10 values, 30 features, 10^6 rows and 10^5 clusters",
                {"", "Reptile", "Dense", "Ratio"});
    printRow({"One iteration", milliseconds(step), milliseconds(denseStep), times(denseStep / step)});
    printRow({"Set-up and the first iteration", milliseconds(setUp), milliseconds(denseSetUp + denseStep),
              times((denseSetUp + denseStep) / setUp)});
    printRow({"Peak memory", shortNumber(megabytes) + " MB", shortNumber(peakMegabytesSoFar()) + " MB",
              times(peakMegabytesSoFar() / megabytes)});
}

void compareOperations(int hierarchies)
{
    Random random(2);
    const Grid grid = randomGrid(flatHierarchies(hierarchies), 1, random);
    const std::vector<FeatureColumn> features = levelFeatures(grid.layout, 3, random);
    const FeatureMatrix matrix(grid.layout, features);
    const DenseModel dense(grid, features);
    const std::vector<double> values = normalValues(grid.size(), random);
    const std::vector<double> coefficients = normalValues(matrix.columnCount(), random);
    std::vector<double> cells(grid.size());
    std::vector<double> small(matrix.columnCount() * matrix.columnCount());

    QStringList row{QString::number(hierarchies)};
    const int runs = hierarchies < 6 ? 30 : 3;
    const auto compare = [&](const auto& factorised, const auto& plain) {
        row << times(bestSeconds(runs, plain) / bestSeconds(runs, factorised));
    };
    const auto compareClusters = [&](const auto& factorised, const auto& plain) {
        compare(
            [&] {
                for (ClusterCursor cursor(matrix); !cursor.atEnd(); cursor.next())
                    factorised(cursor, cursor.cells().begin);
            },
            [&] {
                for (Index cluster = 0; cluster < grid.layout.clusterCount(); ++cluster)
                    plain(grid.layout.cells(cluster));
            });
    };
    compare([&] { matrix.gram(); }, [&] { dense.gram(); });
    compare([&] { matrix.leftMultiply(values); }, [&] { dense.leftMultiply(values); });
    compare([&] { matrix.rightMultiply(coefficients, cells); },
            [&] { dense.rightMultiply(coefficients, cells); });
    // Without weights the cursor would only hand back the last cluster's result.
    const std::vector<double> weights(grid.size(), 1);
    compareClusters([&](ClusterCursor& cursor, Index) { cursor.gram(weights); },
                    [&](IndexRange rows) { dense.clusterGram(rows, small.data()); });
    compareClusters(
        [&](ClusterCursor& cursor, Index first) { cursor.leftMultiply(&values[first], small.data()); },
        [&](IndexRange rows) { dense.clusterLeftMultiply(rows, &values[rows.begin], small.data()); });
    compareClusters(
        [&](ClusterCursor& cursor, Index first) { cursor.rightMultiply(coefficients.data(), &cells[first]); },
        [&](IndexRange rows) { dense.clusterRightMultiply(rows, coefficients.data(), &cells[rows.begin]); });
    printRow(row);
}

} // namespace

int main()
{
    setThreadCount(1); // As the dense side has.
    compareEmSteps();
    printHeader("Speed over dense, with 10 values and 3 features in each hierarchy",
                {"Hierarchies", "Gram", "Left", "Right", "Cluster Gram", "Cluster left", "Cluster right"});
    for (int hierarchies = 3; hierarchies <= 7; ++hierarchies)
        compareOperations(hierarchies);
    return 0;
}
