#pragma once

#include "app/cli/console.h"
#include "app/cli/request.h"

namespace reptile::cli
{

/// Asks on the terminal about each server and network folder that came from a saved analysis, and throws
/// Error unless the user agrees. Without a terminal it prints and returns a warning for each, and the work
/// goes on. Call it before anything looks at the files of `analysis`.
std::vector<Note> confirmRemotes(const Request& request, const Analysis& analysis, const Console& console);

} // namespace reptile::cli
