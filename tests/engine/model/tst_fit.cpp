#include "engine/base/number_format.h"
#include "engine/base/parallel.h"
#include "engine/model/wide_vectors.h"
#include "tests/reference/dense_model.h"
#include "tests/reference/random_problem.h"
#include "tests/support/test_support.h"

using namespace reptile;
using namespace reptile::reference;

class TestFit : public QObject
{
    Q_OBJECT

    static std::vector<bool> randomColumns(RandomProblem& problem, int seed)
    {
        std::vector<bool> isRandom{true};
        for (std::size_t feature = 0; feature < problem.features.size(); ++feature)
            isRandom.push_back(seed % 4 < 2 || problem.random() % 2 == 0);
        return isRandom;
    }

    /// Six batches of five: the yields of dyestuff in Davies and Goldsmith, and the simulated set of Box and
    /// Tiao.
    static Fit fitBatches(const std::vector<double>& yields)
    {
        const Layout layout({regularTree("batch", {6, 5})});
        return fitModel(FeatureMatrix(layout, {}), yields, {}, {.isRandom = {true}});
    }

private slots:
    void emStepsMatchThePapersDenseFormulas()
    {
        for (int seed = 0; seed < 36; ++seed) {
            RandomProblem problem(seed, 4);
            const std::vector<double> response =
                multilevelResponse(problem.grid.layout, problem.features, 0.7, problem.random);
            const std::vector<bool> isRandom = randomColumns(problem, seed);
            const Fit fit = fitModel(FeatureMatrix(problem.grid.layout, problem.features), response, {},
                                     {.isRandom = isRandom, .emSteps = 6});
            DenseModel dense(problem.grid, problem.features);
            dense.startEm(response, isRandom);
            for (int step = 0; step < 6; ++step)
                dense.emStep();
            const Fit expected = dense.emResult();
            COMPARE_NEAR(relativeError(fit.coefficients, expected.coefficients), 0, 1e-8);
            COMPARE_NEAR(relativeError(fit.relativeCovariance, expected.relativeCovariance), 0, 1e-8);
            COMPARE_NEAR(relativeError(fit.fitted, expected.fitted), 0, 1e-8);
            COMPARE_NEAR(fit.variance, expected.variance, 1e-8);
        }
    }

    void wideVectorsGiveTheSameBits()
    {
        if (!hasWideVectors())
            QSKIP("This processor or compiler has one copy of the kernels.");
        for (int seed = 0; seed < 12; ++seed) {
            RandomProblem problem(seed, 4);
            const std::vector<double> response =
                multilevelResponse(problem.grid.layout, problem.features, 0.7, problem.random);
            const std::vector<bool> isRandom = randomColumns(problem, seed);
            const auto fitted = [&](bool isWide) {
                allowsWideVectors = isWide;
                return fitModel(FeatureMatrix(problem.grid.layout, problem.features), response, {},
                                {.isRandom = isRandom})
                    .fitted;
            };
            const std::vector<double> narrow = fitted(false);
            QVERIFY(!narrow.empty() && narrow == fitted(true));
        }
    }

    void aConvergedFitIsAtLeastAsLikelyAsLongDenseEm()
    {
        for (int seed = 0; seed < 24; ++seed) {
            RandomProblem problem(seed, 4);
            const std::vector<double> response =
                multilevelResponse(problem.grid.layout, problem.features, seed % 5 * 0.4, problem.random);
            const std::vector<bool> isRandom = randomColumns(problem, seed);
            const Fit fit = fitModel(FeatureMatrix(problem.grid.layout, problem.features), response, {},
                                     {.isRandom = isRandom});
            DenseModel dense(problem.grid, problem.features);
            dense.startEm(response, isRandom);
            for (int step = 0; step < 500; ++step)
                dense.emStep();
            // With hardly more cells than effects the likelihood has no maximum, and the fit must say so.
            if (!fit.converged) {
                QVERIFY(fit.variance < 1e-4);
                continue;
            }
            COMPARE_NEAR(std::min(0.0, fit.logLikelihood -
                                           dense.evaluate(dense.emResult(), response, {}).logLikelihood),
                         0, 0.01);
        }
    }

    void weightedFitsAgreeWithTheWholeCovarianceMatrix()
    {
        for (int seed = 0; seed < 40; ++seed) {
            RandomProblem problem(seed);
            if (problem.grid.size() < 3 * problem.features.size() + 6)
                continue;
            const std::vector<double> response =
                multilevelResponse(problem.grid.layout, problem.features, 0.5, problem.random);
            std::vector<double> weights = normalValues(response.size(), problem.random);
            std::ranges::transform(weights, weights.begin(), [](double value) { return std::exp(value); });
            const FitOptions options{.isRandom =
                                         seed % 5 == 0 ? std::vector<bool>() : randomColumns(problem, seed),
                                     .withLeverage = true};
            const Fit fit =
                fitModel(FeatureMatrix(problem.grid.layout, problem.features), response, weights, options);
            const Fit expected = DenseModel(problem.grid, problem.features).evaluate(fit, response, weights);
            if (!fit.converged) {
                QVERIFY(problem.grid.size() < 2 * problem.grid.layout.clusterCount());
                continue;
            }
            COMPARE_NEAR(fit.logLikelihood, expected.logLikelihood, 1e-5);
            COMPARE_NEAR(relativeError(fit.fitted, expected.fitted), 0, 1e-7);
            COMPARE_NEAR(relativeError(fit.leverage, expected.leverage), 0, 1e-6);
        }
    }

    void knownFitsOfLme4AreReproduced()
    {
        const Fit dyestuff = fitBatches({1545, 1440, 1440, 1520, 1580, 1540, 1555, 1490, 1560, 1495,
                                         1595, 1550, 1605, 1510, 1560, 1445, 1440, 1595, 1465, 1545,
                                         1595, 1630, 1515, 1635, 1625, 1520, 1455, 1450, 1480, 1445});
        COMPARE_NEAR(dyestuff.logLikelihood, -163.6635, 1e-3);
        COMPARE_NEAR(dyestuff.aic(), 333.3271, 1e-3);
        COMPARE_NEAR(dyestuff.variance, 2451.25, 2);

        const Fit singular =
            fitBatches({7.298, 3.846,  2.434,  9.566, 7.990, 5.220, 6.556, 0.608, 11.788, -0.892,
                        0.110, 10.386, 13.434, 5.510, 8.166, 2.212, 4.852, 7.092, 9.288,  4.980,
                        0.282, 9.014,  4.458,  9.446, 7.198, 1.722, 4.782, 8.106, 0.758,  3.758});
        QVERIFY(singular.converged);
        COMPARE_NEAR(singular.logLikelihood, -81.4365, 1e-3);
        COMPARE_NEAR(singular.relativeCovariance[0], 0, 1e-4);
    }

    void redundantFeaturesChangeNothing()
    {
        RandomProblem problem(4, 4);
        const Layout& layout = problem.grid.layout;
        const std::vector<double> response =
            multilevelResponse(layout, problem.features, 0.5, problem.random);
        const auto fitAll = [&] {
            return fitModel(FeatureMatrix(layout, problem.features), response, {},
                            {.isRandom = std::vector(problem.features.size() + 1, true)});
        };
        const Fit plain = fitAll();
        problem.features.push_back(problem.features.front());
        problem.features.push_back({FeatureColumn::Grain::Cell, {}, std::vector<double>(response.size(), 3)});
        const Fit padded = fitAll();
        QCOMPARE(std::ranges::count(padded.isRedundant, true), 2);
        QCOMPARE(padded.parameters, plain.parameters);
        COMPARE_NEAR(padded.logLikelihood, plain.logLikelihood, 1e-3);
    }

    void degenerateDataIsOrdinary()
    {
        Random random(3);
        const Layout singletons({regularTree("a", {40, 1})});
        const FeatureMatrix matrix(singletons, levelFeatures(singletons, 1, random));
        const FitOptions options{.isRandom = {true, true, true}};
        const Fit noisy = fitModel(matrix, normalValues(40, random), {}, options);
        QVERIFY(std::isfinite(noisy.logLikelihood));

        const std::vector<double> constant(40, 1e9 + 0.1);
        QCOMPARE(fitModel(matrix, constant, {}, options).fitted, constant);
    }

    void aCellOfWeightZeroIsPredictedButIgnored()
    {
        RandomProblem problem(1, 4);
        const FeatureMatrix matrix(problem.grid.layout, problem.features);
        std::vector<double> response =
            multilevelResponse(problem.grid.layout, problem.features, 0.5, problem.random);
        std::vector<double> weights(response.size(), 1);
        weights[5] = 0;
        const FitOptions options{.isRandom = std::vector(matrix.columnCount(), true)};
        const Fit before = fitModel(matrix, response, weights, options);
        response[5] = undefined;
        QCOMPARE(fitModel(matrix, response, weights, options).fitted, before.fitted);
    }

    void resultsDoNotDependOnTheThreadCount()
    {
        Random random(5);
        const Layout layout({regularTree("a", {200}), regularTree("b", {60, 4})});
        const std::vector<FeatureColumn> features = levelFeatures(layout, 1, random);
        const std::vector<double> response = multilevelResponse(layout, features, 0.5, random);
        const auto fittedOn = [&](int threads) {
            setThreadCount(threads);
            return fitModel(FeatureMatrix(layout, features), response, {}, {.isRandom = std::vector(4, true)})
                .fitted;
        };
        QCOMPARE(fittedOn(1), fittedOn(3));
    }

    void aFitThatRunsOutOfStepsSaysSo()
    {
        RandomProblem problem(2, 4);
        const FeatureMatrix matrix(problem.grid.layout, problem.features);
        const std::vector<double> response =
            multilevelResponse(problem.grid.layout, problem.features, 1, problem.random);
        QVERIFY(!fitModel(matrix, response, {},
                          {.isRandom = std::vector(matrix.columnCount(), true), .maxEvaluations = 6})
                     .converged);
    }
};

QTEST_GUILESS_MAIN(TestFit)
#include "tst_fit.moc"
