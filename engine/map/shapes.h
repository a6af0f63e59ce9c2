#pragma once

#include "engine/base/job.h"

#include <QRectF>
#include <QStringList>

#include <array>
#include <vector>

namespace reptile
{

/// Longitude as x and latitude as y, in degrees.
using Ring = std::vector<QPointF>;

/// In degrees: how far the outline at each level of detail may stray from the file's.
inline constexpr std::array outlineTolerances{0.0, 0.002, 0.008, 0.03, 0.12, 0.5};

/// An area, or a point when it has no rings.
struct Shape {
    /// For each of outlineTolerances, the outer rings and the holes.
    std::array<std::vector<Ring>, outlineTolerances.size()> outlines = {};
    QRectF bounds = {};

    bool isPoint() const { return outlines.front().empty(); }
};

struct ShapeProperty {
    QString name;
    QStringList values; ///< One for each shape; empty where it has none.
};

struct Shapes {
    std::vector<Shape> shapes;
    std::vector<ShapeProperty> properties = {};
    QRectF bounds = {};

    std::size_t bytes() const;
};

/// Unlike QRectF::united, it does not skip a rectangle that is a point.
QRectF enclosing(const QRectF& first, const QRectF& second);

/// Given each area's first outline and each point's bounds, fills in the rest. Land on both sides of the date
/// line is brought together, so longitudes may then exceed 180.
void completeShapes(Shapes& shapes, const Job& job);

/// The pairs of areas that share a corner, each pair once.
std::vector<std::pair<int, int>> touchingShapes(const Shapes& shapes, const Job& job);

} // namespace reptile
