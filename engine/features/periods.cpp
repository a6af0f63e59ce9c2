#include "engine/features/periods.h"

#include "engine/base/order_statistics.h"
#include "engine/features/timeline.h"

#include <QDate>

#include <algorithm>

namespace reptile
{
namespace
{

/// Months differ in length by this much anyway.
constexpr double wholeShare = 0.88;
/// A calendar with gaps after more of its periods, such as one without weekends, is simply irregular.
constexpr double mostGapShare = 0.05;
constexpr std::size_t fewestPeriods = 5;

QDate firstDayOf(const QString& key)
{
    if (key.size() == 7 && key[5] == u'Q')
        return {key.first(4).toInt(), 3 * key.last(1).toInt() - 2, 1};
    return QDate::fromString((key + QStringLiteral("-01-01")).left(10), Qt::ISODate);
}

/// The path of a day, spelled like `example`.
QStringList pathAt(QDate day, const QStringList& example, bool padsNumbers)
{
    QStringList path;
    for (const QString& key : example) {
        if (key.size() <= 2)
            path << QString::number(path.size() == 1 ? day.month() : day.day())
                        .rightJustified(padsNumbers ? 2 : 1, u'0');
        else if (key.contains(u'Q'))
            path << QStringLiteral("%1-Q%2").arg(day.year()).arg((day.month() + 2) / 3);
        else
            path << day.toString(Qt::ISODate).left(key.size());
    }
    return path;
}

} // namespace

Coverage coverageOf(const LevelTree& tree, std::size_t level)
{
    const Index periods = tree.nodeCount(level);
    if (level + 1 == tree.depth() || periods < 2)
        return {};
    const std::vector<std::int64_t> positions = timelineOf(tree, tree.depth() - 1).positions;
    std::vector<double> starts(periods, HUGE_VAL);
    std::vector<double> ends(periods);
    for (Index leaf = 0; leaf < tree.leafCount(); ++leaf) {
        const Index period = tree.ancestor(leaf, level);
        starts[period] = std::min(starts[period], double(positions[leaf]));
        ends[period] = double(positions[leaf]) + 1;
    }
    std::vector<double> lengths(periods);
    std::ranges::transform(ends, starts, lengths.begin(), std::minus());
    const double first = lengths.front();
    const double last = lengths.back();
    const double usual =
        periods > 2 ? median(std::span(lengths).subspan(1, periods - 2)) : std::max(first, last);
    const auto share = [&](double length) { return length < wholeShare * usual ? length / usual : 1; };
    return {share(first), share(last)};
}

std::vector<QStringList> missingPeriods(const LevelTree& tree)
{
    const std::size_t level = tree.depth() - 1;
    const std::vector<std::int64_t> positions = timelineOf(tree, level).positions;
    std::vector<Index> beforeGaps;
    std::optional<Index> beforeStep;
    for (Index leaf = 0; leaf + 1 < tree.leafCount(); ++leaf) {
        if (positions[leaf + 1] > positions[leaf] + 1)
            beforeGaps.push_back(leaf);
        else
            beforeStep = leaf;
    }
    const auto periods = double(positions.size());
    if (beforeGaps.empty() || !beforeStep || positions.size() < fewestPeriods ||
        double(beforeGaps.size()) > 1 + mostGapShare * periods || double(positions.back()) > 2 * periods)
        return {};

    const auto dayOf = [&](Index leaf) { return firstDayOf(calendarKey(tree, level, leaf)); };
    const QDate from = dayOf(*beforeStep);
    const QDate to = dayOf(*beforeStep + 1);
    const int months =
        from.day() == to.day() ? 12 * (to.year() - from.year()) + to.month() - from.month() : 0;
    const bool padsNumbers = level > 0 && tree.keys(1).constFirst().startsWith(u'0');
    std::vector<QStringList> missing;
    for (const Index leaf : beforeGaps) {
        const auto stepsLater = [&](std::int64_t steps) {
            const QDate day = months > 0 ? dayOf(leaf).addMonths(int(steps) * months)
                                         : dayOf(leaf).addDays(steps * from.daysTo(to));
            return pathAt(day, tree.pathKeys(leaf), padsNumbers);
        };
        // Only a spelling that leads from one side of the gap to the other has been understood.
        const std::int64_t gap = positions[leaf + 1] - positions[leaf];
        if (stepsLater(0) != tree.pathKeys(leaf) || stepsLater(gap) != tree.pathKeys(leaf + 1))
            continue;
        for (std::int64_t step = 1; step < gap; ++step)
            missing.push_back(stepsLater(step));
    }
    return missing;
}

} // namespace reptile
