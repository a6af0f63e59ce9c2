#pragma once

#include "engine/base/job.h"

// Implemented in platform.cpp, and kept out of its header because that one is installed.
namespace reptile
{

/// Whether standard input is a terminal that may be read. A job in the background would be stopped by that.
bool hasTerminal();

/// Prompts and reads a line from the terminal. Empty without one.
QString readTypedLine(const QString& prompt, const Job& job);

} // namespace reptile
