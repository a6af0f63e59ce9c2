#pragma once

#include "engine/cube/source.h"

namespace reptile
{

/// A model of your own in place of the built-in ones; see Session::setRepairModel().
class RepairModel
{
public:
    virtual ~RepairModel() = default;

    /// The value of `metric` that each group should have, or NaN where the model cannot say. `groups` holds
    /// the children of the complained group and of all its parallel groups. Its last level is the drilled
    /// one, and an absent group has no rows. Reptile learns from the residuals how far sound groups stray.
    virtual std::vector<double> expected(const Cube& groups, const Metric& metric, const Job& job) const = 0;
};

} // namespace reptile
