#include "engine/map/shapes.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

void measure(Shapes& all)
{
    for (Shape& shape : all.shapes) {
        if (!shape.isPoint())
            shape.bounds = QRectF(shape.outlines.front().front().front(), QSizeF(0, 0));
        for (const Ring& ring : shape.outlines.front()) {
            const auto [west, east] = std::ranges::minmax(ring, {}, &QPointF::x);
            const auto [south, north] = std::ranges::minmax(ring, {}, &QPointF::y);
            shape.bounds =
                enclosing(shape.bounds, QRectF(QPointF(west.x(), south.y()), QPointF(east.x(), north.y())));
        }
        all.bounds = &shape == all.shapes.data() ? shape.bounds : enclosing(all.bounds, shape.bounds);
    }
}

/// Whether the map would be much narrower with the western hemisphere to the right of the eastern one.
bool straddlesDateLine(const Shapes& all)
{
    constexpr double muchNarrower = 0.85;
    double west = 360;
    double east = 0;
    const auto add = [&](double longitude) {
        west = std::min(west, longitude < 0 ? longitude + 360 : longitude);
        east = std::max(east, longitude < 0 ? longitude + 360 : longitude);
    };
    for (const Shape& shape : all.shapes) {
        add(shape.bounds.left());
        for (const Ring& ring : shape.outlines.front())
            for (const QPointF& corner : ring)
                add(corner.x());
    }
    return east - west < muchNarrower * all.bounds.width();
}

void moveWestToEast(Shape& shape)
{
    if (shape.bounds.left() < 0)
        shape.bounds.translate(360, 0);
    for (Ring& ring : shape.outlines.front())
        for (QPointF& corner : ring)
            corner.rx() += corner.x() < 0 ? 360 : 0;
}

/// Without the corners that lie close to the one before. Empty for an island that is too small to see.
Ring thinned(const Ring& ring, double tolerance)
{
    Ring kept{ring.front()};
    for (const QPointF& corner : ring)
        if ((corner - kept.back()).manhattanLength() > tolerance)
            kept.push_back(corner);
    return kept.size() < 3 ? Ring() : kept;
}

void addCoarserOutlines(Shape& shape)
{
    for (std::size_t detail = 1; detail < outlineTolerances.size(); ++detail) {
        for (const Ring& ring : shape.outlines[detail - 1])
            if (Ring coarser = thinned(ring, outlineTolerances[detail]); !coarser.empty())
                shape.outlines[detail].push_back(std::move(coarser));
        if (shape.outlines[detail].empty())
            shape.outlines[detail] = shape.outlines[detail - 1];
    }
}

} // namespace

std::size_t Shapes::bytes() const
{
    constexpr std::size_t bytesPerValue = 64;
    std::size_t total = shapes.size() * (sizeof(Shape) + bytesPerValue * properties.size());
    for (const Shape& shape : shapes)
        for (const std::vector<Ring>& outline : shape.outlines)
            for (const Ring& ring : outline)
                total += sizeof(Ring) + ring.size() * sizeof(QPointF);
    return total;
}

QRectF enclosing(const QRectF& first, const QRectF& second)
{
    return {QPointF(std::min(first.left(), second.left()), std::min(first.top(), second.top())),
            QPointF(std::max(first.right(), second.right()), std::max(first.bottom(), second.bottom()))};
}

void completeShapes(Shapes& shapes, const Job& job)
{
    measure(shapes);
    if (straddlesDateLine(shapes)) {
        std::ranges::for_each(shapes.shapes, moveWestToEast);
        measure(shapes);
    }
    for (Shape& shape : shapes.shapes) {
        job.checkpoint();
        addCoarserOutlines(shape);
    }
}

std::vector<std::pair<int, int>> touchingShapes(const Shapes& shapes, const Job& job)
{
    // About a metre, because two areas may round the same corner differently.
    constexpr double stepsPerDegree = 1e5;
    const auto step = [](double degrees) { return quint64(std::llround((degrees + 360) * stepsPerDegree)); };
    std::vector<std::pair<quint64, int>> corners;
    for (int index = 0; index < std::ssize(shapes.shapes); ++index)
        for (const Ring& ring : shapes.shapes[std::size_t(index)].outlines.front())
            for (const QPointF& corner : ring)
                corners.emplace_back(step(corner.x()) << 32 | step(corner.y()), index);
    std::ranges::sort(corners);
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());

    // More areas than this meet only at a pole, or in a file that repeats one shape.
    constexpr std::size_t mostAtOneCorner = 12;
    std::vector<std::pair<int, int>> pairs;
    for (std::size_t first = 0; first < corners.size(); ++first) {
        job.checkpoint();
        for (std::size_t second = first + 1; second < std::min(corners.size(), first + mostAtOneCorner) &&
                                             corners[second].first == corners[first].first;
             ++second)
            pairs.emplace_back(corners[first].second, corners[second].second);
    }
    std::ranges::sort(pairs);
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    return pairs;
}

} // namespace reptile
