#include "engine/features/formula_values.h"

#include "engine/base/number_format.h"
#include "engine/base/order_statistics.h"
#include "engine/base/tr.h"
#include "engine/cube/partition.h"
#include "engine/features/lags.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace reptile
{
namespace
{

using Kind = Formula::Kind;

LevelPlace placeInView(const Grid& grid, const QString& level)
{
    if (const std::optional<LevelPlace> place = grid.findLevel(level))
        return *place;
    throw Error(Tr::tr("It needs %1, which is not in this view.").arg(level));
}

std::vector<double> aggregatedBy(const Formula& formula, const FormulaInputs& inputs,
                                 std::span<const double> values)
{
    const Grid& grid = inputs.grid;
    Depths depths(grid.layout.axisCount(), 0);
    for (const QString& level : formula.levels) {
        const LevelPlace place = placeInView(grid, level);
        depths[place.axis] = std::max(depths[place.axis], place.level + 1);
    }
    // Between siblings, a group's own share of the aggregate would leak its response. An aggregate that is
    // the same for all siblings cannot tell them apart, whereas leaving each out would give its value away
    // exactly.
    const bool leaveOut =
        depths.back() == grid.layout.drilled().depth() && usesResponse(formula, inputs.columns);
    std::vector<double> result(values.size());
    partitionCells(grid, depths).forEachPart([&](std::span<const Index> cells) {
        std::vector<double> defined;
        for (const Index cell : cells)
            if (!std::isnan(values[cell]))
                defined.push_back(values[cell]);
        const double total = std::accumulate(defined.begin(), defined.end(), 0.0);
        const MedianWithout medianWithout(defined);
        for (const Index cell : cells) {
            const bool leftOut = leaveOut && !std::isnan(values[cell]);
            const auto count = double(defined.size() - (leftOut ? 1 : 0));
            const double sum = count > 0 ? total - (leftOut ? values[cell] : 0) : undefined;
            result[cell] = formula.kind == Kind::MedianBy ? medianWithout(leftOut ? values[cell] : undefined)
                           : formula.kind == Kind::SumBy  ? sum
                                                          : sum / count;
        }
    });
    return result;
}

/// For each key of a level, the codes of its neighbours. A pair counts in both directions.
std::vector<std::set<Index>> neighbourCodes(const QString& level, const QStringList& keys,
                                            const std::vector<AuxiliaryPointer>& tables)
{
    std::vector<std::set<Index>> neighbours(std::size_t(keys.size()));
    bool listed = false;
    for (const AuxiliaryPointer& table : tables) {
        if (!table->match().listsNeighbours || table->match().keys.front().level != level)
            continue;
        listed = true;
        QHash<QString, Index> codes;
        for (const QString& key : keys)
            codes.insert(table->joinKey(key), Index(&key - keys.constData()));
        for (const auto& [first, second] : table->neighbours()) {
            if (first != second && codes.contains(first) && codes.contains(second)) {
                neighbours[codes[first]].insert(codes[second]);
                neighbours[codes[second]].insert(codes[first]);
            }
        }
    }
    if (!listed)
        throw Error(Tr::tr("No table lists the neighbours of each %1.").arg(level));
    return neighbours;
}

std::vector<double> meanOfNeighbours(const QString& level, const FormulaInputs& inputs,
                                     std::span<const double> values)
{
    const Grid& grid = inputs.grid;
    const LevelPlace place = placeInView(grid, level);
    const LevelTree& tree = grid.layout.axis(place.axis);
    const std::vector<std::set<Index>> neighbours =
        neighbourCodes(level, tree.keys(place.level), inputs.tables);
    const auto codeOf = [&](Index cell) { return tree.code(place.level, grid.node(cell, place)); };
    std::vector<double> result(values.size());
    partitionWithout(grid, place.axis).forEachPart([&](std::span<const Index> cells) {
        std::map<Index, Statistics> byCode;
        for (const Index cell : cells)
            if (!std::isnan(values[cell]))
                byCode[codeOf(cell)].merge({.values = 1, .sum = values[cell]});
        for (const Index cell : cells) {
            Statistics around;
            for (const Index neighbour : neighbours[codeOf(cell)])
                if (const auto found = byCode.find(neighbour); found != byCode.end())
                    around.merge(found->second);
            result[cell] = around.value(Stat::Mean);
        }
    });
    return result;
}

std::vector<double> columnValues(const QString& name, const FormulaInputs& inputs)
{
    const Feature& column = *std::ranges::find(inputs.columns, name, &Feature::name);
    if (!column.problem.isEmpty())
        throw Error(Tr::tr("It needs %1. %2").arg(name, column.problem));
    return column.column.perCell(inputs.grid);
}

} // namespace

bool usesResponse(const Formula& formula, const std::vector<Feature>& columns)
{
    if (formula.kind == Kind::Column)
        return std::ranges::find(columns, formula.name, &Feature::name)->usesResponse;
    return formula.kind == Kind::Response ||
           std::ranges::any_of(formula.operands,
                               [&](const Formula& operand) { return usesResponse(operand, columns); });
}

std::vector<double> formulaValues(const Formula& formula, const FormulaInputs& inputs)
{
    inputs.job.checkpoint();
    if (formula.kind == Kind::Number)
        return std::vector(inputs.grid.size(), formula.number);
    if (formula.kind == Kind::Column)
        return columnValues(formula.name, inputs);
    if (formula.kind == Kind::Response)
        return {inputs.response.begin(), inputs.response.end()};

    std::vector<double> values = formulaValues(formula.operands.front(), inputs);
    if (formula.kind == Kind::Lag || formula.kind == Kind::Window) {
        const int periods = int(formula.number);
        return Lags(inputs.grid, placeInView(inputs.grid, formula.levels.front()))
            .earlier(values, formula.kind == Kind::Lag ? periods : 1, periods);
    }
    if (formula.kind == Kind::Neighbours)
        return meanOfNeighbours(formula.levels.front(), inputs, values);
    if (!formula.levels.isEmpty())
        return aggregatedBy(formula, inputs, values);

    const std::vector<double> right =
        formula.operands.size() > 1 ? formulaValues(formula.operands.back(), inputs) : values;
    for (std::size_t cell = 0; cell < values.size(); ++cell) {
        const double value = arithmetic(formula.kind, values[cell], right[cell]);
        values[cell] = std::isfinite(value) ? value : undefined;
    }
    return values;
}

} // namespace reptile
