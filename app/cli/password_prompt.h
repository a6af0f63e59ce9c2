#pragma once

#include "engine/base/job.h"

namespace reptile::cli
{

/// Calls `open`. When the server of `databaseUrl` refuses the password and standard input is a terminal, asks
/// for it without echo and tries again, up to three times.
void openWithPassword(const QString& databaseUrl, const Job& job, const std::function<void()>& open);

} // namespace reptile::cli
