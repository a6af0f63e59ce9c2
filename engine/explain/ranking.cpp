#include "engine/explain/ranking.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The prior odds against a complaint being caused by an error in one of the groups on view.
constexpr double doubt = 1.5;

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
          m_oddsAgainst(doubt * children.size() * double(drills)),
          m_canTell(!hasTooLittleData(split, evidence)), m_mended(goal.total())
    {
        for (Index cell = children.begin; cell < children.end; ++cell) {
            split.job().checkpoint();
            std::vector<Hypothesis>& hypotheses = m_hypotheses.emplace_back(evidence.momentary(cell));
            if (!byEffectAlone())
                std::ranges::move(evidence.lasting(cell), std::back_inserter(hypotheses));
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
            // The edge of a lasting error also looks like an error of its own, but the lasting one explains
            // more.
            if (lasting.score > 0.3 * suspect.score) {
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
    bool byEffectAlone() const { return m_split.study().options.method == Method::Paper; }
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
        const double probability = odds / (odds + m_oddsAgainst);
        suspect.suspicious = probability > 0.5 && m_children.size() > 1 &&
                             (m_canTell || suspect.likeliest.kind == ErrorKind::Absent);
        // Blaming one of very few children narrows little down.
        const double narrowing = 1 - 0.9 / m_children.size();
        suspect.score = 100 * probability * narrowing * suspect.likeliest.novelty *
                        std::sqrt(weightedGain / odds / yardstick());
        return suspect;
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
        const Statistics whole = withValue(likeliest.repaired, complained, prediction.unscaled(centre));
        if (!suspect.suspicious || gainOf(suspect.cell, whole) > gainOf(suspect.cell, likeliest.repaired) / 2)
            suspect.repaired = whole;
        else
            centre = prediction.scale.forward(valueOf(likeliest.repaired, complained));
        suspect.estimate = prediction.estimate(suspect.cell, centre);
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

int Goal::side() const
{
    if (m_complaint.direction == Direction::ShouldBe)
        return value() > m_complaint.target ? 1 : -1;
    return m_complaint.direction == Direction::TooHigh ? 1 : -1;
}

double Goal::gain(const Statistics& before, const Statistics& after) const
{
    const double from = valueOf(before);
    const double to = valueOf(after);
    if (std::abs(from - to) <= 1e-13 * std::abs(from))
        return 0;
    if (m_complaint.direction == Direction::ShouldBe)
        return std::abs(from - m_complaint.target) - std::abs(to - m_complaint.target);
    return side() * (from - to);
}

Statistics replaced(Statistics whole, const Statistics& part, const Statistics& repaired)
{
    if (part == repaired)
        return whole;
    whole.remove(part);
    whole.merge(repaired);
    return whole;
}

std::vector<Suspect> rankChildren(const Split& split, const Evidence& evidence, const Goal& goal,
                                  IndexRange children, std::size_t drills)
{
    const Ranker ranker(split, evidence, goal, children, drills);
    std::vector<Suspect> suspects;
    for (Index cell = children.begin; cell < children.end; ++cell)
        suspects.push_back(ranker.judge(cell));
    const bool isRobust = split.study().options.method == Method::Robust;
    std::ranges::stable_sort(suspects, std::greater(), [&](const Suspect& suspect) {
        const double leaning = goal.side() * suspect.estimate.surprise;
        return std::pair(suspect.score, isRobust && !std::isnan(leaning) ? leaning : 0);
    });
    // An error too small to outrank ordinary noise is not what the complaint is about.
    if (!suspects.front().suspicious)
        for (Suspect& suspect : suspects)
            suspect.suspicious = false;
    ranker.addCompanions(suspects);
    return suspects;
}

bool hasTooLittleData(const Split& split, const Evidence& evidence)
{
    constexpr Index fewestGroups = 5;
    return split.prediction(evidence.levelQuantity()).response.definedCount < fewestGroups;
}

RepairSet chooseRepairSet(const Grid& grid, const Goal& goal, const std::vector<Suspect>& suspects)
{
    std::vector<const Suspect*> members;
    Statistics after = goal.total();
    for (const Suspect& suspect : suspects) {
        if (suspect.suspicious) {
            members.push_back(&suspect);
            after = replaced(after, grid.statistics[suspect.cell], suspect.repaired);
        }
    }

    // Starting from all of them finds children that help only together. Then the least useful go, one by one.
    constexpr double dispensableShare = 0.05;
    double bestGain = goal.gain(goal.total(), after);
    while (!members.empty()) {
        const auto without = [&](const Suspect* member) {
            return replaced(after, member->repaired, grid.statistics[member->cell]);
        };
        const auto gainWithout = [&](const Suspect* member) {
            return member->sharesError ? -HUGE_VAL : goal.gain(goal.total(), without(member));
        };
        const auto weakest = std::ranges::max_element(members, {}, gainWithout);
        const double gain = gainWithout(*weakest);
        if (gain < bestGain - dispensableShare * std::abs(bestGain))
            break;
        bestGain = std::max(bestGain, gain);
        after = without(*weakest);
        members.erase(weakest);
    }

    RepairSet set{{}, after};
    for (const Suspect* member : members)
        set.cells.push_back(member->cell);
    return set;
}

} // namespace reptile
