#pragma once

#include "engine/model/design.h"

// The ways to get expected values; docs/method.md describes them.
namespace reptile
{

Prediction predictAsInPaper(const ModelRequest& request, const Job& job);
Prediction predictRobustly(const ModelRequest& request, const Job& job);

/// Takes the expected values as given, NaN where there is none, and learns only how far groups stray from
/// them.
Prediction predictAsGiven(Prediction prediction, std::span<const double> expected);

} // namespace reptile
