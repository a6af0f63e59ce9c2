#include "engine/base/tr.h"
#include "engine/explain/explainer.h"
#include "engine/explain/position.h"
#include "engine/explain/split.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The drills at hand, then ever deeper ones, since a formula may need levels that are not in view yet.
std::vector<std::vector<Hierarchy>> viewsToPreview(const Position& position)
{
    std::vector<std::vector<Hierarchy>> views;
    const std::size_t count = position.hierarchies.size();
    Depths deepest = position.depths();
    for (std::size_t hierarchy = 0; hierarchy < count; ++hierarchy) {
        if (position.canDrill(hierarchy))
            views.push_back(position.drillAxes(hierarchy));
        if (position.hierarchies[hierarchy].isTime)
            deepest[hierarchy] = std::size_t(position.hierarchies[hierarchy].levels.size());
    }
    for (std::size_t hierarchy = 0; hierarchy < count; ++hierarchy) {
        deepest[hierarchy] = std::size_t(position.hierarchies[hierarchy].levels.size());
        views.push_back(axesAt(position.hierarchies, deepest, hierarchy));
    }
    return views;
}

std::vector<FeaturePreview::Row> previewRows(const Split& split, const GroupKey& where,
                                             const Response& response, const Feature& feature)
{
    constexpr std::size_t mostRows = 12;
    const Grid& grid = split.grid();
    std::vector<std::pair<LevelPlace, QString>> wanted;
    for (const Coordinate& part : where)
        if (const std::optional<LevelPlace> place = grid.findLevel(part.level))
            wanted.emplace_back(*place, part.key);
    const auto isInGroup = [&](Index cell) {
        return std::ranges::all_of(wanted, [&](const auto& part) {
            return grid.layout.axis(part.first.axis).key(part.first.level, grid.node(cell, part.first)) ==
                   part.second;
        });
    };
    std::vector<FeaturePreview::Row> rows;
    for (const bool anywhere : {false, true}) {
        for (Index cell = 0; cell < grid.size() && rows.size() < mostRows; ++cell)
            if (!std::isnan(feature.column.at(grid, cell)) && (anywhere || isInGroup(cell)))
                rows.push_back(
                    {describe(split.groupKey(cell)), response.values[cell], feature.column.at(grid, cell)});
        if (!rows.empty())
            break;
    }
    return rows;
}

} // namespace

FeaturePreview previewFeature(const Study& study, const Metric& metric, const QString& formula,
                              const GroupKey& where, const Job& job)
{
    Study withFeature = study;
    AddedData& added = withFeature.added;
    try {
        added.addFormula({QString(), formula});
    } catch (const FormulaError& error) {
        return {error.message(), int(error.position()), {}};
    }
    const Position position = locate(study.store, study.hierarchies, where, job);
    FeaturePreview preview{Tr::tr("It has no value for any group of this view."), -1, {}};
    for (std::vector<Hierarchy>& axes : viewsToPreview(position)) {
        const Split split(withFeature, std::move(axes), metric, position.where(), job);
        const Response response(split.grid(), split.quantity());
        const Feature feature = split.addedFeatures(added, response.values).back();
        if (!feature.problem.isEmpty()) {
            preview.problem = feature.problem;
        } else if (auto rows = previewRows(split, position.where(), response, feature); !rows.empty()) {
            return {{}, -1, std::move(rows)};
        }
    }
    return preview;
}

} // namespace reptile
