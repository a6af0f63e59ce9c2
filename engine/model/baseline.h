#pragma once

#include "engine/model/design.h"
#include "engine/model/margins.h"
#include "engine/model/noise.h"

namespace reptile
{

/// A first prediction from medians or margins, which no single error can move. Values are on the power scale.
struct Baseline {
    /// Chooses the prediction's power scale, and its series if most groups have other cells to go by.
    Baseline(Prediction& prediction, const ModelRequest& request, const Job& job);

    std::vector<double> scaled;    ///< The response.
    std::vector<double> residuals; ///< NaN for a cell without a history, in a model that uses histories.
    std::vector<double> noise;
    /// The response with its outliers drawn in, so that one error does not spoil the features of other cells.
    std::vector<double> cleaned;
    /// What the margins, or else the siblings, expect of a cell, and how far it may lie from that. Empty
    /// where all cells have a history.
    std::vector<double> fallbacks;
    std::vector<double> fallbackNoise;
    std::optional<Margins> margins; ///< Set when they, and not the groups' histories, are the usual levels.
    int season = 0;
    std::optional<Series> phases;
    std::optional<NoiseModel> noiseModel;

private:
    void startFromMargins(Prediction& prediction, const Job& job);
    void startFromHistory(Prediction& prediction, std::vector<double> levels, const Job& job);
    void fallBackOnMargins(const Prediction& prediction, const Job& job);
    void compareWithSiblings(const Grid& grid);
    void compareWithHistory(const Grid& grid, const Series& series, std::vector<double> levels);
    void removeSeason(const Series& series);
    void clean();
};

} // namespace reptile
