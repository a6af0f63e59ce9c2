#include "engine/explain/evidence.h"

#include "engine/base/order_statistics.h"

#include <algorithm>

namespace reptile
{
namespace
{

// The assumed shares of the kinds of error.
constexpr double absentShare = 0.3;
constexpr double oddShare = 0.1;
constexpr double lastingShare = 0.2;
constexpr double ownShare = 0.5; ///< Errors in the complained quantity, as against its factors.

constexpr double notableSurprise = 2.5;
constexpr double rareShare = 0.01;

double noveltyAfter(Index periods)
{
    return 1 / (1 + periods / 2.0);
}

/// Where nearly all groups have the same number of rows, as with one row each, the mean says no more than the
/// sum.
bool hasEvenSizes(const Grid& grid)
{
    std::vector<double> sizes;
    for (const std::size_t cell : samplePositions(grid.size(), 2000))
        if (!grid.isAbsent(Index(cell)))
            sizes.push_back(grid.statistics[cell].rows);
    const double usual = median(sizes);
    return double(std::ranges::count(sizes, usual)) > 0.9 * double(sizes.size());
}

/// Whether the added features explain most of how groups differ. If not, being far from them means nothing.
bool restsOnAddedData(const Prediction& prediction)
{
    const Grid& grid = *prediction.grid;
    const std::vector<double> typical = clusterMedians(grid, prediction.response.values);
    std::vector<double> fromModel;
    std::vector<double> fromTypical;
    for (const std::size_t cell : samplePositions(grid.size(), 2000)) {
        if (const double scaled = prediction.scale.forward(prediction.response.values[cell]);
            !std::isnan(scaled)) {
            fromModel.push_back(std::abs(scaled - prediction.centres[cell]));
            fromTypical.push_back(std::abs(scaled - prediction.scale.forward(typical[grid.clusterOf[cell]])));
        }
    }
    return robustScale(std::move(fromModel)) < 0.5 * robustScale(std::move(fromTypical));
}

/// The complained quantity comes first, except in the paper's method, which models distributive statistics
/// only.
std::vector<Quantity> quantitiesToModel(const Split& split)
{
    using enum Quantity;
    const Quantity complained = split.quantity();
    if (split.study().hasGivenExpectations() || complained == Count)
        return {complained};
    if (split.study().options.method == Method::Paper) {
        if (complained == Ratio)
            return {Sum, Per};
        if (complained == Sum && hasEvenSizes(split.grid()))
            return {Sum};
        return complained == Std ? std::vector{Count, Mean, Std} : std::vector{Count, Mean};
    }
    switch (complained) {
    case Sum:
        return hasEvenSizes(split.grid()) ? std::vector{Sum, Count} : std::vector{Sum, Count, Mean};
    case Mean:
        return {Mean, Count};
    case Std:
        return {Std, Mean, Count};
    default:
        return {Ratio, Sum, Per};
    }
}

} // namespace

Evidence::Evidence(const Split& split)
    : m_split(split), m_level(split.quantity()), m_quantities(quantitiesToModel(split))
{
    const Study& study = split.study();
    if (m_level == Quantity::Std && !study.hasGivenExpectations())
        m_level = Quantity::Mean;
    if (study.options.method == Method::Paper) {
        if (!models(m_level))
            m_level = m_level == Quantity::Ratio ? Quantity::Sum : Quantity::Mean;
        return;
    }
    if (std::ranges::all_of(split.grid().statistics,
                            [&](const Statistics& cell) { return cell.rows == 1 || cell.rows <= 0; }))
        std::erase_if(m_quantities, [&](Quantity quantity) {
            return quantity == Quantity::Count && quantity != split.quantity();
        });

    const std::vector<float>& holes = split.grid().absenceRate;
    m_holesAreRare = double(std::ranges::count_if(holes, [](float rate) { return rate > 0; })) <
                     rareShare * double(holes.size());
    const Prediction& level = split.prediction(m_level);
    m_oddities = split.derived<Oddities>("oddities", m_level);
    m_shifts = split.derived<LevelShifts>("shifts", m_level);
    const bool hasOutsideView =
        std::ranges::any_of(level.added, [](const Feature& feature) { return !feature.usesResponse; });
    if (hasOutsideView && level.series && level.series->isTimed()) {
        ModelOptions options = study.options;
        options.disabledFeatures << QStringLiteral("usual");
        for (const Feature& feature : level.added)
            if (feature.usesResponse)
                options.disabledFeatures << feature.name;
        if (PredictionPointer outside = split.predictWith(m_level, options); restsOnAddedData(*outside))
            m_withoutHistory = std::move(outside);
    }
}

bool Evidence::models(Quantity quantity) const
{
    return std::ranges::count(m_quantities, quantity) > 0;
}

const std::optional<Anchor>& Evidence::anchor(IndexRange children, int side)
{
    if (!m_oddities || m_split.study().hasGivenExpectations())
        return m_anchor;
    m_anchoredCells = children;
    m_anchor = findAnchor(m_split.prediction(m_level), children, side);
    // Only a spread can be too high for a shift in either direction.
    if (!m_anchor && m_level != m_split.quantity())
        m_anchor = findAnchor(m_split.prediction(m_level), children, -side);
    return m_anchor;
}

double Evidence::centre(Quantity quantity, Index cell) const
{
    if (quantity == m_level && isAnchored() && cell >= m_anchoredCells.begin && cell < m_anchoredCells.end)
        return m_anchor->centres[cell - m_anchoredCells.begin];
    return m_split.prediction(quantity).centres[cell];
}

Statistics Evidence::expectedRows(Index cell) const
{
    const double expected = m_split.prediction(Quantity::Count).expected(cell);
    return {.rows = expected >= 1 ? expected : 1};
}

Statistics Evidence::repaired(Quantity quantity, Index cell) const
{
    const auto with = [&](const Statistics& statistics, Quantity changed) {
        return withValue(statistics, changed, m_split.prediction(changed).unscaled(centre(changed, cell)));
    };
    if (!m_split.grid().isAbsent(cell))
        return with(m_split.grid().statistics[cell], quantity);
    Statistics statistics = expectedRows(cell);
    const Quantity complained = m_split.quantity();
    if (complained == Quantity::Ratio)
        statistics = with(statistics, Quantity::Per);
    if (complained == Quantity::Std || (complained == Quantity::Count && !m_split.metric().measure.isEmpty()))
        statistics = with(statistics, Quantity::Mean);
    return complained == Quantity::Count
               ? withValue(statistics, complained, m_split.prediction(complained).expected(cell))
               : with(statistics, complained);
}

Hypothesis Evidence::ofQuantity(Quantity quantity, Index cell, double share) const
{
    const Prediction& prediction = m_split.prediction(quantity);
    Hypothesis hypothesis{quantity, centre(quantity, cell), repaired(quantity, cell)};
    const double surprise = (prediction.scale.forward(prediction.response.values[cell]) - hypothesis.centre) /
                            prediction.spreads[cell];
    if (!std::isnan(surprise))
        hypothesis.logOdds = std::log(share) + prediction.tails.logErrorRatio(surprise);
    if (std::abs(surprise) > notableSurprise)
        hypothesis.chance = prediction.tails.chance(surprise);
    return hypothesis;
}

Hypothesis Evidence::ofEverything(Index cell) const
{
    const bool isAbsent = m_split.grid().isAbsent(cell);
    Statistics statistics = isAbsent ? expectedRows(cell) : m_split.grid().statistics[cell];
    Hypothesis furthest{m_level, centre(m_level, cell)};
    for (const Quantity quantity : m_quantities) {
        const Prediction& prediction = m_split.prediction(quantity);
        statistics = withValue(statistics, quantity, prediction.expected(cell));
        if (isAbsent)
            continue;
        if (const Hypothesis single = ofQuantity(quantity, cell, 1.0 / double(m_quantities.size()));
            single.logOdds > furthest.logOdds)
            furthest = single;
    }
    furthest.repaired = statistics;
    return furthest;
}

/// The rate of holes is never much below one in all cells. Where they are rare, the model of rows can say
/// more.
double Evidence::chanceOfAbsence(Index cell, double rate) const
{
    if (!m_holesAreRare || rate >= rareShare)
        return rate;
    const Prediction& rows = m_split.prediction(Quantity::Count);
    const double surprise = rows.surprise(cell, 0);
    return std::isnan(surprise) ? rate : std::min(rate, rows.tails.chance(surprise));
}

std::vector<Hypothesis> Evidence::momentary(Index cell) const
{
    const Grid& grid = m_split.grid();
    if (grid.isAbsent(cell)) {
        const double rate = std::max(1e-12, double(grid.absenceRate[cell]));
        return {{m_level, centre(m_level, cell),
                 m_oddities ? repaired(m_level, cell) : ofEverything(cell).repaired,
                 std::log(absentShare / rate), chanceOfAbsence(cell, rate), ErrorKind::Absent}};
    }
    if (!m_oddities)
        return {ofEverything(cell)};

    std::vector<Hypothesis> result;
    for (const Quantity quantity : m_quantities) {
        const double others = double(m_quantities.size()) - 1;
        result.push_back(ofQuantity(quantity, cell,
                                    others == 0           ? 1
                                    : quantity == m_level ? ownShare
                                                          : (1 - ownShare) / others));
    }
    if (m_split.quantity() == Quantity::Sum && m_quantities.size() == 3) {
        // One fault can change both the number of rows and their values.
        Hypothesis both = std::ranges::max(result[1], result[2], {}, &Hypothesis::logOdds);
        both.logOdds = result[1].logOdds + result[2].logOdds + std::log(2.0);
        both.repaired = withValue(result[1].repaired, Quantity::Mean, result[2].repaired.value(Stat::Mean));
        result.push_back(both);
    }
    if (const Oddities::Kind odd = m_oddities->kind(cell); odd != Oddities::Kind::None) {
        const double chance = m_oddities->chance(cell);
        const ErrorKind kind = odd == Oddities::Kind::Blank      ? ErrorKind::Absent
                               : odd == Oddities::Kind::Zero     ? ErrorKind::Zero
                               : odd == Oddities::Kind::Repeated ? ErrorKind::Stale
                                                                 : ErrorKind::Unknown;
        result.push_back({m_level, centre(m_level, cell), repaired(m_level, cell),
                          std::log(oddShare / chance), chance, kind});
    }
    return result;
}

std::vector<LevelShifts::Run> Evidence::runs(Index cell) const
{
    return m_shifts ? m_shifts->runs(m_split.prediction(m_level), m_split.history(cell))
                    : std::vector<LevelShifts::Run>();
}

Hypothesis Evidence::ofRun(Index cell, const LevelShifts::Run& run) const
{
    const Prediction& prediction = m_split.prediction(m_level);
    const double should = prediction.scale.forward(prediction.response.values[cell]) - run.offset;
    const Index place = placeIn(m_split.history(cell), cell);
    // The past is less often wrong than the present.
    const double novelty =
        run.followsJump ? noveltyAfter(place - run.first) : noveltyAfter(run.last - place) / 2;
    return {m_level,
            should,
            withValue(m_split.grid().statistics[cell], m_level, prediction.unscaled(should)),
            std::log(lastingShare * novelty) + run.logErrorRatio,
            run.chance,
            ErrorKind::Lasting,
            novelty,
            IndexRange{run.first, run.last + 1}};
}

std::optional<Hypothesis> Evidence::againstAuxiliary(Index cell) const
{
    if (!m_withoutHistory)
        return std::nullopt;
    const Prediction& outside = *m_withoutHistory;
    const double surprise = outside.surprise(cell, outside.response.values[cell]);
    if (!(std::abs(surprise) > notableSurprise))
        return std::nullopt;
    const std::span<const Index> series = m_split.history(cell);
    const auto isOffToo = [&](Index place) {
        return outside.surprise(series[place], outside.response.values[series[place]]) / surprise > 0.5;
    };
    const Index place = placeIn(series, cell);
    IndexRange run{place, place + 1};
    while (run.begin > 0 && isOffToo(run.begin - 1))
        --run.begin;
    while (run.end < series.size() && isOffToo(run.end))
        ++run.end;
    if (run.size() < 2)
        return std::nullopt;
    const double expected = outside.expected(cell);
    return Hypothesis{m_level,
                      m_split.prediction(m_level).scale.forward(expected),
                      withValue(m_split.grid().statistics[cell], m_level, expected),
                      std::log(lastingShare) + outside.tails.logErrorRatio(surprise),
                      outside.tails.chance(surprise),
                      ErrorKind::Lasting,
                      noveltyAfter(std::min(place - run.begin, 6U)),
                      run};
}

std::vector<Hypothesis> Evidence::lasting(Index cell) const
{
    std::vector<Hypothesis> result;
    if (std::isnan(m_split.prediction(m_level).response.values[cell]))
        return result;
    const std::span<const Index> series = m_split.history(cell);
    const Index place = placeIn(series, cell);
    for (const LevelShifts::Run& run : runs(cell)) {
        // A level that has held for long is the group's normal one. A scan still reports the jump.
        constexpr Index longestReach = 60;
        const bool isNearJump = (run.followsJump ? place - run.first : run.last - place) < longestReach;
        if (run.first <= place && place <= run.last && isNearJump &&
            4 * (run.last - run.first) < 3 * series.size())
            result.push_back(ofRun(cell, run));
    }
    if (const std::optional<Hypothesis> outside = againstAuxiliary(cell))
        result.push_back(*outside);
    return result;
}

bool Evidence::mayStandOut(Index cell) const
{
    if (m_split.grid().isAbsent(cell) ||
        (m_oddities && m_oddities->kind(cell) != Oddities::Kind::None && m_oddities->chance(cell) < 0.01))
        return true;
    return std::ranges::any_of(m_quantities, [&](Quantity quantity) {
        const Prediction& prediction = m_split.prediction(quantity);
        return std::abs(prediction.surprise(cell, prediction.response.values[cell])) > notableSurprise;
    });
}

} // namespace reptile
