#include "engine/features/timeline.h"

#include <QDateTime>
#include <QRegularExpression>

#include <numeric>

namespace reptile
{
namespace
{

enum class TimeUnit { Plain, Minute, Day, Month };

struct Moment {
    TimeUnit unit;
    std::int64_t position;
};

constexpr int minutesPerDay = 1440;

std::optional<Moment> momentOf(const QString& key)
{
    static const QRegularExpression partOfYear(QStringLiteral("^(\\d{4})-?([QW]?)(\\d\\d?)$"));
    if (const QDate date = QDate::fromString(key.left(10), Qt::ISODate); date.isValid()) {
        if (key.size() == 10)
            return Moment{TimeUnit::Day, date.toJulianDay()};
        const QTime time = QTime::fromString(key.mid(11, 5), Qt::ISODate);
        return Moment{TimeUnit::Minute,
                      date.toJulianDay() * minutesPerDay + time.msecsSinceStartOfDay() / 60000};
    }
    if (const QRegularExpressionMatch match = partOfYear.match(key); match.hasMatch()) {
        const int year = match.capturedView(1).toInt();
        const int part = match.capturedView(3).toInt();
        if (match.capturedView(2) == u"W") {
            const QDate inFirstWeek(year, 1, 4);
            return Moment{TimeUnit::Day, inFirstWeek.toJulianDay() - inFirstWeek.dayOfWeek() + 7LL * part};
        }
        return Moment{TimeUnit::Month, 12LL * year + (match.capturedView(2) == u"Q" ? 3 * part : part)};
    }
    bool isWhole = false;
    const qint64 number = key.toInt(&isWhole);
    return isWhole ? std::optional(Moment{TimeUnit::Plain, number}) : std::nullopt;
}

/// Dates a month or more apart stand for months, whose lengths differ.
bool becomeMonths(std::vector<std::int64_t>& days)
{
    constexpr int shortestMonth = 28;
    std::vector<std::int64_t> months;
    for (std::size_t index = 0; index < days.size(); ++index) {
        const QDate date = QDate::fromJulianDay(days[index]);
        months.push_back(12LL * date.year() + date.month());
        if (index > 0 &&
            (days[index] - days[index - 1] < shortestMonth || months[index] == months[index - 1]))
            return false;
    }
    days = std::move(months);
    return true;
}

int seasonOf(TimeUnit unit, std::int64_t step)
{
    const auto stepsIn = [step](int cycle) {
        return cycle % step == 0 && cycle > step ? int(cycle / step) : 0;
    };
    switch (unit) {
    case TimeUnit::Minute:
        return step == minutesPerDay ? 7 : stepsIn(minutesPerDay);
    case TimeUnit::Day:
        return step == 1 ? 7 : stepsIn(364);
    case TimeUnit::Month:
        return stepsIn(12);
    case TimeUnit::Plain:
        break;
    }
    return 0;
}

std::optional<Timeline> calendarTimeline(const LevelTree& tree, std::size_t level)
{
    Timeline timeline;
    std::optional<TimeUnit> unit;
    std::vector<std::int64_t>& positions = timeline.positions;
    // A blank key sorts first and has no time; it takes the step before the first period.
    const Index blanks = tree.key(level, 0).isEmpty() ? 1 : 0;
    for (Index node = blanks; node < tree.nodeCount(level); ++node) {
        const std::optional<Moment> moment = momentOf(calendarKey(tree, level, node));
        if (!moment || moment->unit != unit.value_or(moment->unit) ||
            (!positions.empty() && moment->position <= positions.back()))
            return std::nullopt;
        unit = moment->unit;
        positions.push_back(moment->position);
    }
    if (positions.size() < 2)
        return std::nullopt;
    if (unit == TimeUnit::Day && becomeMonths(positions))
        unit = TimeUnit::Month;

    const std::int64_t first = positions.front();
    std::int64_t step = 0;
    for (const std::int64_t position : positions)
        step = std::gcd(step, position - first);
    for (std::int64_t& position : positions)
        position = (position - first) / step + blanks;
    constexpr std::int64_t mostStepsPerPeriod = 4;
    if (positions.back() > mostStepsPerPeriod * std::ssize(positions))
        return std::nullopt;
    positions.insert(positions.begin(), blanks, 0);
    timeline.season = seasonOf(*unit, step);
    timeline.isDaily = unit == TimeUnit::Day && step == 1;
    return timeline;
}

} // namespace

QString calendarKey(const LevelTree& tree, std::size_t level, Index node)
{
    const QString& own = tree.key(level, node);
    // Quarters and weeks are numbered too, but do not end at 12.
    if (level == 0 || level > 2 || own.size() > 2 || tree.keys(1).constLast() != u"12")
        return own;
    QStringList parts;
    for (std::size_t above = 0; above <= level; ++above)
        parts << tree.key(above, tree.ancestor(node, level, above)).rightJustified(2, u'0');
    return parts.join(u'-');
}

Timeline timelineOf(const LevelTree& tree, std::size_t level)
{
    if (std::optional<Timeline> timeline = calendarTimeline(tree, level))
        return std::move(*timeline);
    Timeline ranks;
    ranks.positions.resize(tree.nodeCount(level));
    std::iota(ranks.positions.begin(), ranks.positions.end(), 0);
    return ranks;
}

bool looksLikePeriod(const QString& key)
{
    static const QRegularExpression period(QStringLiteral(
        "^(FY ?)?(1[789]|20)\\d\\d([-/ ]?[QHMW]\\d\\d?|[-/]\\d\\d(\\d\\d)?|(0[1-9]|1[0-2])([0-3]\\d)?)?$"));
    return period.match(key).hasMatch();
}

} // namespace reptile
