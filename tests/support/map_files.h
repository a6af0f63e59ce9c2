#pragma once

#include <QJsonObject>

namespace reptile::testing
{

/// A GeoJSON feature: one square of a grid of half degrees, with this many corners on each of its sides.
QJsonObject squareFeature(int column, int row, const QJsonObject& properties, int cornersPerSide = 1);
QByteArray featureCollection(const QJsonArray& features);

} // namespace reptile::testing
