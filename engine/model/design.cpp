#include "engine/model/design.h"

#include "engine/base/tr.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Returns why the column is useless, or else centres it and fills its gaps.
QString centreColumn(std::vector<double>& values)
{
    Statistics known;
    for (const double value : values) {
        if (std::isfinite(value)) {
            ++known.values;
            known.sum += value;
            known.min = std::min(known.min, value);
            known.max = std::max(known.max, value);
        }
    }
    if (known.values == 0)
        return Tr::tr("It has no value for any group of this view.");
    if (known.min == known.max)
        return Tr::tr("It is the same for all groups of this view.");
    const double mean = known.value(Stat::Mean);
    for (double& value : values)
        value = std::isfinite(value) ? value - mean : 0;
    return {};
}

QString reasonToLeaveOut(Feature& feature, const ModelOptions& options, std::size_t taken, Index cells)
{
    if (!isSwitchedOn(feature, options))
        return Tr::tr("It is switched off.");
    if (!feature.problem.isEmpty())
        return feature.problem;
    // What the user has added is worth more risk of overfitting than what was found automatically.
    const bool isWanted = options.method == Method::Paper ||
                          (feature.role == Feature::Role::Added && feature.companionOf.isEmpty());
    if (cells < (isWanted ? 2 : 10) * (taken + 2))
        return Tr::tr("There are too few groups to learn its effect.");
    return centreColumn(feature.column.values);
}

/// Effects that could fit every cell of a cluster exactly would leave no residual to judge by.
std::vector<bool> randomColumns(const Regression& regression, const ModelOptions& options, double cells)
{
    const double cellsPerCluster = cells / regression.matrix.layout().clusterCount();
    if (options.model == ModelKind::Linear || cellsPerCluster < 1.5)
        return {};
    const bool isRobust = options.method == Method::Robust;
    std::vector<bool> isRandom{true};
    double effects = 1;
    for (const Feature& feature : regression.features) {
        bool random = feature.mayVary && !options.fixedOnly.contains(feature.ownerName());
        if (random && std::ranges::count(regression.matrix.varyingColumns(), isRandom.size()) > 0) {
            random = isRobust ? cellsPerCluster >= 3 * (effects + 1) &&
                                    regression.matrix.layout().clusterCount() >= 8
                              : cellsPerCluster > effects + 1;
            effects += random ? 1 : 0;
        }
        isRandom.push_back(random);
    }
    return isRandom;
}

} // namespace

bool isSwitchedOn(const Feature& feature, const ModelOptions& options)
{
    return !options.disabledFeatures.contains(feature.ownerName()) &&
           (options.defaultFeatures || feature.origin != FeatureOrigin::Default);
}

Regression designRegression(std::vector<Feature> candidates, const ModelRequest& request,
                            Prediction& prediction)
{
    std::vector<Feature> features;
    std::vector<FeatureColumn> columns;
    for (Feature& feature : candidates) {
        const QString reason =
            reasonToLeaveOut(feature, request.options, features.size(), prediction.response.definedCount);
        if (feature.companionOf.isEmpty())
            prediction.summary.features.push_back(
                {feature.name, feature.label, feature.origin, reason.isEmpty(), false, reason});
        if (reason.isEmpty()) {
            columns.push_back(std::exchange(feature.column, {}));
            features.push_back(std::move(feature));
        }
    }
    Regression regression{
        std::move(features), {request.grid->layout, std::move(columns), request.aggregates}, {}};
    regression.isRandom = randomColumns(regression, request.options, prediction.response.definedCount);
    return regression;
}

void adoptRegression(Regression regression, Prediction& prediction)
{
    const Fit& fit = regression.fit;
    ModelSummary& summary = prediction.summary;
    summary.kind = fit.isRandom.front() ? ModelKind::Multilevel : ModelKind::Linear;
    summary.power = prediction.scale.power;
    summary.logLikelihood = fit.logLikelihood;
    summary.aic = fit.aic();
    summary.converged = fit.converged;
    auto use = summary.features.begin();
    for (std::size_t index = 0; index < regression.features.size(); ++index) {
        if (!regression.features[index].companionOf.isEmpty())
            continue;
        use = std::ranges::find(use, summary.features.end(), true, &FeatureUse::used);
        use->random = fit.isRandom[index + 1];
        if (fit.isRedundant[index + 1]) {
            use->used = false;
            use->reason = Tr::tr("It follows from the other features.");
        }
        ++use;
    }
    prediction.regression = std::move(regression);
}

bool predictConstant(Prediction& prediction)
{
    const Response& response = prediction.response;
    if (response.lowest < response.highest)
        return false;
    prediction.centres.assign(response.values.size(),
                              response.definedCount > 0 ? response.lowest : undefined);
    prediction.spreads.assign(response.values.size(), 1e-13 * std::abs(response.lowest) + 1e-100);
    prediction.summary.kind = ModelKind::Linear;
    return true;
}

} // namespace reptile
