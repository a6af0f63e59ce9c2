#include "engine/base/order_statistics.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/level_shifts.h"
#include "engine/explain/priors.h"

#include <algorithm>

namespace reptile
{
namespace
{

double noveltyAfter(Index periods)
{
    return 1 / (1 + periods / 2.0);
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

/// Errors that a cell shares with its neighbours in time: against its own level before or after, or against
/// the auxiliary data.
class LastingDetector : public Detector
{
public:
    explicit LastingDetector(const Evidence& evidence)
        : Detector(evidence), m_shifts(split().derived<LevelShifts>("shifts", evidence.levelQuantity()))
    {
        const Prediction& level = evidence.level();
        const bool hasOutsideView =
            std::ranges::any_of(level.added, [](const Feature& feature) { return !feature.usesResponse; });
        if (hasOutsideView && level.series && level.series->isTimed()) {
            ModelOptions options = split().study().options;
            options.disabledFeatures << QStringLiteral("usual");
            for (const Feature& feature : level.added)
                if (feature.usesResponse)
                    options.disabledFeatures << feature.name;
            if (PredictionPointer outside = split().predictWith(evidence.levelQuantity(), options);
                restsOnAddedData(*outside))
                m_withoutHistory = std::move(outside);
        }
    }

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        if (std::isnan(evidence().level().response.values[cell]))
            return;
        const std::span<const Index> series = split().history(cell);
        const Index place = placeIn(series, cell);
        for (const LevelShifts::Run& run : m_shifts->runs(evidence().level(), series)) {
            const bool isNearJump =
                (run.followsJump ? place - run.first : run.last - place) < prior::longestReach;
            if (run.first <= place && place <= run.last && isNearJump &&
                4 * (run.last - run.first) < 3 * series.size())
                hypotheses.push_back(ofRun(cell, run));
        }
        if (const std::optional<Hypothesis> outside = againstAuxiliary(cell))
            hypotheses.push_back(*outside);
    }

    void findOutliers(std::vector<Outlier>& outliers) const override
    {
        for (Index cell = 0; grid().timeAxis && cell < grid().size(); ++cell) {
            if (const std::span<const Index> series = split().history(cell); series.front() == cell) {
                split().job().checkpoint();
                addOutliers(series, outliers);
            }
        }
    }

private:
    /// Of the two sides of a jump, the shorter is taken for the error. Its cell is the one next to the jump.
    void addOutliers(std::span<const Index> series, std::vector<Outlier>& outliers) const
    {
        const std::vector<LevelShifts::Run> runs = m_shifts->runs(evidence().level(), series);
        for (std::size_t index = 0; index + 1 < runs.size(); index += 2) {
            const LevelShifts::Run& run =
                std::ranges::min(runs[index], runs[index + 1], {},
                                 [](const LevelShifts::Run& side) { return side.last - side.first; });
            const Index cell = series[run.followsJump ? run.first : run.last];
            outliers.push_back({cell, ofRun(cell, run)});
        }
        std::optional<Outlier> strongest;
        for (std::size_t place = 0; place < series.size(); ++place) {
            const std::optional<Hypothesis> outside = againstAuxiliary(series[place]);
            if (outside && (!strongest || outside->chance < strongest->hypothesis.chance))
                strongest = {series[place], *outside};
            if (outside && outside->run)
                place = outside->run->end - 1;
        }
        if (strongest)
            outliers.push_back(*strongest);
    }

    Hypothesis ofRun(Index cell, const LevelShifts::Run& run) const
    {
        const Prediction& prediction = evidence().level();
        const double should = prediction.scale.forward(prediction.response.values[cell]) - run.offset;
        const Index place = placeIn(split().history(cell), cell);
        // The past is less often wrong than the present.
        const double novelty =
            run.followsJump ? noveltyAfter(place - run.first) : noveltyAfter(run.last - place) / 2;
        return {
            evidence().levelQuantity(),
            should,
            withValue(grid().statistics[cell], evidence().levelQuantity(), prediction.unscaled(cell, should)),
            std::log(prior::lastingShare * novelty) + run.logErrorRatio,
            run.chance,
            ErrorKind::Lasting,
            novelty,
            IndexRange{run.first, run.last + 1},
            std::min(run.noise, prediction.spreads[cell])};
    }

    std::optional<Hypothesis> againstAuxiliary(Index cell) const
    {
        if (!m_withoutHistory)
            return std::nullopt;
        const Prediction& outside = *m_withoutHistory;
        const double surprise = outside.surprise(cell, outside.response.values[cell]);
        if (!(std::abs(surprise) > prior::notableSurprise))
            return std::nullopt;
        const std::span<const Index> series = split().history(cell);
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
        return Hypothesis{evidence().levelQuantity(),
                          evidence().level().scale.forward(expected),
                          withValue(grid().statistics[cell], evidence().levelQuantity(), expected),
                          std::log(prior::lastingShare) + outside.tails.logErrorRatio(surprise),
                          outside.tails.chance(surprise),
                          ErrorKind::Lasting,
                          noveltyAfter(std::min(place - run.begin, 6U)),
                          run};
    }

    std::shared_ptr<const LevelShifts> m_shifts;
    PredictionPointer m_withoutHistory;
};

std::optional<Diagnosis> recogniseLasting(const Symptom& symptom)
{
    return symptom.hypothesis.run ? std::optional(Diagnosis{ErrorKind::Lasting}) : std::nullopt;
}

} // namespace

extern const Kind lastingKind{makeDetector<LastingDetector>, recogniseLasting};

} // namespace reptile
