#include "engine/cube/repaired_source.h"

#include "engine/cube/cube_tools.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

/// The group of a sorted cube that has these keys.
std::optional<std::size_t> findGroup(const Cube& cube, const QStringList& keys)
{
    std::size_t begin = 0;
    std::size_t end = cube.groups.size();
    for (std::size_t index = 0; index < cube.levels.size(); ++index) {
        const CubeLevel& level = cube.levels[index];
        const auto key = std::ranges::lower_bound(level.keys, keys[qsizetype(index)], keyLess);
        if (key == level.keys.end() || *key != keys[qsizetype(index)])
            return std::nullopt;
        const auto [first, last] = std::equal_range(level.codes.begin() + std::ptrdiff_t(begin),
                                                    level.codes.begin() + std::ptrdiff_t(end),
                                                    std::uint32_t(key - level.keys.begin()));
        begin = std::size_t(first - level.codes.begin());
        end = std::size_t(last - level.codes.begin());
    }
    return begin < end ? std::optional(begin) : std::nullopt;
}

double ratioOr1(double numerator, double denominator)
{
    const double ratio = numerator / denominator;
    return std::isfinite(ratio) ? ratio : 1;
}

} // namespace

RepairedSource::RepairedSource(std::shared_ptr<const Source> source, GroupKey group, Metric metric,
                               const Statistics& observed, const Statistics& repaired)
    : m_source(std::move(source)), m_where(std::move(group)), m_metric(std::move(metric)),
      m_observed(observed), m_repaired(repaired)
{
}

bool RepairedSource::selectsGroup(const Selection& selection) const
{
    // The repair was made under the analysis's filters, so only those on its own levels can exclude it.
    for (const Coordinate& own : m_where) {
        bool restricted = false;
        bool kept = false;
        for (const Filter& filter : selection.filters) {
            const bool matches = filter.level == own.level && foldKey(filter.key) == foldKey(own.key);
            if (matches && filter.exclude)
                return false;
            restricted |= filter.level == own.level && !filter.exclude;
            kept |= matches;
        }
        if (restricted && !kept)
            return false;
    }
    return std::ranges::all_of(selection.where, [&](const Coordinate& part) {
        return foldKey(keyAt(m_where, part.level).value_or(QString())) == foldKey(part.key);
    });
}

Statistics RepairedSource::repairPart(Statistics part, const Query& query) const
{
    const double growth = m_repaired.rows / m_observed.rows;
    const double share = part.rows / m_observed.rows;
    const double mean = part.value(Stat::Mean);
    part.rows *= growth;
    if (query.measure.isEmpty() || query.measure != m_metric.measure) {
        for (double* total : {&part.values, &part.sum, &part.squaredDeviations, &part.perSum})
            *total *= growth;
        return part;
    }

    part.perSum *= query.per == m_metric.per ? ratioOr1(m_repaired.perSum, m_observed.perSum) : growth;
    if (m_observed.values <= 0) {
        part.values = share * m_repaired.values;
        part.sum = share * m_repaired.sum;
        part.squaredDeviations = share * m_repaired.squaredDeviations;
        part.min = m_repaired.min;
        part.max = m_repaired.max;
    } else if (part.values > 0 && m_repaired.values > 0) {
        const double valueGrowth = m_repaired.values / m_observed.values;
        const double stretch =
            std::sqrt(ratioOr1(m_repaired.squaredDeviations, m_observed.squaredDeviations * valueGrowth));
        const double from = m_observed.value(Stat::Mean);
        const double to = m_repaired.value(Stat::Mean);
        // Amounts that were never negative stay so: they draw together where a shift would take them below 0.
        const double slope = m_observed.min >= 0 && to >= 0 && from > m_observed.min
                                 ? std::min(stretch, to / (from - m_observed.min))
                                 : stretch;
        const auto moved = [&](double value) { return to + slope * (value - from); };
        part.values *= valueGrowth;
        part.sum = part.values * moved(mean);
        part.squaredDeviations *= valueGrowth * slope * slope;
        part.min = moved(part.min);
        part.max = moved(part.max);
    } else {
        part.values = part.sum = part.squaredDeviations = 0;
    }
    return part;
}

Cube RepairedSource::aggregate(const Query& query, const Job& job) const
{
    Cube cube = m_source->aggregate(query, job);
    if (m_observed.rows > 0) {
        Query ofGroup = query;
        for (const Coordinate& own : m_where) {
            const std::optional<QString> selected = keyAt(query.selection.where, own.level);
            if (selected && foldKey(*selected) != foldKey(own.key))
                return cube;
            if (!selected)
                ofGroup.selection.where.push_back(own);
        }
        const Cube parts = m_source->aggregate(ofGroup, job);
        for (std::size_t part = 0; part < parts.groups.size(); ++part) {
            if (const auto group = findGroup(cube, keysOf(parts, part))) {
                Statistics& whole = cube.groups[*group];
                if (whole.rows > parts.groups[part].rows)
                    whole.remove(parts.groups[part]);
                else
                    whole = {};
                whole.merge(repairPart(parts.groups[part], query));
            }
        }
        return cube;
    }

    if (!selectsGroup(query.selection))
        return cube;
    QStringList keys;
    for (const QString& level : query.levels)
        keys << keyAt(m_where, level).value_or(QString());
    Statistics added = query.measure == m_metric.measure ? m_repaired : Statistics{.rows = m_repaired.rows};
    if (query.per != m_metric.per)
        added.perSum = 0;
    if (const auto group = findGroup(cube, keys)) {
        cube.groups[*group].merge(added);
        return cube;
    }
    std::vector<std::pair<QStringList, Statistics>> groups{{keys, added}};
    for (std::size_t group = 0; group < cube.groups.size(); ++group) {
        job.checkpoint();
        groups.emplace_back(keysOf(cube, group), cube.groups[group]);
    }
    return cubeFrom(query.levels, groups);
}

} // namespace reptile
