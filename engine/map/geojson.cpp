#include "engine/map/geojson.h"

#include "engine/base/error.h"
#include "engine/base/number_format.h"
#include "engine/base/tr.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>

#include <map>

namespace reptile
{
namespace
{

QJsonObject parseMapFile(const QString& path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile())
        throw Error(Tr::tr("There is no such file."));
    if (!file.open(QIODevice::ReadOnly))
        throw Error(file.errorString() + u'.');
    if (file.size() > largestMapFile)
        throw Error(Tr::tr("It has %1 MB, and the limit is %2 MB. Simplify its outlines first.")
                        .arg(formatNumber(double(file.size()) / 1e6, 4), formatNumber(largestMapFile / 1e6)));
    const QByteArray bytes = file.readAll();
    QJsonParseError fault{};
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &fault);
    if (fault.error != QJsonParseError::NoError)
        throw Error(Tr::tr("It is not valid JSON, or it was cut short: %1 in line %2.")
                        .arg(fault.errorString(), QString::number(bytes.left(fault.offset).count('\n') + 1)));
    return document.object();
}

QJsonArray featuresOf(const QJsonObject& root)
{
    const QString type = root["type"].toString();
    if (type == u"Feature")
        return {root};
    if (type == u"Topology")
        throw Error(Tr::tr("It is TopoJSON. Convert it to GeoJSON first."));
    if (type != u"FeatureCollection" || !root["features"].isArray())
        throw Error(Tr::tr("It is JSON, but not a GeoJSON collection of features."));
    return root["features"].toArray();
}

/// Reads the geometry of one feature.
struct GeometryReader {
    qsizetype feature = 0;
    QString declaredSystem;

    [[noreturn]] void rejectGeometry() const
    {
        throw Error(Tr::tr("The coordinates of its feature %1 are damaged.").arg(feature + 1));
    }

    QJsonArray list(const QJsonValue& value) const
    {
        if (!value.isArray())
            rejectGeometry();
        return value.toArray();
    }

    QPointF position(const QJsonValue& value) const
    {
        const QJsonArray numbers = list(value);
        if (numbers.size() < 2 || !numbers[0].isDouble() || !numbers[1].isDouble())
            rejectGeometry();
        const double x = numbers[0].toDouble();
        const double y = numbers[1].toDouble();
        // A little beyond the pole, which files miss by rounding.
        constexpr double highestLatitude = 90.001;
        if (std::abs(x) <= 360 && std::abs(y) <= highestLatitude)
            return {x, y};
        const QString example = formatNumber(x, 6) + QStringLiteral("; ") + formatNumber(y, 6);
        if (std::abs(x) <= highestLatitude && std::abs(y) <= 180)
            throw Error(Tr::tr("It seems to give the latitude first (%1). GeoJSON needs the longitude first.")
                            .arg(example));
        throw Error(
            Tr::tr(
                "Its coordinates are projected (%1). Export it in longitude and latitude (WGS 84, EPSG:4326).")
                .arg(declaredSystem.isEmpty() ? example : declaredSystem));
    }

    void addPolygon(const QJsonValue& rings, Shape& shape) const
    {
        for (const auto& corners : list(rings)) {
            Ring ring;
            for (const auto& corner : list(corners))
                ring.push_back(position(corner));
            if (ring.size() >= 3)
                shape.outlines.front().push_back(std::move(ring));
        }
    }

    void add(const QJsonObject& geometry, Shape& area, std::optional<QPointF>& point) const
    {
        const QString type = geometry["type"].toString();
        const QJsonValue coordinates = geometry["coordinates"];
        if (type == u"Polygon") {
            addPolygon(coordinates, area);
        } else if (type == u"MultiPolygon") {
            for (const auto& polygon : list(coordinates))
                addPolygon(polygon, area);
        } else if (type == u"Point" && !list(coordinates).isEmpty()) {
            point = position(coordinates);
        } else if (type == u"MultiPoint" && !list(coordinates).isEmpty()) {
            point = position(list(coordinates).first());
        } else if (type == u"GeometryCollection") {
            for (const auto& part : list(geometry["geometries"]))
                add(part.toObject(), area, point);
        }
    }
};

QString propertyText(const QJsonValue& value)
{
    return value.isDouble() ? QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest)
                            : value.toString();
}

Shapes shapesOf(const QJsonObject& root, const Job& job)
{
    // Bounds the memory for a file whose features all have properties of their own.
    constexpr std::size_t mostProperties = 300;
    const QJsonArray features = featuresOf(root);
    GeometryReader reader{0, root["crs"]["properties"]["name"].toString().left(80)};
    Shapes all;
    std::map<QString, QStringList> properties;
    for (; reader.feature < features.size(); ++reader.feature) {
        job.checkpoint();
        const QJsonObject feature = features[reader.feature].toObject();
        Shape shape;
        std::optional<QPointF> point;
        reader.add(feature["geometry"].toObject(), shape, point);
        if (shape.isPoint() && !point)
            continue;
        shape.bounds = QRectF(point.value_or(QPointF()), QSizeF(0, 0));
        QJsonObject own = feature["properties"].toObject();
        if (feature.contains("id") && !own.contains("id"))
            own.insert("id", feature["id"]);
        for (auto entry = own.constBegin(); entry != own.constEnd(); ++entry) {
            if (properties.size() == mostProperties && !properties.contains(entry.key()))
                continue;
            QStringList& values = properties[entry.key()];
            values.resize(std::ssize(all.shapes));
            values << propertyText(entry.value());
        }
        all.shapes.push_back(std::move(shape));
    }
    if (all.shapes.empty())
        throw Error(Tr::tr("It holds no areas and no points."));
    for (auto& [name, values] : properties) {
        values.resize(std::ssize(all.shapes));
        all.properties.push_back({name, values});
    }
    completeShapes(all, job);
    return all;
}

} // namespace

bool isMapFile(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix != u"json")
        return suffix == u"geojson" || suffix == u"topojson";
    QFile file(path);
    const bool isOpen = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly);
    const QByteArray start = isOpen ? file.read(4096) : QByteArray();
    return start.contains("\"Feature") || start.contains("\"features\"") || start.contains("\"Topology\"");
}

Shapes readGeoJson(const QString& path, const Job& job)
{
    const QString name = QFileInfo(path).fileName();
    job.report(Tr::tr("Reading the map"));
    try {
        return shapesOf(parseMapFile(path), job);
    } catch (const Error& error) {
        throw Error(Tr::tr("“%1” cannot be used as a map. %2").arg(name, error.message()));
    }
}

} // namespace reptile
