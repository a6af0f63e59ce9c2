#pragma once

#include "engine/explain/kinds/kind.h"

namespace reptile
{

/// The power of ten by which a value is off, if it is that near to one.
std::optional<double> slippedDigits(const Estimate& estimate);
Diagnosis diagnoseSlip(double digits);

} // namespace reptile
