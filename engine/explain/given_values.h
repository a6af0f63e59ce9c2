#pragma once

#include "engine/explain/study.h"

namespace reptile
{

/// The given expectations cannot be had for this drill, though they may for another.
class DrillUnavailable : public Error
{
public:
    using Error::Error;
};

/// For each cell of a drill, what the study's own repair model or its ModelOptions::expectedFrom expects.
/// An auxiliary column that is finer than the drill, such as a budget by store, is rolled up.
std::vector<double> givenValues(const Study& study, const CubeStore& store,
                                const std::vector<Hierarchy>& axes, const Metric& metric, const Job& job);

} // namespace reptile
