#pragma once

#include "engine/cube/cube_store.h"
#include "engine/features/feature.h"
#include "engine/features/power_scale.h"
#include "engine/features/series.h"
#include "engine/model/estimate.h"
#include "engine/model/fit.h"
#include "engine/model/model_summary.h"
#include "engine/model/response.h"
#include "engine/model/tails.h"

namespace reptile
{

/// A fitted regression, with all that is needed to explain, export or refit it.
struct Regression {
    std::vector<Feature> features; ///< Feature i is column i + 1 of the matrix, which has taken its values.
    FeatureMatrix matrix;
    std::vector<bool> isRandom; ///< By column; empty for a linear model.
    std::vector<double> target = {};
    std::vector<double> weights = {};
    Fit fit = {};

    /// The feature's fixed effect on a cell.
    double term(const Grid& grid, std::size_t feature, Index cell) const
    {
        return fit.coefficients[feature + 1] * matrix.column(feature + 1).at(grid, cell);
    }
    TrainingData trainingData(const Grid& grid) const;
};

/// What a model expects of each cell of a grid, and how sure it is. Centres and spreads are on `scale`.
struct Prediction {
    Prediction(GridPointer cells, Quantity quantity);

    double expected(Index cell) const { return unscaled(cell, centres[cell]); }
    /// Back from the power scale; never negative for a group that hardly ever is.
    double unscaled(Index cell, double scaled) const;
    double surprise(Index cell, double observed) const
    {
        return (scale.forward(observed) - centres[cell]) / spreads[cell];
    }
    /// A cell's value beside an expectation of `centre`, which is usually the cell's own.
    Estimate estimate(Index cell, double centre, double spread) const;
    Estimate estimate(Index cell, double centre) const { return estimate(cell, centre, spreads[cell]); }
    Estimate estimate(Index cell) const { return estimate(cell, centres[cell]); }
    /// The part of a centre that is due to the cell's cluster and to the parallel clusters of its period.
    double sharedEffect(Index cell) const;
    std::size_t bytes() const;

    GridPointer grid;
    Response response;
    PowerScale scale;
    Tails tails;
    std::vector<double> centres;
    std::vector<double> spreads;
    std::vector<float> clusterEffects; ///< Zb; empty without a regression.
    std::vector<bool> isOftenNegative; ///< For each cell, whether its group is. Empty when none is.
    std::optional<Regression> regression;
    std::optional<Series> series; ///< Set when the centres rest on each group's own other cells.
    std::vector<Feature> added;   ///< The auxiliary and custom features in use, in their own units.
    ModelSummary summary;
};

using PredictionPointer = std::shared_ptr<const Prediction>;

} // namespace reptile
