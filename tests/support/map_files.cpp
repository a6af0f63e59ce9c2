#include "tests/support/map_files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QPointF>

#include <cmath>

namespace reptile::testing
{

QJsonObject squareFeature(int column, int row, const QJsonObject& properties, int cornersPerSide)
{
    const QPointF corners[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}, {0, 0}};
    QJsonArray ring;
    for (int step = 0; step <= 4 * cornersPerSide; ++step) {
        const int side = step / cornersPerSide;
        const QPointF point = QPointF(column, row) + corners[side] +
                              (corners[side + 1] - corners[side]) * (step % cornersPerSide) / cornersPerSide;
        // The same bend for both squares of a border.
        const auto bent = [](double along, double across) {
            return std::round(5e5 * (along + 0.04 * std::sin(23 * across))) / 1e6;
        };
        ring.append(QJsonArray{10 + bent(point.x(), point.y()), 20 + bent(point.y(), point.x())});
    }
    QJsonArray rings;
    rings.append(ring);
    return {{"type", "Feature"},
            {"properties", properties},
            {"geometry", QJsonObject{{"type", "Polygon"}, {"coordinates", rings}}}};
}

QByteArray featureCollection(const QJsonArray& features)
{
    return QJsonDocument({{"type", "FeatureCollection"}, {"features", features}})
        .toJson(QJsonDocument::Compact);
}

} // namespace reptile::testing
