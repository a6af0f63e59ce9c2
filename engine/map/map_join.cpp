#include "engine/map/map_join.h"

#include "engine/base/error.h"
#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/table/keys.h"

#include <QHash>
#include <QSet>

#include <cmath>
#include <numbers>

namespace reptile
{
namespace
{

/// Without case, accents and punctuation, and codes without leading zeros: maps spell names their own way.
QString placeKey(const QString& text)
{
    QString key;
    for (const QChar letter : text.normalized(QString::NormalizationForm_KD))
        if (letter.isLetterOrNumber())
            key += letter.toCaseFolded();
    while (key.size() > 1 && key.front() == u'0')
        key.remove(0, 1);
    return key;
}

QStringList placeKeys(QStringList texts)
{
    std::ranges::transform(texts, texts.begin(), placeKey);
    return texts;
}

/// A property, ready to be looked up.
struct PropertyIndex {
    QString name;
    QStringList keys;
    QHash<QString, std::vector<int>> shapes = {};
};

/// A column of the data, some of whose keys a property holds.
struct JoinCandidate {
    QString column;
    const PropertyIndex* property = nullptr;
    qsizetype matches = 0;
};

std::vector<PropertyIndex> indexProperties(const Shapes& shapes, const Job& job)
{
    std::vector<PropertyIndex> indexes;
    for (const ShapeProperty& property : shapes.properties) {
        job.checkpoint();
        PropertyIndex& index = indexes.emplace_back(PropertyIndex{property.name, placeKeys(property.values)});
        for (int shape = 0; shape < index.keys.size(); ++shape)
            if (!index.keys[shape].isEmpty())
                index.shapes[index.keys[shape]].push_back(shape);
    }
    return indexes;
}

class ShapeJoiner
{
public:
    ShapeJoiner(const Shapes& shapes, const CubeStore& data, const std::vector<Hierarchy>& hierarchies,
                const Job& job)
        : m_data(data), m_job(job), m_properties(indexProperties(shapes, job))
    {
        QStringList columns;
        for (const Hierarchy& hierarchy : hierarchies) {
            if (hierarchy.isTime)
                continue;
            m_hierarchies.push_back(hierarchy);
            columns << hierarchy.levels;
        }
        const Schema& schema = data.source().schema();
        for (const ColumnInfo& column : schema.columns)
            if (column.type != ColumnType::Date && !schema.measures.contains(column.name))
                columns << column.name;
        columns.removeDuplicates();
        for (const QString& column : std::as_const(columns))
            addCandidates(column);
        std::ranges::stable_sort(m_candidates, std::greater(), &JoinCandidate::matches);
    }

    const std::vector<JoinCandidate>& candidates() const { return m_candidates; }

    /// Without places when the column goes with no level.
    MapJoin join(const JoinCandidate& candidate) const
    {
        const auto [hierarchy, depth] = levelOf(candidate.column);
        if (!hierarchy)
            return {};
        const QStringList path = hierarchy->levels.first(depth);
        MapJoin best = place(candidate, path, nullptr);
        for (const JoinCandidate& parent : m_candidates) {
            if (best.unmatched.isEmpty())
                break;
            const auto [parentHierarchy, parentDepth] = levelOf(parent.column);
            if (parentHierarchy != hierarchy || parentDepth >= depth)
                continue;
            if (MapJoin finer = place(candidate, path, &parent); finer.places.size() > best.places.size())
                best = std::move(finer);
        }
        best.hierarchy = hierarchy->name;
        return best;
    }

private:
    void addCandidates(const QString& column)
    {
        // Far more than any map has shapes.
        constexpr qsizetype mostKeys = 500'000;
        QStringList keys;
        try {
            keys = m_data.cube({column}, {}, {}, m_job)->levels.front().keys;
        } catch (const Error&) {
            return; // A server refuses a column with too many groups.
        }
        keys = keys.size() > mostKeys ? QStringList() : placeKeys(keys);
        for (const PropertyIndex& property : m_properties) {
            m_job.checkpoint();
            const auto isHeld = [&](const QString& key) { return property.shapes.contains(key); };
            if (const qsizetype matches = std::ranges::count_if(keys, isHeld); matches > 0)
                m_candidates.push_back({column, &property, matches});
        }
    }

    double groupCount(QStringList levels) const
    {
        levels.removeDuplicates();
        return double(m_data.cube(levels, {}, {}, m_job)->groups.size());
    }

    /// The level that the column is, or else the one whose groups it pairs off with.
    std::pair<const Hierarchy*, qsizetype> levelOf(const QString& column) const
    {
        for (const Hierarchy& hierarchy : m_hierarchies)
            if (hierarchy.levels.contains(column))
                return {&hierarchy, hierarchy.levels.indexOf(column) + 1};
        // Leaves room for codes that changed, and for groups without one.
        double bestAgreement = 0.8;
        std::pair<const Hierarchy*, qsizetype> best;
        const double keys = groupCount({column});
        for (const Hierarchy& hierarchy : m_hierarchies) {
            for (qsizetype depth = 1; depth <= hierarchy.levels.size(); ++depth) {
                const QStringList path = hierarchy.levels.first(depth);
                const double groups = groupCount(path);
                if (std::min(keys, groups) <= bestAgreement * std::max(keys, groups))
                    continue;
                const double agreement = std::min(keys, groups) / groupCount(path + QStringList{column});
                if (agreement > bestAgreement) {
                    bestAgreement = agreement;
                    best = {&hierarchy, depth};
                }
            }
        }
        return best;
    }

    MapJoin place(const JoinCandidate& candidate, const QStringList& path, const JoinCandidate* parent) const
    {
        QStringList levels = path + QStringList{candidate.column, parent ? parent->column : candidate.column};
        levels.removeDuplicates();
        const auto cube = m_data.cube(levels, {}, {}, m_job);
        const auto keyIn = [&](const QString& column, std::size_t row) {
            return placeKey(cube->key(std::size_t(levels.indexOf(column)), row));
        };
        std::vector<MapJoin::Place> places;
        QHash<int, int> claims;
        for (std::size_t row = 0; row < cube->groups.size(); ++row) {
            m_job.checkpoint();
            if (GroupKey group = pathInCube(*cube, row, path.size());
                places.empty() || places.back().path != group)
                places.push_back({std::move(group), {}});
            for (const int shape : candidate.property->shapes.value(keyIn(candidate.column, row))) {
                if ((parent && parent->property->keys[shape] != keyIn(parent->column, row)) ||
                    std::ranges::count(places.back().shapes, shape) > 0)
                    continue;
                places.back().shapes.push_back(shape);
                ++claims[shape];
            }
        }

        constexpr qsizetype unmatchedToList = 20;
        MapJoin join{.shapes = {}, .level = path.last(), .property = candidate.property->name};
        qsizetype severalShapes = 0;
        for (MapJoin::Place& place : places) {
            std::erase_if(place.shapes, [&](int shape) { return claims.value(shape) > 1; });
            severalShapes += place.shapes.size() > 1 ? 1 : 0;
            if (!place.shapes.empty())
                join.places.push_back(std::move(place));
            else if (join.unmatched.size() < unmatchedToList)
                join.unmatched << displayKey(place.path.back().key);
        }
        join.summary =
            Tr::tr("The map's %1 matches %2 of %3 groups by %4 (%5).")
                .arg(parent ? parent->property->name + QStringLiteral(" + ") + join.property : join.property,
                     formatNumber(double(join.places.size())), formatNumber(double(places.size())),
                     join.level,
                     formatPercent(std::floor(100.0 * double(join.places.size()) / double(places.size())) /
                                   100));
        if (severalShapes > 0)
            join.summary +=
                u' ' + Tr::tr("Groups with several shapes: %1.").arg(formatNumber(double(severalShapes)));
        return join;
    }

    const CubeStore& m_data;
    const Job& m_job;
    std::vector<PropertyIndex> m_properties;
    std::vector<Hierarchy> m_hierarchies;
    std::vector<JoinCandidate> m_candidates;
};

Error nothingMatches(const Shapes& shapes, const QString& property)
{
    QStringList examples;
    for (const ShapeProperty& known : shapes.properties)
        if (property.isEmpty() || known.name == property)
            examples << known.name + QStringLiteral(": ") + known.values.first();
    if (shapes.properties.empty())
        return Error(
            Tr::tr("The shapes of the map have no properties, so they cannot be matched to groups."));
    if (examples.isEmpty())
        return Error(Tr::tr("The map has no property “%1”.").arg(property));
    return Error(Tr::tr("No shape of the map matches a group of the data. Its first shape has %1.")
                     .arg(quotedList(examples, 8)));
}

/// Each point with its nearest few, which is about as many as an area touches once pairs count both ways.
std::vector<std::pair<int, int>> nearestShapes(const Shapes& all, const Job& job)
{
    constexpr std::size_t nearestCount = 4;
    std::vector<std::pair<int, int>> pairs;
    std::vector<std::pair<double, int>> distances;
    for (int from = 0; from < std::ssize(all.shapes); ++from) {
        job.checkpoint();
        const QPointF here = all.shapes[std::size_t(from)].bounds.center();
        const double narrowing = std::cos(here.y() * std::numbers::pi / 180);
        distances.clear();
        for (int to = 0; to < std::ssize(all.shapes); ++to) {
            const QPointF way = all.shapes[std::size_t(to)].bounds.center() - here;
            if (to != from)
                distances.emplace_back(std::pow(way.x() * narrowing, 2) + way.y() * way.y(), to);
        }
        const auto end = distances.begin() + std::ptrdiff_t(std::min(nearestCount, distances.size()));
        std::partial_sort(distances.begin(), end, distances.end());
        for (auto near = distances.begin(); near != end; ++near)
            pairs.emplace_back(from, near->second);
    }
    return pairs;
}

} // namespace

std::size_t MapJoin::bytes() const
{
    constexpr std::size_t bytesPerPlace = 256;
    return places.size() * bytesPerPlace;
}

GroupKey pathInCube(const Cube& cube, std::size_t group, qsizetype levels)
{
    GroupKey path;
    for (std::size_t level = 0; level < std::size_t(levels); ++level)
        path.push_back({cube.levels[level].name, cube.key(level, group)});
    return path;
}

MapJoin joinShapes(const std::shared_ptr<const Shapes>& shapes, const QString& property,
                   const CubeStore& data, const std::vector<Hierarchy>& hierarchies, const Job& job)
{
    // Each costs a query, and the best is among those with the most keys in common.
    constexpr int mostTries = 12;
    const ShapeJoiner joiner(*shapes, data, hierarchies, job);
    MapJoin best;
    QStringList properties;
    int tries = 0;
    for (const JoinCandidate& candidate : joiner.candidates()) {
        const QString& name = candidate.property->name;
        properties << name;
        if ((!property.isEmpty() && name != property) || ++tries > mostTries)
            continue;
        if (MapJoin join = joiner.join(candidate); join.places.size() > best.places.size())
            best = std::move(join);
    }
    if (best.places.empty())
        throw nothingMatches(*shapes, property);
    properties.removeDuplicates();
    best.shapes = shapes;
    best.properties = properties;
    return best;
}

std::vector<std::pair<QString, QString>> neighbouringKeys(const MapJoin& join, const Job& job)
{
    QHash<QString, int> uses;
    for (const MapJoin::Place& place : join.places)
        ++uses[place.path.back().key];
    QHash<int, QString> keyOfShape;
    for (const MapJoin::Place& place : join.places)
        for (const int shape : place.shapes)
            if (uses.value(place.path.back().key) == 1)
                keyOfShape.insert(shape, place.path.back().key);

    const bool hasAreas = !std::ranges::all_of(join.shapes->shapes, &Shape::isPoint);
    std::vector<std::pair<QString, QString>> pairs;
    for (const auto& [first, second] :
         hasAreas ? touchingShapes(*join.shapes, job) : nearestShapes(*join.shapes, job))
        if (keyOfShape.contains(first) && keyOfShape.contains(second))
            pairs.emplace_back(keyOfShape.value(first), keyOfShape.value(second));
    return pairs;
}

} // namespace reptile
