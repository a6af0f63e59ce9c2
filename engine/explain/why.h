#pragma once

#include "engine/explain/search/ranking.h"

namespace reptile
{

/// The evidence about one child, in numbers and sentences. See diagnose() for `withRecords`.
Why explainWhy(const Split& split, const Evidence& evidence, const Suspect& suspect, bool withRecords);

/// "2.1, expected 7.8 (6.9 to 8.6)", with enough digits to tell the numbers apart.
QString describe(const Estimate& estimate);
/// The significant digits that show the difference between two numbers.
int digitsToTellApart(double first, double second);

} // namespace reptile
