#pragma once

#include "engine/import/import_options.h"

#include <QJsonObject>

namespace reptile
{

/// Holds only the choices that differ from the defaults.
QJsonObject toJson(const ImportOptions& options);
/// Absent and unknown members are ignored. A value that cannot be understood throws Error.
ImportOptions importOptionsFromJson(const QJsonObject& json);

} // namespace reptile
