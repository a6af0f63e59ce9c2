#pragma once

#include "engine/model/prediction.h"

namespace reptile
{

/// Widens the spreads to what is known to be uncertain, whatever the residuals of other cells suggest: the
/// scatter of a cell's own rows where they are drawn by chance (Fay and Herriot, 1979), and the sizes of its
/// siblings where nothing says how large it should be.
void addKnownNoise(Prediction& prediction);

/// Turns the expectation for a whole period into one for the share of it that the data covers.
void restrictToPart(Prediction& prediction, Index cell, double share);

/// A model that learns from both sides of a period lags behind at the ends of a series that rises or falls
/// steadily.
void widenEnds(Prediction& prediction);

} // namespace reptile
