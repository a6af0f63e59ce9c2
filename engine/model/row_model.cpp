#include "engine/model/row_model.h"

#include "engine/base/number_format.h"
#include "engine/base/order_statistics.h"
#include "engine/cube/cube_tools.h"
#include "engine/cube/row_pattern.h"
#include "engine/model/margins.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Where more of the amounts are 0, their mean is a matter of how many are, and not of a factor.
constexpr double mostZeroShare = 0.2;

std::vector<Hierarchy> cutToFit(const CubeStore& store, std::vector<Hierarchy> hierarchies, double mostAtoms,
                                const Job& job)
{
    if (totalOf(*store.cube({}, {Stat::Count}, {}, job)).rows <= mostAtoms)
        return hierarchies;
    const auto leavesOf = [&](const Hierarchy& hierarchy) {
        return double(store.tree(hierarchy.levels, job)->leafCount());
    };
    for (;;) {
        double atoms = 1;
        for (const Hierarchy& hierarchy : hierarchies)
            atoms *= leavesOf(hierarchy);
        if (atoms <= mostAtoms || hierarchies.size() == 1)
            return hierarchies;
        const auto finest = std::ranges::max_element(hierarchies, {}, leavesOf);
        finest->levels.removeLast();
        if (finest->levels.isEmpty())
            hierarchies.erase(finest);
    }
}

} // namespace

RowModel::RowModel(const CubeStore& store, std::vector<Hierarchy> all, const Metric& metric, double mostAtoms,
                   const Job& job)
    : hierarchies(cutToFit(store, std::move(all), mostAtoms, job))
{
    QStringList levels;
    for (const Hierarchy& hierarchy : hierarchies)
        levels << hierarchy.levels;
    atoms =
        gridFrom(store.source().aggregate({levels, metric.measure, {}, {store.filters()}}, job), hierarchies);
    atoms.hasDrawnRows = rowsAreDrawn(atoms);
    if (!atoms.hasDrawnRows)
        return;
    std::vector<double> means;
    for (const Statistics& atom : atoms.statistics) {
        isDoubled.push_back(std::fmod(atom.rows, 2) == 0 && (atom.rows > 2 || !(atom.min < atom.max)) ? 1
                                                                                                      : 0);
        means.push_back(atom.value(Stat::Mean));
    }
    doubledShare = double(std::ranges::count(isDoubled, 1)) / double(atoms.size());

    const std::vector<double> sample = sampleDefined(means, 4000);
    if ((metric.stat != Stat::Sum && metric.stat != Stat::Mean) || hierarchies.size() < 2 || sample.empty() ||
        double(std::ranges::count(sample, 0)) > mostZeroShare * double(sample.size()))
        return;
    scale = multiplyingScale(means, 0);
    // Far below the amounts, so that a factor is the same step for all of them.
    scale.shift /= 100;
    for (double& mean : means)
        mean = scale.power == 0 && mean <= 0 ? undefined : scale.forward(mean);
    const Margins margins(atoms, means, {}, Margins::Terms::MainEffects, job);
    for (Index atom = 0; atom < atoms.size(); ++atom)
        residuals.push_back(float(means[atom] - margins.expected()[atom]));
    std::vector<double> distances;
    for (const std::size_t atom : samplePositions(atoms.size(), 8000))
        if (!std::isnan(residuals[atom]))
            distances.push_back(std::abs(residuals[atom]));
    noise = robustScale(std::move(distances));
    if (!(noise > 0))
        residuals.clear();
}

} // namespace reptile
