#pragma once

#include "engine/model/baseline.h"

namespace reptile
{

/// The features of the robust method. None of them depends on the cell's own response.
struct RobustFeatures {
    /// `added` is in its own units.
    RobustFeatures(const Prediction& prediction, const Baseline& baseline, std::vector<Feature> added,
                   const Job& job);

    /// Each cell's usual level, from which the features predict the difference. Empty without histories.
    std::vector<double> usual;
    std::vector<double> support; ///< How much history stands behind that level.
    std::vector<Feature> features;
};

} // namespace reptile
