#pragma once

#include <QStringList>

#include <optional>

namespace reptile
{

enum class Method { Robust, Paper };
enum class ModelKind { Multilevel, Linear };

struct ModelOptions {
    Method method = Method::Robust;
    ModelKind model = ModelKind::Multilevel;
    bool defaultFeatures = true;
    QStringList disabledFeatures = {}; ///< By FeatureUse::name.
    QStringList fixedOnly = {};        ///< Features whose effect may not vary between clusters.
    QString expectedFrom = {};         ///< An auxiliary measure or custom feature to use instead of a model.
    /// For benchmarks: the paper's method takes exactly this many EM steps instead of converging.
    std::optional<int> emSteps = {};

    bool operator==(const ModelOptions&) const = default;
};

} // namespace reptile
