#pragma once

#include "engine/features/power_scale.h"
#include "engine/features/series.h"
#include "engine/model/response.h"

namespace reptile
{

/// How far each cell usually lies from its prediction: a pooled scale for its level, size and amount of
/// history, times a factor for its series and one for its cluster. Each factor comes from the other cells,
/// and is shrunk toward 1 as far as such factors fail to predict.
class NoiseModel
{
public:
    /// `series` and `support` (see Series::runningMean) are absent for a model that uses no history.
    NoiseModel(const Grid& grid, const Response& response, PowerScale scale,
               std::optional<Series> series = std::nullopt);

    struct Scales {
        std::vector<double> values;
        std::vector<bool> isFloor; ///< The step in which values are recorded is larger than their noise.
    };
    /// Both are on the power scale. A NaN residual is not learnt from.
    Scales scales(std::span<const double> centres, std::span<const double> residuals,
                  std::span<const double> support = {}) const;

private:
    Scales withFloor(std::vector<double> scales, std::span<const double> centres,
                     std::span<const double> residuals) const;

    const Grid& m_grid;
    const Response& m_response;
    PowerScale m_scale;
    std::optional<Series> m_series;
};

} // namespace reptile
