#pragma once

#include "engine/database/address.h"

namespace reptile
{

// Passwords are kept apart from the Analysis, so that nothing that is saved, exported or undone can hold one.

/// Keeps a password for this user, host and port in memory until the program ends. An empty one forgets it.
void rememberPassword(const DatabaseAddress& address, const QString& password);

/// The remembered password, or else REPTILE_DATABASE_PASSWORD, or else the variable that the server's own
/// client reads.
QString passwordFor(const DatabaseAddress& address);

} // namespace reptile
