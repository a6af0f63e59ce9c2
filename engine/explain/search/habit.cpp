#include "engine/explain/search/habit.h"

#include "engine/base/order_statistics.h"
#include "engine/cube/cube_tools.h"
#include "engine/explain/priors.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The coarsest levels of time that have enough periods.
QStringList periodLevels(const Split& split)
{
    const Study& study = split.study();
    const auto time = std::ranges::find(study.hierarchies, true, &Hierarchy::isTime);
    for (qsizetype depth = 1; time != study.hierarchies.end() && depth <= time->levels.size(); ++depth)
        if (study.store.tree(time->levels.first(depth), split.job())->leafCount() >= prior::periodsOfAHabit)
            return time->levels.first(depth);
    return {};
}

} // namespace

bool isHabit(const Split& split, Index cell, const Hypothesis& hypothesis)
{
    if (split.grid().timeAxis || !split.study().reliesOnDataAlone() || !std::isnan(hypothesis.spread))
        return false;
    const QStringList levels = periodLevels(split);
    if (levels.isEmpty())
        return false;
    const Quantity quantity = hypothesis.quantity;
    const Prediction& prediction = split.prediction(quantity);
    const bool addsUp = prediction.response.addsUp();
    const auto own = split.study().store.cube(levels, split.metric(), split.groupKey(cell), split.job());
    const auto parent = split.study().store.cube(levels, split.metric(), split.parentKey(cell), split.job());

    // How the cell stands to its parent in each period: its share, or else its difference.
    std::vector<double> relations;
    for (std::size_t period = 0, next = 0; period < parent->groups.size(); ++period) {
        const bool isPresent = next < own->groups.size() && keysOf(*own, next) == keysOf(*parent, period);
        const double part = valueOf(isPresent ? own->groups[next++] : Statistics(), quantity);
        const double whole = valueOf(parent->groups[period], quantity);
        if (const double relation = addsUp ? part / whole : part - whole; std::isfinite(relation))
            relations.push_back(relation);
    }
    if (relations.size() < prior::periodsOfAHabit)
        return false;
    const double whole = valueOf(totalOf(*parent), quantity);
    const double usual =
        prediction.scale.forward(addsUp ? median(relations) * whole : median(relations) + whole);
    const double observed = prediction.scale.forward(valueOf(split.grid().statistics[cell], quantity));
    return std::abs(observed - usual) < std::abs(usual - hypothesis.centre);
}

} // namespace reptile
