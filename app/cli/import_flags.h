#pragma once

#include "engine/import/import_options.h"

class QCommandLineParser;

namespace reptile
{

void addImportFlags(QCommandLineParser& parser);

/// Changes only the options whose flags are set. A malformed value throws std::invalid_argument.
void applyImportFlags(const QCommandLineParser& parser, ImportOptions& options);

} // namespace reptile
