#pragma once

#include "engine/explain/explanation.h"
#include "engine/explain/position.h"
#include "engine/explain/search/goal.h"
#include "engine/explain/study.h"

namespace reptile
{

/// Adds what the user should know about the data and the models behind an explanation.
void addNotes(const Study& study, const Position& position, const Goal& goal, const Job& job,
              Explanation& explanation);

} // namespace reptile
