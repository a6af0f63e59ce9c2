#pragma once

#include "engine/base/number_format.h"
#include "engine/cube/statistics.h"
#include "engine/features/feature_origin.h"
#include "engine/model/model_options.h"

#include <memory>
#include <vector>

namespace reptile
{

struct FeatureUse {
    QString name;
    QString label;
    FeatureOrigin origin = FeatureOrigin::Default;
    bool used = true;
    bool random = false; ///< Its effect varies between clusters.
    QString reason = {}; ///< Why it is not used.
};

/// A model's data, one entry for each training group, so that it can be refitted elsewhere.
struct TrainingData {
    std::vector<std::uint32_t> cluster;
    std::vector<double> response;
    std::vector<double> weight;
    std::vector<double> fitted;
    QStringList featureNames;
    std::vector<std::vector<double>> features;
    QStringList randomFeatures;
};

struct ModelSummary {
    Stat stat = Stat::Mean;
    bool ofDenominator = false; ///< It models the sum of Metric::per.
    ModelKind kind = ModelKind::Multilevel;
    std::vector<FeatureUse> features;
    qint64 groups = 0;
    qint64 clusters = 0;
    double power = 1; ///< The statistic is fitted on the scale of this power; 0 is the logarithm.
    double logLikelihood = undefined;
    double aic = undefined;
    bool converged = true;
    double seconds = 0;
    std::shared_ptr<const TrainingData> training; ///< Only with ExplainOptions::keepTrainingData.
};

} // namespace reptile
