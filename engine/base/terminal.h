#pragma once

#include "engine/base/job.h"

#include <cstdio>

// Implemented in platform.cpp, and kept out of its header because that one is installed.
namespace reptile
{

/// Whether standard input is a terminal that may be read. A job in the background would be stopped by that.
bool hasTerminal();

/// Writes to standard output or error, and returns whether all was written. A Windows console gets UTF-16,
/// whatever its code page; files and pipes get the bytes as they are.
bool writeUtf8(std::FILE* stream, const QByteArray& bytes);

/// Prompts and reads a line from the terminal. Empty without one.
QString readTypedLine(const QString& prompt, const Job& job);

} // namespace reptile
