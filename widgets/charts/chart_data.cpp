#include "widgets/charts/chart_data.h"

#include "engine/base/tr.h"
#include "engine/project/result_text.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

void setCoordinate(GroupKey& group, const Coordinate& coordinate)
{
    const auto found = std::ranges::find(group, coordinate.level, &Coordinate::level);
    if (found == group.end())
        group.push_back(coordinate);
    else
        *found = coordinate;
}

} // namespace

ChartData chartData(const Cube& cube, const GroupKey& parent, const Metric& metric, bool isTime)
{
    if (cube.levels.empty())
        return {};
    const std::size_t last = cube.levels.size() - 1;
    ChartData data{metric, cube.levels[last].name, isTime, {}};
    data.groups.reserve(cube.groups.size());
    for (std::size_t index = 0; index < cube.groups.size(); ++index) {
        GroupKey where = parent;
        for (std::size_t level = 0; level <= last; ++level)
            setCoordinate(where, {cube.levels[level].name, cube.key(level, index)});
        data.groups.push_back(
            {std::move(where), chartLabel(cube.key(last, index)), {cube.groups[index].value(metric.stat)}});
    }
    return data;
}

ChartData chartData(const Drill& drill, const Metric& metric)
{
    std::vector<const Finding*> findings;
    for (const Finding& finding : drill.groups)
        findings.push_back(&finding);
    if (drill.isTime)
        std::ranges::sort(findings, keyLess, &Finding::key);
    ChartData data{metric, drill.attribute, drill.isTime, {}};
    for (const Finding* finding : findings)
        data.groups.push_back(
            {finding->where, chartLabel(finding->key), finding->estimate, finding->suspicious});
    return data;
}

ChartData chartData(const Landscape& landscape, int period)
{
    const int periods = int(landscape.periods.size());
    const int end = period < 0 ? periods : std::min(period + 1, periods);
    const bool namesPeriods = period < 0 && !landscape.periodLevel.isEmpty();
    ChartData data{landscape.metric, landscape.childLevel, false, {}};
    for (int child = 0; child < landscape.children.size(); ++child) {
        const QString name = chartLabel(landscape.children[child]);
        for (int column = std::max(period, 0); column < end; ++column) {
            data.groups.push_back({cellKey(landscape, child, column),
                                   namesPeriods ? name + " › " + chartLabel(landscape.periods[column]) : name,
                                   landscape.cells[std::size_t(child) * periods + column]});
        }
    }
    return data;
}

GroupKey cellKey(const Landscape& landscape, int child, int period)
{
    GroupKey group = landscape.where;
    for (const Coordinate& coordinate : landscape.childKeys[child])
        setCoordinate(group, coordinate);
    if (period < std::ssize(landscape.periodKeys)) {
        for (const Coordinate& coordinate : landscape.periodKeys[period])
            setCoordinate(group, coordinate);
    }
    return group;
}

bool pointsTo(const GroupKey& group, const GroupKey& candidate, const QString& level)
{
    const auto agrees = [&](const Coordinate& coordinate) {
        const auto found = std::ranges::find(candidate, coordinate.level, &Coordinate::level);
        return found == candidate.end() || found->key == coordinate.key;
    };
    return std::ranges::count(group, level, &Coordinate::level) > 0 && std::ranges::all_of(group, agrees);
}

QString chartTitle(const Metric& metric, const QString& level)
{
    return Tr::tr("%1 by %2", "a statistic by a level").arg(capitalised(describe(metric)), level);
}

QString chartLabel(const QString& key)
{
    return displayKey(key).left(200).simplified();
}

double quantileOf(std::vector<double> values, double share)
{
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    if (values.empty())
        return undefined;
    const auto place = values.begin() + std::lround(share * double(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

} // namespace reptile
