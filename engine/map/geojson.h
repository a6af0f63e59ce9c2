#pragma once

#include "engine/map/shapes.h"

namespace reptile
{

/// Four times a detailed file of 3,000 counties. Parsing takes about eight times the file's size in memory.
inline constexpr qint64 largestMapFile = 100'000'000;

/// By its suffix, or for `.json` by how it begins.
bool isMapFile(const QString& path);

/// The areas and points of a GeoJSON file, with their properties and with `id`. Throws Error.
Shapes readGeoJson(const QString& path, const Job& job);

} // namespace reptile
