#pragma once

#include "engine/features/periods.h"
#include "engine/model/prediction.h"

namespace reptile
{

/// All that a model is fitted from.
struct ModelRequest {
    GridPointer grid;
    Quantity quantity;
    ModelOptions options;
    /// The auxiliary and custom features, given the response.
    std::function<std::vector<Feature>(std::span<const double>)> addedFeatures;
    std::optional<DecomposedAggregates> aggregates = std::nullopt;
    Horizon horizon = Horizon::Both;
    Coverage coverage = {};
};

bool isSwitchedOn(const Feature& feature, const ModelOptions& options);

/// Leaves out the features that are switched off, unknown, constant or too many for the data, and says so in
/// the prediction's summary. The others are centred, and their unknown values become the mean.
Regression designRegression(std::vector<Feature> candidates, const ModelRequest& request,
                            Prediction& prediction);

/// Takes over a fitted regression, and completes the summary.
void adoptRegression(Regression regression, Prediction& prediction);

/// Predicts a response that is the same in all cells, if it is one.
bool predictConstant(Prediction& prediction);

} // namespace reptile
