#include "engine/explain/kinds/successions.h"

#include "engine/base/order_statistics.h"
#include "engine/explain/priors.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <map>
#include <numbers>

namespace reptile
{
namespace
{

/// A key with fewer periods, or with more gaps, comes and goes anyway.
constexpr std::size_t fewestRegularPeriods = 3;
constexpr double leastPresence = 0.9;
/// Where more keys change at once, the list is simply another one.
constexpr std::size_t mostNewcomers = 50;
/// The new key's first value must lie within this many ordinary steps of the old one's last.
constexpr double mostSteps = 3;

/// The share of the shorter name's pairs of letters that the other has too.
double likeness(const QString& first, const QString& second)
{
    const QString shorter = u' ' + foldKey(first.size() < second.size() ? first : second);
    const QString longer = u' ' + foldKey(first.size() < second.size() ? second : first);
    double shared = 0;
    for (qsizetype place = 0; place + 1 < shorter.size(); ++place)
        shared += longer.contains(QStringView(shorter).mid(place, 2)) ? 1 : 0;
    return shared / double(shorter.size());
}

/// The series of one line of clusters: the same parent and other keys, in all periods.
struct Turnover {
    std::map<Index, std::vector<Index>> firsts; ///< By period.
    std::vector<Index> lasts;
    double starts = 0; ///< Irregular ones too.
};

class SuccessionSearch
{
public:
    SuccessionSearch(const Prediction& prediction, std::size_t timeAxis)
        : m_prediction(prediction), m_grid(*prediction.grid), m_periodOf(m_grid.leaves[timeAxis]),
          m_periods(m_grid.layout.axis(timeAxis).leafCount())
    {
        Depths depths = allLevels(m_grid);
        depths[timeAxis] = 0;
        const Partition lines = partitionClusters(m_grid, depths);
        const Partition series = partitionCells(m_grid, depths);
        for (Index index = 0; index < series.size(); ++index)
            addSeries(series.part(index),
                      turnovers[lines.partOf[m_grid.clusterOf[series.part(index).front()]]]);
    }

    /// All pairs that may be one group.
    void pair(const Turnover& turnover, std::vector<Successions::Pair>& pairs) const
    {
        for (const Index last : turnover.lasts) {
            const auto next = turnover.firsts.find(m_periodOf[last] + 1);
            if (next == turnover.firsts.end() || next->second.size() > mostNewcomers)
                continue;
            const auto newcomers = double(next->second.size());
            // Keys come in batches, so that several start at once says little more than that one does.
            const double timing = std::min(1.0, (turnover.starts - newcomers + 0.5) / m_periods);
            for (const Index first : next->second) {
                if (!(std::abs(scaled(first) - scaled(last)) <=
                      mostSteps * m_prediction.spreads[last] * std::numbers::sqrt2))
                    continue;
                // Fisher's combination of two chances.
                const double both = chanceOfLevel(last, first) * chanceOfName(last, first);
                pairs.push_back({last, first, timing * std::min(1.0, both * (1 - std::log(both)))});
            }
        }
    }

    std::map<Index, Turnover> turnovers;

private:
    double scaled(Index cell) const { return m_prediction.scale.forward(m_prediction.response.values[cell]); }
    const QString& keyOf(Index cell) const { return m_grid.key(cell, m_grid.layout.drilledAxis()); }

    void addSeries(std::span<const Index> cells, Turnover& turnover) const
    {
        std::vector<Index> present;
        std::ranges::copy_if(cells, std::back_inserter(present),
                             [&](Index cell) { return !m_grid.isAbsent(cell); });
        if (present.empty() || keyOf(present.front()).isEmpty())
            return;
        const Index begin = m_periodOf[present.front()];
        const Index end = m_periodOf[present.back()] + 1;
        turnover.starts += begin > 0 ? 1 : 0;
        if (double(present.size()) < leastPresence * (end - begin))
            return;
        if (end < m_periods && present.size() >= fewestRegularPeriods)
            turnover.lasts.push_back(present.back());
        if (begin > 0 && (end == m_periods || present.size() >= fewestRegularPeriods))
            turnover.firsts[begin].push_back(present.front());
    }

    /// The share of the newcomer's siblings that are as near to the old key in some way.
    template <typename Distance>
    double shareAsNear(Index first, const Distance& distance) const
    {
        const IndexRange siblings = m_grid.layout.cells(m_grid.clusterOf[first]);
        const double own = distance(first);
        double asNear = 0.5;
        double tried = 1;
        for (const std::size_t place : samplePositions(siblings.size(), 200)) {
            if (const auto other = Index(siblings.begin + place); other != first && !m_grid.isAbsent(other)) {
                asNear += distance(other) <= own ? 1 : 0;
                ++tried;
            }
        }
        return asNear / tried;
    }

    double chanceOfLevel(Index last, Index first) const
    {
        return shareAsNear(first, [&](Index cell) { return std::abs(scaled(cell) - scaled(last)); });
    }

    double chanceOfName(Index last, Index first) const
    {
        const double share =
            shareAsNear(first, [&](Index cell) { return -likeness(keyOf(last), keyOf(cell)); });
        // Few siblings cannot show how rarely two names share most of their letters.
        constexpr double strikingLikeness = 0.5;
        constexpr double strikingChance = 0.1;
        const IndexRange siblings = m_grid.layout.cells(m_grid.clusterOf[first]);
        const bool isStriking =
            share * siblings.size() < 1 && likeness(keyOf(last), keyOf(first)) >= strikingLikeness;
        return isStriking ? share * strikingChance : share;
    }

    const Prediction& m_prediction;
    const Grid& m_grid;
    const std::vector<Index>& m_periodOf;
    Index m_periods;
};

} // namespace

Successions::Successions(const Prediction& prediction)
{
    const Grid& grid = *prediction.grid;
    if (!grid.timeAxis || grid.timeAxis == grid.layout.drilledAxis() || grid.layout.isFull())
        return;
    const SuccessionSearch search(prediction, *grid.timeAxis);
    std::vector<Pair> possible;
    for (const auto& [line, turnover] : search.turnovers) {
        search.pair(turnover, possible);
        endings += double(turnover.lasts.size());
    }
    std::ranges::stable_sort(possible, {}, &Pair::chance);
    for (const Pair& pair : possible)
        if (pair.chance < prior::falseDiscoveryRate && std::ranges::none_of(pairs, [&](const Pair& taken) {
                return taken.last == pair.last || taken.first == pair.first;
            }))
            pairs.push_back(pair);
}

} // namespace reptile
