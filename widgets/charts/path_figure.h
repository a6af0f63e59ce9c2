#pragma once

#include "engine/project/path.h"
#include "widgets/charts/chart_header.h"

#include <QRectF>

// The path as a tree of bars. The window and the reports draw it with the same code.
namespace reptile
{

/// Where the parts of some steps of a path go.
struct PathLayout {
    struct Row {
        int bar = 0;
        QRectF rect;
    };
    struct Column {
        int step = 0;
        QRectF heading;
        std::vector<Row> rows = {};
        QRectF rest = {}; ///< Counts the groups that have no row; empty when all have one.
    };

    PathLayout() = default;
    /// The steps from `first` to before `end`. At their left is the total, or the group that they start from.
    PathLayout(const Path& path, int first, int end, const QRectF& outline, const QFont& font,
               const ChartColours& colours);

    QRectF bounds;
    ChartHeader header;
    QRectF root;
    std::vector<Column> columns;
};

/// The least width in which all steps can be read.
double pathWidth(const Path& path, const QFont& font);
/// With room for this many bars in each column.
double pathHeight(int bars, const QFont& font);

/// `offersSplits` marks the headings as menus.
void drawPath(QPainter& painter, const Path& path, const PathLayout& layout, const ChartColours& colours,
              bool offersSplits);

} // namespace reptile
