#pragma once

#include "engine/explain/explanation.h"
#include "engine/explain/position.h"
#include "engine/explain/search/goal.h"
#include "engine/explain/split.h"

namespace reptile
{

/// Says which periods of these cells the data covers only in part, unless `notes` does already.
void notePartialPeriods(const Split& split, IndexRange cells, std::vector<Note>& notes);

/// Adds what the user should know about the data and the models behind an explanation.
void addNotes(const Study& study, const Position& position, const Goal& goal, const Job& job,
              Explanation& explanation);

} // namespace reptile
