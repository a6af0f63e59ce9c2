#include "engine/model/predictors.h"

#include "engine/features/main_effects.h"

#include <QElapsedTimer>

namespace reptile
{

Prediction predictAsInPaper(const ModelRequest& request, const Job& job)
{
    Prediction prediction(request.grid, request.quantity);
    if (predictConstant(prediction))
        return prediction;
    const Grid& grid = *request.grid;
    const std::vector<double>& response = prediction.response.values;
    std::vector<Feature> features = mainEffects(grid, response);
    std::ranges::move(request.addedFeatures(response), std::back_inserter(features));

    Regression regression = designRegression(std::move(features), request, prediction);
    regression.target = response;
    if (prediction.response.definedCount < grid.size())
        for (const double value : response)
            regression.weights.push_back(std::isnan(value) ? 0 : 1);
    QElapsedTimer timer;
    timer.start();
    regression.fit = fitModel(regression.matrix, response, regression.weights,
                              {regression.isRandom, request.options.emSteps}, job);
    prediction.summary.seconds = double(timer.nsecsElapsed()) / 1e9;

    prediction.centres = regression.fit.fitted;
    const double rounding = 1e-9 * (prediction.response.highest - prediction.response.lowest);
    prediction.spreads.assign(grid.size(), std::max(std::sqrt(regression.fit.variance), rounding));
    std::vector<double> fixed(grid.size());
    regression.matrix.rightMultiply(regression.fit.coefficients, fixed);
    prediction.clusterEffects.resize(grid.size());
    for (Index cell = 0; cell < grid.size(); ++cell)
        prediction.clusterEffects[cell] = float(prediction.centres[cell] - fixed[cell]);
    adoptRegression(std::move(regression), prediction);
    return prediction;
}

} // namespace reptile
