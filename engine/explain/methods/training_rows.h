#pragma once

#include "engine/explain/study.h"

namespace reptile
{

/// The rows from which the robust method learns a drill. In a huge one those are the periods nearest to the
/// group in focus, and beside its own relatives a sample of the others. A note says what was left out.
CubeStore enoughRowsFor(const Study& study, const std::vector<Hierarchy>& axes, const GroupKey& focus,
                        std::vector<Note>& notes, const Job& job);

} // namespace reptile
