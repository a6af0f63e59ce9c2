#pragma once

#include <QString>

#include <optional>

namespace reptile
{

/// The bytes that this process can still fill, in the machine and in its container. Linux grants more than it
/// has and then ends the process, so there an allocation that succeeds proves nothing. On macOS, whose swap
/// grows as needed, it is unknown. `root` holds the folders proc and sys.
std::optional<std::int64_t> freeMemory(const QString& root = {});

} // namespace reptile
