#pragma once

#include "engine/database/address.h"

namespace reptile
{

/// Whether the login that Qt's driver has just failed with `detail` failed for its password, in whatever
/// language the server speaks. It may log in once more to find out. `options` are those that the driver was
/// given.
bool isPasswordRefusal(const QString& detail, const DatabaseAddress& address, const QString& password,
                       const QString& options);

} // namespace reptile
