#include "engine/explain/split.h"

#include "engine/cube/absent_cells.h"
#include "engine/explain/given_values.h"
#include "engine/model/predictors.h"

#include <algorithm>

namespace reptile
{

Split::Split(const Study& study, std::vector<Hierarchy> axes, Metric metric, const GroupKey& focus,
             const Job& job)
    : m_study(study), m_job(job), m_axes(std::move(axes)), m_metric(std::move(metric)), m_focus(focus),
      m_store(approach().trainingRows(study, m_axes, focus, m_trainingNotes, job)), m_grid(completeGrid()),
      m_horizon(approach().horizon(*m_grid, focus)), m_coverage(findCoverage()), m_axisOrder(m_axes.size())
{
    std::iota(m_axisOrder.begin(), m_axisOrder.end(), 0);
    std::ranges::stable_sort(m_axisOrder, {}, [&](std::size_t axis) {
        return std::ranges::find(study.hierarchies, m_axes[axis].name, &Hierarchy::name);
    });
}

/// With the periods that no row has. Added data and given values know nothing of those.
GridPointer Split::completeGrid() const
{
    GridPointer grid = m_store.grid(m_axes, m_metric, m_job);
    if (grid->timeAxis != grid->layout.drilledAxis() || !m_study.reliesOnDataAlone())
        return grid;
    const std::vector<QStringList> missing = missingPeriods(grid->layout.drilled());
    return missing.empty() ? grid : m_store.cache().get(m_store.gridKey(m_axes, m_metric) + "complete", [&] {
        return withAbsentPeriods(*grid, missing);
    });
}

Coverage Split::findCoverage() const
{
    if (!m_grid->timeAxis)
        return {};
    const Hierarchy& axis = m_axes[*m_grid->timeAxis];
    const auto whole = std::ranges::find(m_study.hierarchies, axis.name, &Hierarchy::name);
    if (whole == m_study.hierarchies.end() || whole->levels == axis.levels ||
        whole->levels.mid(0, axis.levels.size()) != axis.levels)
        return {};
    return *m_store.cache().get(
        m_store.key("coverage", whole->levels, axis.levels.size()),
        [&] { return coverageOf(*m_store.tree(whole->levels, m_job), std::size_t(axis.levels.size()) - 1); },
        [](const Coverage& coverage) { return sizeof(coverage); });
}

double Split::coverage(Index cell) const
{
    const std::optional<std::size_t> axis = m_grid->timeAxis;
    return axis ? m_coverage.of(m_grid->leaves[*axis][cell], m_grid->layout.axis(*axis).leafCount()) : 1;
}

GroupKey Split::groupKey(Index cell) const
{
    GroupKey group;
    for (const std::size_t axis : m_axisOrder)
        std::ranges::move(m_grid->layout.axis(axis).path(m_grid->leaves[axis][cell]),
                          std::back_inserter(group));
    return group;
}

GroupKey Split::parentKey(Index cell) const
{
    GroupKey group = groupKey(cell);
    group.erase(std::ranges::find(group, drilled().levels.back(), &Coordinate::level));
    return group;
}

const Prediction& Split::prediction(Quantity quantity) const
{
    PredictionPointer& known = m_predictions[quantity];
    if (!known)
        known = predictWith(quantity, m_study.options);
    return *known;
}

PredictionPointer Split::predictWith(Quantity quantity, const ModelOptions& options) const
{
    return m_store.cache().get(predictionKey(quantity, options), [&] { return fit(quantity, options); });
}

void Split::limitSpreads(Quantity quantity, IndexRange cells, double most)
{
    auto limited = std::make_shared<Prediction>(prediction(quantity));
    for (Index cell = cells.begin; cell < cells.end; ++cell)
        limited->spreads[cell] = std::min(limited->spreads[cell], most);
    m_predictions[quantity] = std::move(limited);
}

std::vector<ModelSummary> Split::summaries(bool withTrainingData) const
{
    std::vector<ModelSummary> result;
    for (const auto& [modelled, model] : m_predictions) {
        if (!model || !model->regression)
            continue;
        ModelSummary& summary =
            *result.insert(modelled == quantity() ? result.begin() : result.end(), model->summary);
        if (withTrainingData)
            summary.training = std::make_shared<TrainingData>(model->regression->trainingData(grid()));
    }
    return result;
}

std::vector<Feature> Split::addedFeatures(const AddedData& added, std::span<const double> response) const
{
    return added.features(m_store, *m_grid, response, m_job);
}

std::optional<std::size_t> Split::historyAxis() const
{
    const std::size_t drilledAxis = m_grid->layout.drilledAxis();
    return m_grid->timeAxis || drilledAxis == 0 ? m_grid->timeAxis : drilledAxis - 1;
}

std::span<const Index> Split::history(Index cell) const
{
    const std::optional<std::size_t> axis = historyAxis();
    if (!axis)
        return {};
    for (const auto& [modelled, model] : m_predictions)
        if (model && model->series && model->series->isTimed())
            return model->series->lines().partWith(cell);
    if (!m_histories)
        m_histories =
            m_store.cache().get(m_store.gridKey(m_axes, m_metric) + cacheKey(m_grid->size()) + "histories",
                                [&] { return partitionWithout(*m_grid, *axis); });
    return m_histories->partWith(cell);
}

QByteArray Split::predictionKey(Quantity quantity, const ModelOptions& options) const
{
    const bool isGiven = m_study.hasGivenExpectations() && quantity == this->quantity();
    return cacheKey(m_store.gridKey(m_axes, m_metric), m_study.addedKey, int(quantity), int(m_horizon),
                    m_coverage.first, m_coverage.last, int(options.method), int(options.model),
                    options.defaultFeatures, options.disabledFeatures, options.fixedOnly, isGiven,
                    options.expectedFrom, options.emSteps.value_or(-1));
}

Prediction Split::fit(Quantity quantity, const ModelOptions& options) const
{
    m_job.checkpoint();
    if (m_study.hasGivenExpectations() && quantity == this->quantity())
        return predictAsGiven({m_grid, quantity}, givenValues(m_study, m_store, m_axes, m_metric, m_job));

    ModelRequest request{m_grid, quantity, options, [&](std::span<const double> response) {
                             return addedFeatures(m_study.added, response);
                         }};
    request.horizon = m_horizon;
    request.coverage = m_coverage;
    return approach().predict(std::move(request), m_store, m_job);
}

double mostCells(const CubeStore& store, const std::vector<Hierarchy>& axes, const Job& job)
{
    double cells = 1;
    for (const Hierarchy& axis : axes)
        cells *= store.tree(axis.levels, job)->leafCount();
    return std::min(cells, double(store.source().schema().rows));
}

} // namespace reptile
