#include "engine/explain/kinds/absent.h"

#include "engine/base/tr.h"
#include "engine/explain/kinds/odd_value.h"
#include "engine/explain/priors.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// That a group whose rows are drawn has none: by the negative binomial law with the noise of its model.
double chanceOfNoRows(const Prediction& rows, Index cell)
{
    // The model has seen only cells with rows, which overstates few.
    const double expected = rows.expected(cell) - 1 / std::max(1.0, rows.expected(cell));
    const double noise = rows.spreads[cell] / rows.scale.slopeAt(rows.centres[cell]);
    const double excess = std::max(1e-3, noise * noise / rows.expected(cell) - 1);
    return expected > 0 ? std::pow(1 + excess, -expected / excess) : 1;
}

class AbsenceDetector : public OddValueDetector
{
public:
    explicit AbsenceDetector(const Evidence& evidence)
        : OddValueDetector(evidence, Oddities::Kind::Blank, ErrorKind::Absent)
    {
    }

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        if (grid().isAbsent(cell))
            hypotheses.push_back(hypothesisOf(cell));
        else
            OddValueDetector::propose(cell, hypotheses);
    }

    /// A gap of several periods is one event.
    void findOutliers(std::vector<Outlier>& outliers) const override
    {
        OddValueDetector::findOutliers(outliers);
        std::vector<Outlier> gaps;
        std::vector<double> sizes;
        for (Index cell = 0; cell < grid().size(); ++cell) {
            if (!grid().isAbsent(cell))
                continue;
            const std::span<const Index> series =
                grid().timeAxis ? split().history(cell) : std::span(&cell, 1);
            IndexRange run{placeIn(series, cell), placeIn(series, cell)};
            if (run.begin > 0 && grid().isAbsent(series[run.begin - 1]))
                continue;
            while (run.end < series.size() && grid().isAbsent(series[run.end]))
                ++run.end;
            gaps.push_back({cell, hypothesisOf(cell)});
            gaps.back().hypothesis.run = run.size() > 1 ? std::optional(run) : std::nullopt;
            sizes.push_back(sizeOf(cell));
        }
        std::ranges::sort(sizes);
        const std::vector<double> passing = gaps.empty() ? std::vector<double>() : sizesOfPassingSeries();
        for (Outlier& gap : gaps) {
            if (!grid().hasDrawnRows || !evidence().models(Quantity::Count))
                gap.hypothesis.chance = chanceOfGap(gap, sizes);
            if (isAtEdge(gap)) {
                const auto alike =
                    double(passing.end() - std::ranges::lower_bound(passing, sizeOf(gap.cell) / 4));
                gap.hypothesis.chance = std::max(gap.hypothesis.chance, (alike - 1) / grid().size());
            }
            if (gap.hypothesis.chance < prior::notableChance)
                outliers.push_back(std::move(gap));
        }
    }

private:
    double sizeOf(Index cell) const
    {
        const double size = std::abs(evidence().level().expected(cell));
        return evidence().level().response.addsUp() && !std::isnan(size) ? size : 1;
    }

    Hypothesis hypothesisOf(Index cell) const
    {
        Hypothesis hypothesis = absence(evidence(), cell);
        hypothesis.repaired = evidence().repaired(hypothesis.quantity, cell);
        if (grid().hasDrawnRows) {
            // The file's other gaps mostly belong to small groups, so they say little about a large one.
            hypothesis.chance =
                std::max(chanceOfNoRows(split().prediction(Quantity::Count), cell), ownRate(cell));
            hypothesis.logOdds = std::log(prior::absentShare / std::max(hypothesis.chance, 1e-12));
        }
        return hypothesis;
    }

    bool isAtEdge(const Outlier& gap) const
    {
        const std::span<const Index> series = split().history(gap.cell);
        return grid().timeAxis && (gap.cell == series.front() || gap.cell == series.back() ||
                                   (gap.hypothesis.run && gap.hypothesis.run->end == series.size()));
    }

    /// Of the series that start late or end early, ascending. Where keys come and go, as candidates do, a gap
    /// at the edge of a series is one more of those.
    std::vector<double> sizesOfPassingSeries() const
    {
        std::vector<double> sizes;
        if (!grid().timeAxis)
            return sizes;
        const bool isTimeDrilled = grid().timeAxis == grid().layout.drilledAxis();
        Depths depths = allLevels(grid());
        depths[*grid().timeAxis] = 0;
        const Partition lines = partitionClusters(grid(), depths);
        for (Index cell = 0; cell < grid().size(); ++cell) {
            const std::span<const Index> series = split().history(cell);
            if (series.front() != cell)
                continue;
            // A series that ends with all its siblings leaves no gap.
            const std::span<const Index> line = lines.partWith(grid().clusterOf[cell]);
            const auto isIn = [&](Index end, Index cluster) {
                return !grid().isAbsent(end) && (isTimeDrilled || grid().clusterOf[end] == cluster);
            };
            if (!isIn(cell, line.front()) || !isIn(series.back(), line.back()))
                sizes.push_back(sizeOf(series[series.size() / 2]));
        }
        std::ranges::sort(sizes);
        return sizes;
    }

    /// How often a gap starts elsewhere in the cell's history.
    double ownRate(Index cell) const
    {
        const std::span<const Index> series = split().history(cell);
        double gaps = 0;
        for (std::size_t place = 0; place < series.size(); ++place)
            gaps += grid().isAbsent(series[place]) &&
                            (place == 0 || !grid().timeAxis || !grid().isAbsent(series[place - 1]))
                        ? 1
                        : 0;
        return series.empty() ? 0 : (gaps - 1) / double(series.size());
    }

    /// By the group's own other gaps, and by those of groups that are not much smaller. `sizes` is ascending.
    double chanceOfGap(const Outlier& gap, const std::vector<double>& sizes) const
    {
        const std::span<const Index> series = split().history(gap.cell);
        const auto others = double(sizes.end() - std::ranges::lower_bound(sizes, sizeOf(gap.cell) / 2)) - 1;
        const double pooled = (others + prior::unseenOddities) / grid().size();
        // A series that ends may simply have closed, which its regularity until then does not speak against.
        const bool ends = grid().timeAxis && gap.hypothesis.run && gap.hypothesis.run->end == series.size();
        constexpr double imaginedPeriods = 2;
        const double periods = ends ? 0 : double(series.size());
        return ownRate(gap.cell) + pooled * imaginedPeriods / (periods + imaginedPeriods);
    }
};

std::optional<Diagnosis> recogniseAbsence(const Symptom& symptom)
{
    if (symptom.statistics.rows <= 0 && !symptom.hypothesis.partner)
        return Diagnosis{
            ErrorKind::Absent,
            {Tr::tr("It has no rows here, although it has some in comparable groups or periods.")}};
    if (symptom.hypothesis.kind == ErrorKind::Absent)
        return Diagnosis{ErrorKind::Absent,
                         {Tr::tr("It has rows here, but none of them has a value of %1.")
                              .arg(symptom.split.metric().measure)}};
    return std::nullopt;
}

} // namespace

Hypothesis absence(const Evidence& evidence, Index cell)
{
    const double rate = std::max(1e-12, double(evidence.split().grid().absenceRate[cell]));
    const Quantity level = evidence.levelQuantity();
    return {level, evidence.centre(level, cell),
            {},    std::log(prior::absentShare / rate),
            rate,  ErrorKind::Absent};
}

extern const Kind absentKind{makeDetector<AbsenceDetector>, recogniseAbsence};

} // namespace reptile
