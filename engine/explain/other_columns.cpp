#include "engine/explain/other_columns.h"

#include "engine/base/order_statistics.h"
#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/cube/table_source.h"
#include "engine/explain/priors.h"
#include "engine/rows/identities.h"
#include "engine/rows/marked_rows.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Each costs a pass over the group's rows.
constexpr qsizetype mostRelatedMeasures = 4;
constexpr std::size_t neighboursPerSide = 3;
/// A correlation over fewer periods may be chance.
constexpr std::size_t fewestPeriodsToRelate = 12;
constexpr double leastCorrelation = 0.6;
/// Two measures that agree better than this are one, computed twice.
constexpr double derivedCorrelation = 0.98;
constexpr double movedSurprise = 3;

/// The groups to compare with: the same keys in the other periods, or else the siblings.
struct Comparison {
    Comparison(const std::vector<Hierarchy>& hierarchies, const GroupKey& group)
    {
        const Hierarchy* varied = nullptr;
        for (const Hierarchy& hierarchy : hierarchies)
            if (keyAt(group, hierarchy.levels.front()) && (!varied || (hierarchy.isTime && !varied->isTime)))
                varied = &hierarchy;
        isTimed = varied && varied->isTime;
        for (const Coordinate& part : group) {
            if (varied && varied->levels.contains(part.level)) {
                levels << part.level;
                keys << part.key;
            } else {
                shared.push_back(part);
            }
        }
    }

    GroupKey shared;
    QStringList levels;
    QStringList keys;
    bool isTimed = false;
};

/// A column's mean in each compared group, beside the median of the nearest others.
class ColumnLine
{
public:
    ColumnLine(const Study& study, const Comparison& comparison, const QString& column, const Job& job)
        : shift{column}
    {
        const auto cube = study.store.cube(comparison.levels, {Stat::Mean, column}, comparison.shared, job);
        const std::size_t reach = comparison.isTimed ? neighboursPerSide : 10 * neighboursPerSide;
        std::vector<double> distances;
        for (std::size_t group = 0; group < cube->groups.size(); ++group) {
            std::vector<double> others;
            for (std::size_t other = group - std::min(group, reach);
                 other <= group + reach && other < cube->groups.size(); ++other)
                if (other != group && cube->groups[other].values > 0)
                    others.push_back(cube->groups[other].value(Stat::Mean));
            const double observed = cube->groups[group].value(Stat::Mean);
            isAmount &= !(observed < 0);
            const double usual = others.size() > 1 ? median(others) : undefined;
            double deviation = (observed - usual) / (std::abs(observed) + std::abs(usual) + 1e-300);
            if (cube->key(cube->levels.size() - 1, group) == comparison.keys.back() &&
                keysOf(*cube, group) == comparison.keys) {
                shift = {column, observed, usual};
                m_own = std::exchange(deviation, undefined);
            } else if (!std::isnan(deviation)) {
                distances.push_back(std::abs(deviation));
            }
            m_deviations.push_back(deviation);
        }
        // A column that never changes is still allowed a little.
        constexpr double leastNoise = 0.005;
        m_noise = std::max(leastNoise, robustScale(std::move(distances)));
    }

    /// Doubling or halving is a move even in a column that is often as far off.
    double surprise() const { return m_own / std::min(m_noise, 1 / (3 * movedSurprise)); }
    double strictSurprise() const { return m_own / m_noise; }

    /// In the other groups; 0 where there are too few.
    double correlationWith(const ColumnLine& other) const
    {
        double products = 0;
        double squares = 0;
        double otherSquares = 0;
        std::size_t count = 0;
        // At the ends of a line, any two trends would seem to move together.
        for (std::size_t group = neighboursPerSide; group + neighboursPerSide < m_deviations.size();
             ++group) {
            if (std::isnan(m_deviations[group] + other.m_deviations[group]))
                continue;
            const double first = std::clamp(m_deviations[group] / m_noise, -movedSurprise, movedSurprise);
            const double second =
                std::clamp(other.m_deviations[group] / other.m_noise, -movedSurprise, movedSurprise);
            products += first * second;
            squares += first * first;
            otherSquares += second * second;
            ++count;
        }
        return count < fewestPeriodsToRelate || products == 0 ? 0
                                                              : products / std::sqrt(squares * otherSquares);
    }

    ColumnShift shift;
    bool isAmount = true; ///< Deviations are relative, which means nothing for a column with both signs.

private:
    std::vector<double> m_deviations;
    double m_own = undefined;
    double m_noise = 0;
};

QString movedSentence(const ColumnShift& shift)
{
    if (const double factor = shift.observed / shift.expected; factor >= 2 && std::isfinite(factor))
        return Tr::tr("%1 is %2 times its usual value here (%3 per row, usually %4).")
            .arg(shift.name, formatNumber(factor, 2), formatNumber(shift.observed),
                 formatNumber(shift.expected));
    return Tr::tr("%1 is %2 per row here, and usually %3.")
        .arg(shift.name, formatNumber(shift.observed), formatNumber(shift.expected));
}

void addTerms(const Identity& identity, const std::function<ColumnLine(const QString&)>& lineOf, int side,
              ColumnEvidence& evidence)
{
    QStringList normal;
    for (const Identity::Term& term : std::span(identity.terms).subspan(1)) {
        const ColumnLine line = lineOf(term.column->name);
        const double surprise = term.isDiscount ? -side * line.strictSurprise() : side * line.surprise();
        if (surprise > movedSurprise) {
            evidence.columns.push_back(line.shift);
            evidence.sentences << movedSentence(line.shift);
        } else if (std::abs(line.strictSurprise()) <= movedSurprise) {
            normal << term.column->name;
        }
    }
    if (!evidence.columns.empty() && !normal.isEmpty())
        evidence.sentences << (normal.size() == 1 ? Tr::tr("%1 is normal.") : Tr::tr("These are normal: %1."))
                                  .arg(normal.join(u", "));
}

} // namespace

bool isAboutValues(ErrorKind kind)
{
    using enum ErrorKind;
    return kind == Unknown || kind == UnitSlip || kind == DigitSlip || kind == ExtremeRecord || kind == Zero;
}

ColumnEvidence askOtherColumns(const Study& study, const QString& measure, const GroupKey& group, int side,
                               const Job& job)
{
    ColumnEvidence evidence;
    const TableSource* source = tableBehind(study.store);
    QStringList related = study.store.source().schema().measures;
    related.removeAll(measure);
    const Comparison comparison(study.hierarchies, group);
    // Without the rows, a measure that is computed from this one cannot be told from an independent one.
    if (!source || measure.isEmpty() || related.isEmpty() || comparison.levels.isEmpty())
        return evidence;
    const auto lineOf = [&](const QString& column) { return ColumnLine(study, comparison, column, job); };
    const auto identities = identitiesOf(study.store, measure);
    for (const Identity& identity : identities->all) {
        if (identity.termOf(measure) == 0 && evidence.columns.empty())
            addTerms(identity, lineOf, side, evidence);
        related.removeIf([&](const QString& column) { return identity.termOf(column).has_value(); });
    }
    const ColumnLine own = lineOf(measure);
    if (!comparison.isTimed || !evidence.columns.empty() ||
        !(side * own.strictSurprise() > prior::notableSurprise))
        return evidence;

    std::optional<ColumnLine> closest;
    double strongest = leastCorrelation;
    for (const QString& column : related.mid(0, mostRelatedMeasures)) {
        ColumnLine line = lineOf(column);
        if (const double correlation = line.correlationWith(own);
            correlation > strongest && correlation < derivedCorrelation && line.isAmount &&
            !std::isnan(line.surprise())) {
            strongest = correlation;
            closest = std::move(line);
        }
    }
    if (!closest)
        return evidence;
    const ColumnShift& shift = closest->shift;
    const double moved = side * closest->strictSurprise();
    evidence.isCorroborated = moved > movedSurprise && moved > std::abs(own.strictSurprise()) * strongest / 2;
    if (evidence.isCorroborated)
        evidence.sentences << Tr::tr("%1 moved along (%2, usually %3), so the change is more likely real.")
                                  .arg(shift.name, formatNumber(shift.observed),
                                       formatNumber(shift.expected));
    else if (moved < prior::notableSurprise)
        evidence.sentences << Tr::tr("%1, which usually moves with it, did not.").arg(shift.name);
    return evidence;
}

} // namespace reptile
