#pragma once

#include "engine/explain/search/ranking.h"

namespace reptile
{

/// Ranks the children of the complained group in one split, and puts the result into words.
Drill assessDrill(Split& split, const Goal& goal, std::size_t competingDrills, const ExplainOptions& options);

} // namespace reptile
