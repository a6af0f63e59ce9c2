#pragma once

#include <QStringList>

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

    bool operator==(const ModelOptions&) const = default;
};

} // namespace reptile
