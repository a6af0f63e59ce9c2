#include "engine/explain/given_values.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/model/response.h"

#include <algorithm>
#include <map>

namespace reptile
{
namespace
{

Feature givenFeature(const Study& study, const CubeStore& store, const Grid& grid, Quantity quantity,
                     const Job& job)
{
    std::vector<Feature> features = study.added.features(store, grid, Response(grid, quantity).values, job);
    return std::move(features.at(std::size_t(study.added.names().indexOf(study.options.expectedFrom))));
}

/// The same axes, deepened and followed by others until they hold the keys of all auxiliary tables.
std::vector<Hierarchy> withJoinLevels(const Study& study, std::vector<Hierarchy> axes)
{
    for (const AuxiliaryPointer& table : study.added.tables()) {
        for (const AuxiliaryKey& key : table->match().keys) {
            const auto hasKey = [&](const Hierarchy& hierarchy) {
                return hierarchy.levels.contains(key.level);
            };
            if (std::ranges::any_of(axes, hasKey))
                continue;
            const auto owner = std::ranges::find_if(study.hierarchies, hasKey);
            Hierarchy deeper = owner != study.hierarchies.end() ? *owner : Hierarchy{key.level, {key.level}};
            deeper.levels.resize(deeper.levels.indexOf(key.level) + 1);
            const auto axis = std::ranges::find_if(axes, [&](const Hierarchy& known) {
                return deeper.levels.mid(0, known.levels.size()) == known.levels;
            });
            if (axis != axes.end())
                *axis = deeper;
            else
                axes.push_back(deeper);
        }
    }
    return axes;
}

/// A finer group without an expectation counts as it is.
std::vector<double> rolledUp(const Grid& fine, const Feature& feature, const Grid& coarse, Quantity quantity)
{
    const auto nodesOf = [&](const Grid& grid, Index cell) {
        std::vector<Index> nodes;
        for (std::size_t axis = 0; axis < coarse.layout.axisCount(); ++axis)
            nodes.push_back(grid.node(cell, {axis, coarse.layout.axis(axis).depth() - 1}));
        return nodes;
    };
    std::map<std::vector<Index>, Statistics> merged;
    for (Index cell = 0; cell < fine.size(); ++cell)
        merged[nodesOf(fine, cell)].merge(
            withValue(fine.statistics[cell], quantity, feature.column.at(fine, cell)));
    std::vector<double> values;
    for (Index cell = 0; cell < coarse.size(); ++cell) {
        const auto found = merged.find(nodesOf(coarse, cell));
        values.push_back(found == merged.end() ? undefined : valueOf(found->second, quantity));
    }
    return values;
}

} // namespace

std::vector<double> givenValues(const Study& study, const CubeStore& store,
                                const std::vector<Hierarchy>& axes, const Metric& metric, const Job& job)
{
    const GridPointer grid = store.grid(axes, metric, job);
    if (study.repairModel) {
        std::vector<double> values = study.repairModel->expected(cubeOf(*grid), metric, job);
        if (values.size() != grid->size())
            throw Error(Tr::tr("The repair model gave %1 values for %2 groups. It must give one for each.")
                            .arg(values.size())
                            .arg(grid->size()));
        std::ranges::replace_if(
            values, [](double value) { return !std::isfinite(value); }, undefined);
        return values;
    }

    const Quantity quantity = quantityOf(metric.stat);
    Feature feature = givenFeature(study, store, *grid, quantity, job);
    if (feature.problem.isEmpty())
        return feature.column.perCell(*grid);
    const GridPointer fine = store.grid(withJoinLevels(study, axes), metric, job);
    feature = givenFeature(study, store, *fine, quantity, job);
    if (!feature.problem.isEmpty())
        throw DrillUnavailable(Tr::tr("“%1” gives no expected values by %2. %3")
                                   .arg(feature.name, axes.back().levels.back(), feature.problem));
    return rolledUp(*fine, feature, *grid, quantity);
}

} // namespace reptile
