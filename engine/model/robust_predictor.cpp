#include "engine/model/predictors.h"

#include "engine/base/for_each_index.h"
#include "engine/base/order_statistics.h"
#include "engine/base/tr.h"
#include "engine/model/known_noise.h"
#include "engine/model/robust_features.h"

#include <QElapsedTimer>

#include <algorithm>

namespace reptile
{
namespace
{

/// Turns noise scales into the prediction's spreads and tails. `surprises` are the residuals over those
/// scales.
void calibrate(Prediction& prediction, NoiseModel::Scales noise, std::span<const double> residuals,
               double parameters)
{
    std::vector<double> surprises;
    for (const std::size_t cell : samplePositions(residuals.size(), 5000))
        if (!noise.isFloor[cell] && !std::isnan(residuals[cell]))
            surprises.push_back(residuals[cell] / noise.values[cell]);
    const double cells = prediction.response.definedCount;
    const double freeCells = std::max(1.0, cells - parameters);
    const FittedTails fitted = fitTails(surprises, freeCells);
    prediction.tails = fitted.tails;
    prediction.spreads = std::move(noise.values);
    for (std::size_t cell = 0; cell < residuals.size(); ++cell)
        if (!noise.isFloor[cell])
            prediction.spreads[cell] *= fitted.stretch * std::sqrt(cells / freeCells);
}

/// Iteratively reweighted fits under a Student-t loss. Each cell is then predicted without its own pull on
/// its cluster's effects.
class Reweighting
{
public:
    Reweighting(Prediction& prediction, const Baseline& baseline, const RobustFeatures& features,
                Regression& regression)
        : m_prediction(prediction), m_baseline(baseline), m_features(features), m_regression(regression),
          m_residuals(baseline.residuals), m_noise{baseline.noise, {}}, m_trust(baseline.scaled.size()),
          m_inflation(baseline.scaled.size(), 1)
    {
        regression.target = baseline.scaled;
        for (std::size_t cell = 0; cell < features.usual.size(); ++cell)
            regression.target[cell] -= features.usual[cell];
        regression.weights.resize(regression.target.size());
        prediction.centres.resize(regression.target.size());
        prediction.clusterEffects.resize(regression.target.size());
    }

    void pass(double tolerance, const Job& job)
    {
        reweight();
        QElapsedTimer timer;
        timer.start();
        const FitOptions options{m_regression.isRandom,
                                 {},
                                 tolerance,
                                 3000,
                                 m_regression.fit.variance > 0 ? m_regression.fit.relativeCovariance
                                                               : std::vector<double>(),
                                 true};
        m_regression.fit =
            fitModel(m_regression.matrix, m_regression.target, m_regression.weights, options, job);
        m_prediction.summary.seconds += double(timer.nsecsElapsed()) / 1e9;
        predictWithoutSelf();
        job.checkpoint();
        m_noise = m_baseline.noiseModel->scales(m_prediction.centres, m_residuals, m_features.support);
    }

    void finish()
    {
        calibrate(m_prediction, std::move(m_noise), m_residuals, double(m_regression.matrix.columnCount()));
        for (std::size_t cell = 0; cell < m_inflation.size(); ++cell) {
            double& spread = m_prediction.spreads[cell];
            spread = lacksHistory(cell) ? std::max(spread, m_baseline.fallbackNoise[cell])
                                        : spread * m_inflation[cell];
        }
        m_regression.fit.leverage = {};
    }

private:
    bool lacksHistory(std::size_t cell) const
    {
        return !m_features.usual.empty() && std::isnan(m_features.usual[cell]);
    }

    void reweight()
    {
        std::vector<double> sample = sampleDefined(m_noise.values, 2000);
        const double typical = median(sample);
        forEachIndex(m_trust.size(), [&](std::size_t cell) {
            constexpr double freedom = 4;
            const double surprise =
                std::isnan(m_residuals[cell]) ? 0 : m_residuals[cell] / m_noise.values[cell];
            m_trust[cell] = std::max(1e-8, (freedom + 1) / (freedom + surprise * surprise));
            // A few series that hardly move must not decide the fit for all.
            const double doubt = m_baseline.margins ? m_baseline.margins->inflation()[cell] : 1;
            const double relativeNoise = std::clamp(doubt * m_noise.values[cell] / typical, 0.25, 1e4);
            m_regression.weights[cell] =
                std::isnan(m_regression.target[cell]) ? 0 : m_trust[cell] / (relativeNoise * relativeNoise);
        });
    }

    void predictWithoutSelf()
    {
        const Fit& fit = m_regression.fit;
        std::vector<double>& centres = m_prediction.centres;
        m_regression.matrix.rightMultiply(fit.coefficients, centres);
        forEachIndex(centres.size(), [&](std::size_t cell) {
            if (lacksHistory(cell)) {
                centres[cell] = m_baseline.fallbacks[cell];
                return;
            }
            const double pull = fit.leverage[cell] / std::max(1 - fit.leverage[cell], 1e-6);
            const double predicted =
                pull > 0 ? fit.fitted[cell] - pull * (m_regression.target[cell] - fit.fitted[cell])
                         : fit.fitted[cell];
            m_prediction.clusterEffects[cell] = float(predicted - centres[cell]);
            centres[cell] = predicted + (m_features.usual.empty() ? 0 : m_features.usual[cell]);
            // Few siblings leave the cluster's effects uncertain, which adds to the cell's own noise.
            m_inflation[cell] = std::sqrt(1 + std::max(0.0, pull) / m_trust[cell]);
            if (const std::optional<Margins>& margins = m_baseline.margins) {
                m_inflation[cell] *= margins->inflation()[cell];
                m_prediction.clusterEffects[cell] += float(margins->clusterEffects()[cell]);
            }
            m_residuals[cell] = (m_regression.target[cell] - predicted) / m_inflation[cell];
        });
    }

    Prediction& m_prediction;
    const Baseline& m_baseline;
    const RobustFeatures& m_features;
    Regression& m_regression;
    std::vector<double> m_residuals;
    NoiseModel::Scales m_noise;
    std::vector<double> m_trust;
    std::vector<double> m_inflation;
};

void fitRobustly(Prediction& prediction, const ModelRequest& request, const Job& job)
{
    const Baseline baseline(prediction, request, job);
    std::vector<Feature> added = request.addedFeatures(prediction.response.values);
    std::ranges::copy_if(added, std::back_inserter(prediction.added), [&](const Feature& feature) {
        return feature.problem.isEmpty() && isSwitchedOn(feature, request.options);
    });
    RobustFeatures features(prediction, baseline, std::move(added), job);
    Regression regression = designRegression(std::move(features.features), request, prediction);
    if (!prediction.series && !isSwitchedOn({QStringLiteral("usual"), {}}, request.options))
        prediction.summary.features.push_back({QStringLiteral("usual"), Tr::tr("Its usual level"),
                                               FeatureOrigin::Default, false, false,
                                               Tr::tr("It is switched off.")});

    // One error among many cells hardly pulls the fit, and margins have been reweighted already.
    const Index cells = request.grid->size();
    const bool isSettled = cells > 100000 || (baseline.margins && prediction.added.empty());
    const int passes = isSettled ? 1 : cells > 20000 ? 2 : 3;
    Reweighting reweighting(prediction, baseline, features, regression);
    for (int pass = 1; pass <= passes; ++pass)
        reweighting.pass(pass < passes ? 0.1 : 1e-3, job);
    reweighting.finish();
    adoptRegression(std::move(regression), prediction);
}

/// The cells of a period that the data covers only in part, each with that part.
std::vector<std::pair<Index, double>> partialCells(const ModelRequest& request)
{
    const Grid& grid = *request.grid;
    std::vector<std::pair<Index, double>> cells;
    if (!grid.timeAxis || std::min(request.coverage.first, request.coverage.last) == 1)
        return cells;
    const Index periods = grid.layout.axis(*grid.timeAxis).leafCount();
    for (Index cell = 0; cell < grid.size(); ++cell)
        if (const double share = request.coverage.of(grid.leaves[*grid.timeAxis][cell], periods); share < 1)
            cells.emplace_back(cell, share);
    return cells;
}

} // namespace

Prediction predictRobustly(const ModelRequest& request, const Job& job)
{
    Prediction prediction(request.grid, request.quantity);
    if (predictConstant(prediction))
        return prediction;
    // The model sees a partial period as if it were whole.
    Response& response = prediction.response;
    const std::vector<std::pair<Index, double>> partial = partialCells(request);
    for (const auto& [cell, share] : partial)
        response.values[cell] /= response.addsUp() ? share : 1;
    fitRobustly(prediction, request, job);
    for (const auto& [cell, share] : partial) {
        if (!std::isnan(response.values[cell]))
            response.values[cell] = valueOf(request.grid->statistics[cell], response.quantity);
        restrictToPart(prediction, cell, share);
    }
    addKnownNoise(prediction);
    if (request.horizon == Horizon::Both)
        widenEnds(prediction);
    return prediction;
}

Prediction predictAsGiven(Prediction prediction, std::span<const double> expected)
{
    const Response& response = prediction.response;
    prediction.scale =
        choosePowerScale(response.values, expected, response.sizes.empty() ? response.resolution : 0);
    std::vector<double> residuals;
    for (std::size_t cell = 0; cell < expected.size(); ++cell) {
        prediction.centres.push_back(prediction.scale.forward(expected[cell]));
        residuals.push_back(prediction.scale.forward(response.values[cell]) - prediction.centres.back());
    }
    calibrate(prediction,
              NoiseModel(*prediction.grid, response, prediction.scale).scales(prediction.centres, residuals),
              residuals, 0);
    prediction.summary.kind = ModelKind::Linear;
    return prediction;
}

} // namespace reptile
