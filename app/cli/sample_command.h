#pragma once

#include "app/cli/console.h"
#include "app/cli/request.h"

namespace reptile::cli
{

/// `sample DIR`. An analysis that is there already is kept, so that a second run loses no notes and still
/// succeeds.
void writeSampleFiles(const Request& request, const Console& console);

} // namespace reptile::cli
