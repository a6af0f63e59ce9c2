#pragma once

#include "engine/project/session.h"

namespace reptile
{

/// The POSIX shell command that explains the complaint, or scans without one. It is to be run in the folder
/// of the first data file. Empty when the analysis holds something that no flag can say.
QString repeatCommand(const Analysis& analysis, const Overview& overview,
                      const std::optional<Complaint>& complaint);

} // namespace reptile
