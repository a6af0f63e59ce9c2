#include "engine/explain/search/ranking.h"

#include "engine/explain/priors.h"
#include "engine/explain/search/habit.h"

#include <algorithm>

namespace reptile
{
namespace
{

double oddsOf(const Hypothesis& hypothesis)
{
    return std::exp(std::min(hypothesis.logOdds, 600.0));
}

class Ranker
{
public:
    Ranker(const Split& split, const Evidence& evidence, const Goal& goal, IndexRange children,
           std::size_t drills)
        : m_split(split), m_evidence(evidence), m_goal(goal), m_children(children),
          m_oddsAgainst(prior::doubt * children.size() * double(drills)),
          m_canTell(!evidence.hasTooLittleData()), m_mended(goal.total())
    {
        for (Index cell = children.begin; cell < children.end; ++cell) {
            split.job().checkpoint();
            std::vector<Hypothesis>& hypotheses = m_hypotheses.emplace_back(evidence.hypotheses(cell));
            const Hypothesis& best = *std::ranges::max_element(hypotheses, {}, &Hypothesis::logOdds);
            const bool mends =
                split.quantity() == Quantity::Std && !byEffectAlone() && oddsOf(best) > m_oddsAgainst;
            m_mendedParts.push_back(mends ? best.repaired : observed(cell));
            m_mended = replaced(m_mended, observed(cell), m_mendedParts.back());
        }
    }

    Suspect judge(Index cell) const
    {
        const std::vector<Hypothesis>& hypotheses = m_hypotheses[cell - m_children.begin];
        const auto firstLasting = std::ranges::find_if(
            hypotheses, [](const Hypothesis& hypothesis) { return hypothesis.run.has_value(); });
        Suspect suspect = weigh(cell, {hypotheses.begin(), firstLasting});
        for (const Hypothesis& hypothesis : std::span(firstLasting, hypotheses.end())) {
            Suspect lasting = weigh(cell, {&hypothesis, 1});
            // Short of suspicion the ordinary expected value is shown, so that alone must justify the rank.
            if (!lasting.suspicious)
                continue;
            if (lasting.score > prior::lastingAdvantage * suspect.score) {
                lasting.score = std::max(lasting.score, suspect.score);
                suspect = lasting;
            }
        }
        settleRepair(suspect);
        if (byEffectAlone()) {
            const double gain =
                m_goal.gain(m_goal.total(), replaced(m_goal.total(), observed(cell), suspect.repaired));
            suspect.score = std::isnan(gain) ? 0 : 100 * gain / yardstick();
        }
        return suspect;
    }

    /// Children whose means are plainly off by about as much as the culprit's share its error, even where
    /// that happens to leave the spread as it is.
    void addCompanions(std::vector<Suspect>& suspects) const
    {
        const auto shiftOf = [&](Index cell, const Statistics& repaired) {
            return observed(cell).value(Stat::Mean) - repaired.value(Stat::Mean);
        };
        const Suspect& culprit = suspects.front();
        if (!culprit.suspicious || culprit.likeliest.quantity != Quantity::Mean ||
            m_split.quantity() != Quantity::Std)
            return;
        for (Suspect& suspect : suspects) {
            const Index child = suspect.cell - m_children.begin;
            const double share =
                shiftOf(suspect.cell, m_mendedParts[child]) / shiftOf(culprit.cell, culprit.repaired);
            suspect.sharesError = share > 0.6 && share < 1 / 0.6;
            if (suspect.sharesError && !suspect.suspicious) {
                suspect.suspicious = true;
                suspect.likeliest = std::ranges::max(m_hypotheses[child], {}, &Hypothesis::logOdds);
                settleRepair(suspect);
            }
        }
    }

private:
    bool byEffectAlone() const { return !m_split.approach().ranksByEvidence(); }
    const Statistics& observed(Index cell) const { return m_split.grid().statistics[cell]; }

    /// Only errors whose repair would ease the complaint count.
    Suspect weigh(Index cell, std::span<const Hypothesis> hypotheses) const
    {
        Suspect suspect{cell, hypotheses.front(), {}, {}};
        double odds = 0;
        double weightedGain = 0;
        double mostWeight = 0;
        for (const Hypothesis& hypothesis : hypotheses) {
            const double weight = oddsOf(hypothesis) * gainOf(cell, hypothesis.repaired);
            if (!(weight > 0))
                continue;
            odds += oddsOf(hypothesis);
            weightedGain += weight;
            if (weight > mostWeight) {
                mostWeight = weight;
                suspect.likeliest = hypothesis;
            }
        }
        if (odds == 0)
            return suspect;
        const double gain = weightedGain / odds;
        // Rows that are known to be wrong say more than a surprise which they account for.
        const auto narrowed = std::ranges::find_if(hypotheses, [&](const Hypothesis& hypothesis) {
            return (!hypothesis.core.empty() || hypothesis.restsOnMarks()) &&
                   oddsOf(hypothesis) > m_oddsAgainst &&
                   gainOf(cell, hypothesis.repaired) > gainOf(cell, suspect.likeliest.repaired) / 2;
        });
        if (narrowed != hypotheses.end())
            suspect.likeliest = *narrowed;
        if (!byEffectAlone() && isBeyondBlame(cell, suspect.likeliest, odds))
            odds = std::min(odds, prior::blamelessOdds * m_oddsAgainst);
        const double probability = odds / (odds + m_oddsAgainst);
        suspect.suspicious =
            probability > 0.5 && m_children.size() > 1 &&
            (m_canTell || suspect.likeliest.kind == ErrorKind::Absent || suspect.likeliest.restsOnMarks());
        // Blaming one of very few children narrows little down.
        const double narrowing = 1 - 0.9 / m_children.size();
        suspect.score =
            100 * probability * narrowing * suspect.likeliest.novelty * std::sqrt(gain / yardstick());
        return suspect;
    }

    /// Rows without a key are no group, and what a group does in every period is no error.
    bool isBeyondBlame(Index cell, const Hypothesis& hypothesis, double odds) const
    {
        return m_split.grid().key(cell, m_split.grid().layout.drilledAxis()).isEmpty() ||
               (odds > m_oddsAgainst && isHabit(m_split, cell, hypothesis));
    }

    double yardstick() const
    {
        const double size = std::abs(m_goal.value());
        return size > 0 ? size : 1;
    }

    /// Children that moved together can hide each other in a spread, so it is also tried with the others
    /// repaired.
    double gainOf(Index cell, const Statistics& repaired) const
    {
        const double alone = m_goal.gain(m_goal.total(), replaced(m_goal.total(), observed(cell), repaired));
        if (m_split.quantity() != Quantity::Std)
            return alone;
        const Statistics& part = m_mendedParts[cell - m_children.begin];
        return std::max(
            alone, m_goal.gain(replaced(m_mended, part, observed(cell)), replaced(m_mended, part, repaired)));
    }

    void settleRepair(Suspect& suspect) const
    {
        const Hypothesis& likeliest = suspect.likeliest;
        const Quantity complained = m_split.quantity();
        suspect.repaired = likeliest.repaired;
        if (!m_evidence.models(complained)) {
            suspect.estimate = composedEstimate(suspect);
            return;
        }
        const Prediction& prediction = m_split.prediction(complained);
        double centre =
            likeliest.quantity == complained ? likeliest.centre : m_evidence.centre(complained, suspect.cell);
        const Statistics whole =
            withValue(likeliest.repaired, complained, prediction.unscaled(suspect.cell, centre));
        const bool isExact = !std::isnan(likeliest.spread) && suspect.suspicious;
        if (!suspect.suspicious ||
            (!isExact && gainOf(suspect.cell, whole) > gainOf(suspect.cell, likeliest.repaired) / 2))
            suspect.repaired = whole;
        else
            centre = prediction.scale.forward(valueOf(likeliest.repaired, complained));
        suspect.estimate = prediction.estimate(suspect.cell, centre);
        const Estimate& own = suspect.estimate;
        if (isExact && likeliest.quantity == complained)
            suspect.estimate = estimateOf(prediction, suspect.cell, likeliest);
        else if (suspect.suspicious && likeliest.quantity != complained && own.low < own.observed &&
                 own.observed < own.high)
            carryOverRange(suspect);
    }

    /// A sum may lie within its own wide range although its rows, or their values, are plainly off. The range
    /// is then that of the factor that is off, with the other as observed.
    void carryOverRange(Suspect& suspect) const
    {
        const Hypothesis& likeliest = suspect.likeliest;
        const Estimate factor = estimateOf(m_split.prediction(likeliest.quantity), suspect.cell, likeliest);
        const auto with = [&](double value) {
            return withValue(observed(suspect.cell), likeliest.quantity, value);
        };
        const double first = m_goal.valueOf(with(factor.low));
        const double second = m_goal.valueOf(with(factor.high));
        if (m_split.quantity() == Quantity::Std || !(std::abs(first - second) > 1e-9 * std::abs(first)) ||
            m_split.grid().isAbsent(suspect.cell) || !(gainOf(suspect.cell, with(factor.expected)) > 0))
            return;
        suspect.repaired = with(factor.expected);
        const double seen = suspect.estimate.observed;
        const double expected = m_goal.valueOf(suspect.repaired);
        suspect.estimate = {seen, expected, std::min(first, second), std::max(first, second),
                            std::copysign(factor.surprise, seen - expected)};
    }

    /// The range of a sum or a ratio that is modelled through its two factors.
    Estimate composedEstimate(const Suspect& suspect) const
    {
        const bool isSum = m_split.quantity() == Quantity::Sum;
        const Prediction& first = m_split.prediction(isSum ? Quantity::Mean : Quantity::Sum);
        const Prediction& second = m_split.prediction(isSum ? Quantity::Count : Quantity::Per);
        const double factor = second.expected(suspect.cell);
        const double spread = std::hypot(first.spreads[suspect.cell] * factor,
                                         second.spreads[suspect.cell] * first.expected(suspect.cell)) /
                              (isSum ? 1 : factor * factor);
        const double seen = m_goal.valueOf(observed(suspect.cell));
        const double expected = m_goal.valueOf(suspect.repaired);
        return {seen, expected, expected - first.tails.range * spread, expected + first.tails.range * spread,
                (seen - expected) / spread};
    }

    const Split& m_split;
    const Evidence& m_evidence;
    const Goal& m_goal;
    IndexRange m_children;
    double m_oddsAgainst; ///< That any one child is wrong, before its value is seen.
    bool m_canTell;
    std::vector<std::vector<Hypothesis>> m_hypotheses;
    std::vector<Statistics> m_mendedParts;
    Statistics m_mended; ///< The total with all plainly wrong children repaired.
};

} // namespace

std::vector<Suspect> rankChildren(const Split& split, const Evidence& evidence, const Goal& goal,
                                  IndexRange children, std::size_t drills)
{
    const Ranker ranker(split, evidence, goal, children, drills);
    std::vector<Suspect> suspects;
    for (Index cell = children.begin; cell < children.end; ++cell)
        suspects.push_back(ranker.judge(cell));
    const bool leans = split.approach().ranksByEvidence();
    std::ranges::stable_sort(suspects, std::greater(), [&](const Suspect& suspect) {
        const double leaning = goal.side() * suspect.estimate.surprise;
        return std::pair(suspect.score, leans && !std::isnan(leaning) ? leaning : 0);
    });
    // An error too small to outrank ordinary noise is not what the complaint is about.
    if (!suspects.front().suspicious)
        for (Suspect& suspect : suspects)
            suspect.suspicious = false;
    ranker.addCompanions(suspects);
    return suspects;
}

} // namespace reptile
