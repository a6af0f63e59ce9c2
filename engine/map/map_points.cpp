#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/map/map_join.h"
#include "engine/table/keys.h"

#include <QRegularExpression>

namespace reptile
{
namespace
{

/// The first numeric column that has one of these words in its name, and no value beyond `limit`.
QString coordinateColumn(const CubeStore& data, const QString& words, double limit, const Job& job)
{
    const QRegularExpression named("(^|[^a-z])(" + words + ")($|[^a-z])");
    static const QRegularExpression hump("(?<=[a-z])(?=[A-Z])");
    for (const ColumnInfo& column : data.source().schema().columns) {
        if (column.type != ColumnType::Number ||
            !QString(column.name).replace(hump, " ").toLower().contains(named))
            continue;
        const Statistics all = totalOf(*data.cube({}, {Stat::Mean, column.name}, {}, job));
        if (all.values > 0 && all.min >= -limit && all.max <= limit)
            return column.name;
    }
    return {};
}

struct PointLevel {
    const Hierarchy* hierarchy = nullptr;
    std::shared_ptr<const Cube> latitudes = {};
    std::shared_ptr<const Cube> longitudes = {};
};

/// The share of the scatter of the positions that lies within the groups.
double scatterWithin(const PointLevel& level)
{
    double within = 0;
    double total = 0;
    for (const Cube* cube : {level.latitudes.get(), level.longitudes.get()}) {
        total += totalOf(*cube).squaredDeviations;
        for (const Statistics& group : cube->groups)
            within += group.squaredDeviations;
    }
    return within / total;
}

/// The level whose groups are most nearly single places; of equals, the one with the fewest groups.
PointLevel levelOfPlaces(const CubeStore& data, const std::vector<Hierarchy>& hierarchies,
                         const QString& latitude, const QString& longitude, const Job& job)
{
    constexpr std::size_t mostPoints = 20'000;
    constexpr double roundingNoise = 1e-9;
    PointLevel best;
    // Groups that hold more than half of the scatter are no places.
    double leastScatter = 0.5;
    for (const Hierarchy& hierarchy : hierarchies) {
        for (qsizetype depth = 1; !hierarchy.isTime && depth <= hierarchy.levels.size(); ++depth) {
            const auto meansOf = [&](const QString& column) {
                return data.cube(hierarchy.levels.first(depth), {Stat::Mean, column}, {}, job);
            };
            const PointLevel level{&hierarchy, meansOf(latitude), meansOf(longitude)};
            const std::size_t count = level.latitudes->groups.size();
            if (count > mostPoints)
                break;
            const double scatter = scatterWithin(level);
            const bool isCoarser = best.hierarchy && count < best.latitudes->groups.size();
            if (scatter < leastScatter + (isCoarser ? roundingNoise : -roundingNoise)) {
                leastScatter = scatter;
                best = level;
            }
        }
    }
    return best;
}

} // namespace

MapJoin joinPoints(const CubeStore& data, const std::vector<Hierarchy>& hierarchies, const Job& job)
{
    const QString latitude = coordinateColumn(data, "lat|latitud|latitude|latitudine|breitengrad", 90, job);
    const QString longitude =
        latitude.isEmpty()
            ? QString()
            : coordinateColumn(data, "lon|lng|long|longitud|longitude|longitudine|längengrad", 360, job);
    const PointLevel level =
        longitude.isEmpty() ? PointLevel() : levelOfPlaces(data, hierarchies, latitude, longitude, job);
    if (!level.hierarchy)
        return {};

    constexpr qsizetype unmatchedToList = 20;
    const Cube& cube = *level.latitudes;
    Shapes points;
    MapJoin join{{}, level.hierarchy->name, cube.levels.back().name};
    for (std::size_t group = 0; group < cube.groups.size(); ++group) {
        const QPointF position(level.longitudes->groups[group].value(Stat::Mean),
                               cube.groups[group].value(Stat::Mean));
        const GroupKey path = pathInCube(cube, group, std::ssize(cube.levels));
        // Files write 0, 0 for a place that is not known.
        if (std::isfinite(position.x() + position.y()) && !position.isNull()) {
            join.places.push_back({path, {int(points.shapes.size())}});
            points.shapes.push_back({.bounds = QRectF(position, QSizeF(0, 0))});
        } else if (join.unmatched.size() < unmatchedToList) {
            join.unmatched << displayKey(path.back().key);
        }
    }
    if (join.places.empty())
        return {};
    completeShapes(points, job);
    join.shapes = std::make_shared<const Shapes>(std::move(points));
    join.summary = Tr::tr("The columns %1 and %2 place %3 of %4 groups by %5.")
                       .arg(latitude, longitude, formatNumber(double(join.places.size())),
                            formatNumber(double(cube.groups.size())), join.level);
    return join;
}

} // namespace reptile
