#pragma once

#include "engine/import/import_options.h"

namespace reptile
{

/// The command-line flags that give these options, one word for each element.
QStringList importArguments(const ImportOptions& options);

} // namespace reptile
