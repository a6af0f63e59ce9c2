#include "engine/base/tr.h"
#include "engine/explain/evidence.h"
#include "engine/explain/explainer.h"
#include "engine/explain/position.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// All candidates share the full model's response and weights, or their likelihoods could not be compared.
ModelComparison::Candidate refit(const Regression& full, ModelKind kind, bool withAddedData, const Job& job)
{
    std::vector<FeatureColumn> columns;
    FitOptions options;
    if (kind == ModelKind::Multilevel)
        options.isRandom = {true};
    for (std::size_t feature = 0; feature < full.features.size(); ++feature) {
        if (!withAddedData && full.features[feature].origin != FeatureOrigin::Default)
            continue;
        columns.push_back(full.matrix.column(feature + 1));
        if (kind == ModelKind::Multilevel)
            options.isRandom.push_back(full.isRandom[feature + 1]);
    }
    const Fit fit =
        fitModel({full.matrix.layout(), std::move(columns)}, full.target, full.weights, options, job);
    const QString label =
        kind == ModelKind::Linear
            ? (withAddedData ? Tr::tr("Linear, with added data") : Tr::tr("Linear"))
            : (withAddedData ? Tr::tr("Multi-level, with added data") : Tr::tr("Multi-level"));
    return {kind, withAddedData, label, fit.logLikelihood, fit.aic(), fit.converged};
}

QString comparisonSentence(const ModelComparison& comparison, bool hasAddedData)
{
    const auto bestAic = [&](bool withAddedData) {
        return std::ranges::find(comparison.candidates, withAddedData,
                                 &ModelComparison::Candidate::withAddedData)
            ->aic;
    };
    if (!hasAddedData)
        return comparison.candidates.front().kind == ModelKind::Multilevel
                   ? Tr::tr(
                         "No added data is used in this drill. Each parent group has a pattern of its own.")
                   : Tr::tr("No added data is used in this drill. One pattern fits all groups.");
    // By the usual reading, a difference in AIC below 2 is none, and one above 10 is decisive.
    const double saved = bestAic(false) - bestAic(true);
    if (std::isinf(saved))
        return Tr::tr(
            "The added data explains these groups exactly. Check that it is not a copy of the measure.");
    if (saved > 10)
        return Tr::tr("The added data clearly helps to explain these groups.");
    return saved > 2 ? Tr::tr("The added data helps a little to explain these groups.")
                     : Tr::tr("The added data does not help in this drill.");
}

} // namespace

ModelComparison compareModels(const Study& study, const Complaint& complaint, const QString& hierarchy,
                              const Job& job)
{
    const Position position = locate(study.store, study.hierarchies, complaint.where, job);
    const std::size_t drilled = position.hierarchyNamed(hierarchy);
    ModelComparison comparison;
    comparison.sentence = Tr::tr("No model was fitted, so there is nothing to compare.");
    if (!position.canDrill(drilled))
        return comparison;
    const Split split(study, position.drillAxes(drilled), complaint.metric, position.where(), job);
    ModelOptions options = study.options;
    options.model = ModelKind::Multilevel;
    const PredictionPointer prediction = split.predictWith(Evidence(split).levelQuantity(), options);
    comparison.attribute = split.drilled().levels.back();
    comparison.stat = prediction->summary.stat;
    const std::optional<Regression>& full = prediction->regression;
    if (!full)
        return comparison;

    const bool hasAddedData = std::ranges::any_of(
        full->features, [](const Feature& feature) { return feature.origin != FeatureOrigin::Default; });
    for (const ModelKind kind : {ModelKind::Linear, ModelKind::Multilevel})
        for (const bool withAddedData : {false, true})
            if ((kind == ModelKind::Linear || !full->isRandom.empty()) && (hasAddedData || !withAddedData))
                comparison.candidates.push_back(refit(*full, kind, withAddedData, job));
    std::ranges::stable_sort(comparison.candidates, {}, &ModelComparison::Candidate::aic);
    comparison.sentence = comparisonSentence(comparison, hasAddedData);
    return comparison;
}

} // namespace reptile
