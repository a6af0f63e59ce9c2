#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/moves.h"
#include "engine/explain/priors.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Rows move from one label to another. Like a new name, that is of the kind "renamed".
class RelabelDetector : public Detector
{
public:
    explicit RelabelDetector(const Evidence& evidence)
        : Detector(evidence), m_moves(split().derived<Moves>("moves", evidence.levelQuantity()))
    {
    }

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        for (const Moves::Move& move : m_moves->all) {
            const IndexRange run = runOf(move);
            const std::span<const Index> after = split().history(move.from).subspan(run.begin);
            if (std::ranges::binary_search(after, cell))
                hypotheses.push_back(hypothesisOf(cell, move, run));
        }
    }

    void findOutliers(std::vector<Outlier>& outliers) const override
    {
        for (const Moves::Move& move : m_moves->all) {
            if (const IndexRange run = runOf(move); run.size() > 0) {
                const Index cell = split().history(move.from)[run.begin];
                outliers.push_back({cell, hypothesisOf(cell, move, run)});
                // The chance is that of a whole series, not of one of its cells.
                outliers.back().hypothesis.chance /= run.end;
            }
        }
    }

private:
    IndexRange runOf(const Moves::Move& move) const
    {
        const std::span<const Index> series = split().history(move.from);
        const std::vector<Index>& periods = grid().leaves[grid().timeAxis.value_or(0)];
        const auto first =
            std::ranges::find_if(series, [&](Index cell) { return periods[cell] >= move.period; });
        return {Index(first - series.begin()), Index(series.size())};
    }

    Hypothesis hypothesisOf(Index cell, const Moves::Move& move, IndexRange run) const
    {
        const Quantity level = evidence().levelQuantity();
        const PowerScale scale = evidence().level().scale;
        Hypothesis hypothesis{level, scale.forward(move.before)};
        hypothesis.repaired =
            withValue(grid().isAbsent(cell) ? evidence().repaired(level, cell) : grid().statistics[cell],
                      level, move.before);
        hypothesis.novelty = 1 / (1 + (placeIn(split().history(cell), cell) - run.begin) / 2.0);
        hypothesis.logOdds = std::log(prior::markedShare * hypothesis.novelty / move.chance);
        hypothesis.chance = move.chance;
        hypothesis.kind = ErrorKind::Renamed;
        hypothesis.run = run;
        hypothesis.spread = move.noise * scale.slopeAt(hypothesis.centre);
        hypothesis.partner = move.to;
        return hypothesis;
    }

    std::shared_ptr<const Moves> m_moves;
};

std::optional<Diagnosis> recogniseRelabelling(const Symptom& symptom)
{
    const std::optional<Index> gainer = symptom.hypothesis.partner;
    if (symptom.hypothesis.kind != ErrorKind::Renamed || !symptom.hypothesis.run || !gainer)
        return std::nullopt;
    const Grid& grid = symptom.split.grid();
    std::size_t axis = 0;
    while (axis == grid.timeAxis || grid.leaves[axis][symptom.cell] == grid.leaves[axis][*gainer])
        ++axis;
    GroupKey other = symptom.split.groupKey(symptom.cell);
    for (const Coordinate& part : grid.layout.axis(axis).path(grid.leaves[axis][*gainer]))
        *std::ranges::find(other, part.level, &Coordinate::level) = part;
    return Diagnosis{
        ErrorKind::Renamed,
        {Tr::tr(
             "As “%1” falls, “%2” rises by about as much. Rows may have moved from one label to the other.")
             .arg(displayKey(grid.key(symptom.cell, axis)), displayKey(grid.key(*gainer, axis)))},
        {},
        other};
}

} // namespace

extern const Kind relabelledKind{makeDetector<RelabelDetector>, recogniseRelabelling};

} // namespace reptile
