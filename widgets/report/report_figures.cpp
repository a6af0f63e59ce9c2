#include "engine/base/tr.h"
#include "widgets/charts/map_figure.h"
#include "widgets/charts/path_figure.h"
#include "widgets/report/report_document.h"

#include <QPainter>

namespace reptile::report
{
namespace
{

/// The places of the suspects in the last steps of the path. The first is the culprit's.
std::vector<int> suspectPlaces(const MapFigure& figure, const Path& path)
{
    std::vector<int> places;
    for (const PathStep& step : path.steps) {
        for (const PathBar& bar : step.bars) {
            const int place = figure.placeOf(bar.where);
            if (place >= 0 && bar.suspicious && std::ranges::count(places, place) == 0)
                places.insert(bar.isChosen ? places.begin() : places.end(), place);
        }
    }
    return places;
}

/// The deepest suspect on the path.
GroupKey culpritOf(const Path& path)
{
    GroupKey culprit;
    for (const PathStep& step : path.steps) {
        for (const PathBar& bar : step.bars) {
            if (bar.isChosen && bar.suspicious)
                culprit = bar.where;
        }
    }
    return culprit;
}

} // namespace

void addPathPicture(Document& document, const ReportContent& content)
{
    constexpr int mostStepsAcross = 4;
    if (!content.path || content.path->steps.empty())
        return;
    const int steps = int(content.path->steps.size());
    const int bands = (steps + mostStepsAcross - 1) / mostStepsAcross;
    const int across = (steps + bands - 1) / bands;
    const int mostBarsDown = bands > 1 ? 4 : content.analysis.report.isBrief ? 6 : 8;
    document.add(Paragraph::Style::Section, Tr::tr("The path from the total"));
    for (int first = 0; first < steps; first += across) {
        const int end = std::min(first + across, steps);
        int bars = 2;
        for (int step = first; step < end; ++step)
            bars = std::max(bars, std::min(int(content.path->steps[step].bars.size()), mostBarsDown));
        const auto draw = [path = content.path, first, end](QPainter& painter, const QRectF& bounds) {
            const ChartColours colours = ChartColours::forPaper();
            drawPath(painter, *path, PathLayout(*path, first, end, bounds, painter.font(), colours), colours,
                     false);
        };
        document.blocks.emplace_back(Figure{Tr::tr("The path from the total"),
                                            int(pathHeight(bars, reportFont(figureFontSize))), draw});
    }
}

void addMapPicture(Document& document, const ReportContent& content)
{
    constexpr int mapHeight = 340;
    if (!content.map)
        return;
    const auto draw = [map = content.map, path = content.path](QPainter& painter, const QRectF& bounds) {
        const ChartColours colours = ChartColours::forPaper();
        const MapFigure figure(map, MapColouring::Value);
        const std::vector<int> suspects = path ? suspectPlaces(figure, *path) : std::vector<int>();
        const GroupKey culprit = path ? culpritOf(*path) : GroupKey();
        const ChartHeader header =
            figure.header(colours, !suspects.empty() || !figure.placesIn(culprit).empty());
        const QRectF area = bounds.adjusted(chartMargin, header.height(painter.font(), bounds.width()),
                                            -chartMargin, -chartMargin);
        // Among very many places the culprit would be a speck, so the map closes in on it, or on its parent.
        constexpr std::size_t mostPlacesAtOnce = 300;
        GroupKey framed = culprit;
        if (!suspects.empty()) {
            framed = map->join->places[suspects.front()].path;
            framed.pop_back();
        }
        const QTransform toPixels =
            figure.fit(figure.regionOf(map->estimates.size() > mostPlacesAtOnce ? framed : GroupKey()), area);
        header.draw(painter, bounds, colours);
        painter.setClipRect(area);
        figure.drawShapes(painter, toPixels, area, colours);
        figure.drawRegion(painter, toPixels, area, culprit, colours.suspicious, colours);
        figure.drawMarks(painter, toPixels, area, suspects, -1, colours);
    };
    document.add(Paragraph::Style::Section, Tr::tr("Map"));
    document.blocks.emplace_back(Figure{Tr::tr("Map"), mapHeight, draw});
    document.add(Paragraph::Style::Remark, content.map->join->summary);
}

} // namespace reptile::report
