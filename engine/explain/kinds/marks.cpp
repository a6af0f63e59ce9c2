#include "engine/explain/kinds/marks.h"

#include "engine/base/tr.h"
#include "engine/explain/priors.h"

#include <boost/math/special_functions/beta.hpp>

#include <algorithm>

namespace reptile
{

double chanceOfMarks(MarkCount own, MarkCount all)
{
    constexpr double unevenness = 3;
    const double rate = unevenness * (all.marked - own.marked + 0.5) / (all.rows - own.rows + 1);
    if (rate >= 1 || own.marked < 1)
        return 1;
    return std::max(1e-250, boost::math::ibeta(own.marked, std::max(own.rows - own.marked, 0.0) + 1, rate));
}

bool areRare(MarkCount all)
{
    // One in fifty says little about a custom, and it takes many more rows to excuse each further one.
    constexpr double rowsForFirst = 50;
    constexpr double rareShare = 0.001;
    return all.rows >= rowsForFirst &&
           all.marked <= 1 + std::max(rareShare * all.rows, std::min(2.0, all.rows / rowsForFirst / 2));
}

double chanceOfFaults(MarkCount own, MarkCount all)
{
    constexpr double innocentFault = 1e-6;
    return chanceOfMarks(own, all) * (areRare(all) ? innocentFault : 1);
}

Hypothesis exactRepair(const Evidence& evidence, Index cell, const Statistics& repaired, double chance,
                       ErrorKind kind)
{
    const Statistics& observed = evidence.split().grid().statistics[cell];
    const Quantity level = evidence.levelQuantity();
    const bool isOfRows = repaired.rows != observed.rows && level != Quantity::Sum;
    Hypothesis hypothesis{isOfRows ? Quantity::Count : level, undefined, repaired};
    const PowerScale scale = evidence.split().prediction(hypothesis.quantity).scale;
    hypothesis.centre = scale.forward(valueOf(repaired, hypothesis.quantity));
    // Known errors are shown with the surprise of a very plain one.
    constexpr double certainSurprise = 30;
    hypothesis.spread =
        std::max(1e-12, std::abs(scale.forward(valueOf(observed, hypothesis.quantity)) - hypothesis.centre) /
                            certainSurprise);
    hypothesis.chance = chance;
    hypothesis.logOdds = std::log(prior::markedShare / chance);
    hypothesis.kind = kind;
    hypothesis.isExact = true;
    return hypothesis;
}

QStringList linesSentence(std::int64_t first, std::int64_t last)
{
    if (first <= 0)
        return {};
    return {first == last ? Tr::tr("It is on line %1.").arg(first)
                          : Tr::tr("The first is on line %1, and the last on line %2.").arg(first).arg(last)};
}

} // namespace reptile
