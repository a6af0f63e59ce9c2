#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/marks.h"
#include "engine/rows/identities.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <map>

namespace reptile
{
namespace
{

/// 999, −99, 9999.9 and the like. A plain 99 is too often a real value.
bool looksLikeFiller(double value)
{
    constexpr double largestFiller = 1e15;
    if (!(std::abs(value) >= (value < 0 ? 99 : 999) && std::abs(value) < largestFiller) ||
        std::int64_t(std::abs(value)) % 100 != 99)
        return false;
    const double next = std::floor(std::abs(value)) + 1;
    const auto isPowerOfTen = [](double number) {
        return std::abs(std::log10(number) - std::round(std::log10(number))) < 1e-6;
    };
    return isPowerOfTen(next) && isPowerOfTen(next - std::abs(value));
}

/// The values that a measure should not have at all, as the cells' least and greatest values show them.
class ImpossibleValues
{
public:
    explicit ImpossibleValues(const Prediction& prediction) : m_grid(prediction.grid)
    {
        for (Index cell = 0; cell < m_grid->size(); ++cell) {
            const Statistics& statistics = m_grid->statistics[cell];
            m_values += statistics.values;
            m_negatives += statistics.min < 0 ? 1 : 0;
            if (statistics.values > 0 && looksLikeFiller(statistics.max))
                ++m_fillers[statistics.max];
            if (statistics.min < statistics.max && looksLikeFiller(statistics.min))
                ++m_fillers[statistics.min];
        }
        std::erase_if(m_fillers, [&](const auto& filler) { return !isHeap(filler.first, filler.second); });
        // A coarse view has few cells to count, so a negative in each would still seem rare among the rows.
        constexpr double mostNegativeCells = 0.05;
        m_forbidsNegatives = m_negatives > 0 && areRare({m_negatives, m_values}) &&
                             m_negatives <= mostNegativeCells * m_grid->size() && !tapersBelowZero();
    }

    std::optional<double> in(Index cell) const
    {
        const Statistics& statistics = m_grid->statistics[cell];
        if (m_fillers.contains(statistics.max))
            return statistics.max;
        if (m_fillers.contains(statistics.min) || (m_forbidsNegatives && statistics.min < 0))
            return statistics.min;
        return std::nullopt;
    }

    bool isFiller(double value) const { return m_fillers.contains(value); }
    /// The cells with such a value, among all values.
    MarkCount count(double value) const
    {
        return {isFiller(value) ? m_fillers.at(value) : m_negatives, m_values};
    }
    std::size_t bytes() const { return m_grid->bytes(); }

private:
    template <typename Test>
    double cellsWith(const Test& test) const
    {
        return double(std::ranges::count_if(m_grid->statistics, [&](const Statistics& cell) {
            return cell.values > 0 && (test(cell.min) || test(cell.max));
        }));
    }

    /// Whether far more cells have the value than its neighbours would make one expect. Where many values end
    /// in 9, they are prices.
    bool isHeap(double filler, double cells) const
    {
        constexpr double reach = 0.2;
        constexpr double fewestInHeap = 3;
        constexpr double leastExcess = 5;
        constexpr double mostChance = 0.005;
        constexpr double mostEndingInNine = 0.2;
        const double neighbours =
            cellsWith([&](double value) { return std::abs(value / filler - 1) < reach; }) - cells;
        const auto endsInNine = [&](double value) {
            return value != filler && (std::fmod(value, 10) == 9 || std::lround(value * 100) % 100 == 99);
        };
        const double expected = neighbours / (2 * reach * std::abs(filler));
        const bool standsOut = neighbours == 0 || (cells >= fewestInHeap && cells > leastExcess * expected &&
                                                   boost::math::gamma_p(cells, expected) < mostChance);
        return standsOut && cellsWith(endsInNine) < mostEndingInNine * m_grid->size();
    }

    /// Temperatures thin out toward zero and go on below it. Counts stop short, so a negative one lies beyond
    /// a gap.
    bool tapersBelowZero() const
    {
        constexpr std::ptrdiff_t tailCells = 10;
        std::vector<double> least;
        double nearest = -HUGE_VAL;
        for (const Statistics& cell : m_grid->statistics) {
            if (cell.min < 0)
                nearest = std::max(nearest, cell.min);
            else if (cell.values > 0)
                least.push_back(cell.min);
        }
        if (std::ssize(least) < tailCells)
            return true;
        std::ranges::partial_sort(least, least.begin() + tailCells);
        // An exponential tail leaves a gap of twice the width of its next ten values once in fifty.
        return least[0] - nearest <= 2 * (least[tailCells - 1] - least[0]);
    }

    GridPointer m_grid;
    double m_values = 0;
    double m_negatives = 0;
    bool m_forbidsNegatives = false;
    std::map<double, double> m_fillers; ///< With their numbers of cells.
};

std::shared_ptr<const ImpossibleValues> impossibleValuesIn(const Split& split, Quantity quantity)
{
    return split.derived<ImpossibleValues>("impossible", quantity);
}

/// The only negative count, or 999 in the place of a missing value.
class ImpossibleValueDetector : public Detector
{
public:
    explicit ImpossibleValueDetector(const Evidence& evidence) : Detector(evidence)
    {
        if (split().quantity() != Quantity::Count && !split().study().hasGivenExpectations())
            m_values = impossibleValuesIn(split(), evidence.levelQuantity());
    }

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        const std::optional<double> value = m_values ? m_values->in(cell) : std::nullopt;
        // A computed amount repeats any value that its factors give. A filler in it would break the identity.
        if (!value || (m_values->isFiller(*value) && isComputed()))
            return;
        const Statistics& observed = grid().statistics[cell];
        const MarkCount all = m_values->count(*value);
        const double chance =
            chanceOfFaults({1, observed.values}, m_values->isFiller(*value) ? MarkCount{1, all.rows} : all);
        Statistics repaired = observed;
        repaired.remove({.rows = 1, .values = 1, .sum = *value});
        if (repaired.values >= 1 && observed.min < observed.max) {
            repaired.merge({.rows = 1, .values = 1, .sum = repaired.value(Stat::Mean)});
            hypotheses.push_back(exactRepair(evidence(), cell, repaired, chance, ErrorKind::Impossible));
        } else {
            Hypothesis hypothesis =
                exactRepair(evidence(), cell, evidence().repaired(evidence().levelQuantity(), cell), chance,
                            ErrorKind::Impossible);
            hypothesis.spread = evidence().level().spreads[cell];
            hypothesis.isExact = false;
            hypotheses.push_back(std::move(hypothesis));
        }
    }

private:
    bool isComputed() const
    {
        const QString& measure = split().metric().measure;
        return std::ranges::any_of(identitiesOf(split().study().store, measure)->all,
                                   [&](const Identity& identity) { return identity.termOf(measure) == 0; });
    }

    bool mayStandOut(Index cell) const override { return m_values && m_values->in(cell); }

    std::shared_ptr<const ImpossibleValues> m_values;
};

/// The group of all hierarchies' last levels that consists of the cell's one row with this value, if there is
/// one.
GroupKey rowWith(const Split& split, Index cell, const Coordinate& value)
{
    const CubeStore& store = split.study().store;
    QStringList levels;
    for (const Hierarchy& hierarchy : split.study().hierarchies)
        levels << hierarchy.levels;
    GroupKey having = split.groupKey(cell);
    having.push_back(value);
    const auto groups = store.cube(levels, {Stat::Count}, having, split.job());
    GroupKey row;
    for (qsizetype level = 0; groups->groups.size() == 1 && level < levels.size(); ++level)
        row.push_back({levels[level], groups->key(std::size_t(level), 0)});
    return !row.empty() && totalOf(*store.cube({}, {Stat::Count}, row, split.job())).rows == 1 ? row
                                                                                               : GroupKey();
}

std::optional<Diagnosis> recogniseImpossibleValue(const Symptom& symptom)
{
    if (symptom.hypothesis.kind != ErrorKind::Impossible || symptom.hypothesis.repaired.rows <= 0)
        return std::nullopt;
    const Split& split = symptom.split;
    const auto values = impossibleValuesIn(split, symptom.hypothesis.quantity);
    const std::optional<double> value = values->in(symptom.cell);
    if (!value)
        return std::nullopt;
    const Coordinate having{split.metric().measure, QString::fromStdString(numberKey(*value))};
    const MarkCount all = values->count(*value);
    Diagnosis diagnosis{ErrorKind::Impossible};
    if (values->isFiller(*value)) {
        const double rows = totalOf(*split.study().store.cube({}, {Stat::Count}, {having}, split.job())).rows;
        diagnosis.sentences << Tr::tr(
                                   "The value %1 looks like a filler for a missing one. It is in %n row(s).",
                                   nullptr, int(rows))
                                   .arg(formatNumber(*value, 6));
    } else {
        diagnosis.sentences << (all.marked == 1
                                    ? Tr::tr("The value %1 is the only negative one among %2.")
                                    : Tr::tr("The value %1 is one of very few negative ones among %2."))
                                   .arg(formatNumber(*value, 6), formatNumber(all.rows));
    }
    if (symptom.statistics.rows > 1)
        diagnosis.row = {rowWith(split, symptom.cell, having), *value};
    return diagnosis;
}

} // namespace

extern const Kind impossibleValueKind{makeDetector<ImpossibleValueDetector>, recogniseImpossibleValue};

} // namespace reptile
