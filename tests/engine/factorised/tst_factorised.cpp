#include "engine/factorised/cluster_cursor.h"
#include "tests/reference/dense_model.h"
#include "tests/reference/random_problem.h"
#include "tests/support/test_support.h"

using namespace reptile;
using namespace reptile::reference;

class TestFactorised : public QObject
{
    Q_OBJECT

    static constexpr int seeds = 90;

private slots:
    void wholeMatrixOperationsMatchDense()
    {
        for (int seed = 0; seed < seeds; ++seed) {
            RandomProblem problem(seed);
            const FeatureMatrix matrix(problem.grid.layout, problem.features);
            const DenseModel dense(problem.grid, problem.features);
            QVERIFY(seed % 2 == 1 || problem.grid.layout.isFull());
            COMPARE_NEAR(relativeError(matrix.gram(), dense.gram()), 0, 1e-12);

            const std::vector<double> row = normalValues(problem.grid.size(), problem.random);
            COMPARE_NEAR(relativeError(matrix.leftMultiply(row), dense.leftMultiply(row)), 0, 1e-12);

            const std::vector<double> column = normalValues(matrix.columnCount(), problem.random);
            std::vector<double> actual(row.size());
            std::vector<double> expected(row.size());
            matrix.rightMultiply(column, actual);
            dense.rightMultiply(column, expected);
            COMPARE_NEAR(relativeError(actual, expected), 0, 1e-12);
        }
    }

    void clusterOperationsMatchDenseFromAnyStart()
    {
        for (int seed = 0; seed < seeds; ++seed) {
            RandomProblem problem(seed);
            const Layout& layout = problem.grid.layout;
            const FeatureMatrix matrix(layout, problem.features);
            const DenseModel dense(problem.grid, problem.features);
            const std::size_t columns = matrix.columnCount();
            auto cluster = Index(problem.random() % layout.clusterCount() / 2);
            for (ClusterCursor cursor(matrix, cluster); !cursor.atEnd(); cursor.next(), ++cluster) {
                const IndexRange cells = layout.cells(cluster);
                QCOMPARE(cursor.cells().begin, cells.begin);
                std::vector<double> actual(columns * columns);
                std::vector<double> expected(actual.size());
                expandGram(cursor.gram(), cursor.constants(), matrix.varyingColumns(), actual.data());
                dense.clusterGram(cells, expected.data());
                COMPARE_NEAR(relativeError(actual, expected), 0, 1e-12);

                const std::vector<double> values = normalValues(columns + cells.size(), problem.random);
                actual.assign(values.size(), 0);
                expected = actual;
                cursor.leftMultiply(values.data(), actual.data());
                cursor.rightMultiply(values.data(), &actual[columns]);
                dense.clusterLeftMultiply(cells, values.data(), expected.data());
                dense.clusterRightMultiply(cells, values.data(), &expected[columns]);
                COMPARE_NEAR(relativeError(actual, expected), 0, 1e-12);
            }
            QCOMPARE(cluster, layout.clusterCount());
        }
    }

    void countsOfAnUntouchedHierarchyServeAfterADrill()
    {
        Random random(1);
        const TreePointer untouched = randomTree("a", 3, 1, 4, random);
        const auto counts = std::make_shared<const HierarchyCounts>(*untouched);
        for (int depth = 1; depth <= 3; ++depth) {
            const TreePointer drilled = randomTree("b", depth, 2, 3, random);
            const Grid grid = randomGrid({untouched, drilled}, 1, random);
            const std::vector<FeatureColumn> features = levelFeatures(grid.layout, 2, random);
            const DecomposedAggregates aggregates(
                {counts, std::make_shared<const HierarchyCounts>(*drilled)});
            QCOMPARE(aggregates.total(), double(grid.size()));
            COMPARE_NEAR(relativeError(FeatureMatrix(grid.layout, features, aggregates).gram(),
                                       DenseModel(grid, features).gram()),
                         0, 1e-12);
        }
    }

    void aColumnIsStoredAtItsCoarsestGrain()
    {
        Random random(2);
        const Grid grid = randomGrid({regularTree("a", {3}), regularTree("b", {2, 4})}, 0.9, random);
        using Grain = FeatureColumn::Grain;
        for (const FeatureColumn& column :
             {FeatureColumn{Grain::Level, {1, 0}, normalValues(2, random)},
              FeatureColumn{Grain::Cluster, {}, normalValues(6, random)},
              FeatureColumn{Grain::Cell, {}, normalValues(grid.size(), random)}}) {
            const FeatureColumn compact = compactColumn(grid, column.perCell(grid));
            QCOMPARE(compact.grain, column.grain);
            QCOMPARE(compact.values, column.values);
        }
    }
};

QTEST_GUILESS_MAIN(TestFactorised)
#include "tst_factorised.moc"
