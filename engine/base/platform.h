#pragma once

#include "engine/base/job.h"

// All that needs calls to the operating system which neither Qt nor the standard library offers.
namespace reptile
{

/// Where the system has them. With small pages, first touching a large column takes longer than filling it.
void preferLargePages(void* memory, std::size_t bytes);

/// Prompts on standard error, and reads a line from the terminal without echo. Empty without a terminal.
QString readHiddenLine(const QString& prompt, const Job& job);

} // namespace reptile
