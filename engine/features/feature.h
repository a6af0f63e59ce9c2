#pragma once

#include "engine/features/feature_column.h"
#include "engine/features/feature_origin.h"

namespace reptile
{

/// A column that a model may use. Values that are not known are NaN.
struct Feature {
    /// The share of an expected value that a feature speaks for.
    enum class Role { Usual, Period, Peers, Added };

    QString name;
    QString label;
    FeatureColumn column = {};
    Role role = Role::Usual;
    FeatureOrigin origin = FeatureOrigin::Default;
    bool mayVary = true;       ///< Its effect may differ between clusters.
    bool usesResponse = false; ///< It is computed from the responses of other groups.
    QString problem = {};      ///< Why it cannot be computed for this drill.
    /// The feature that this one corrects, if any. It is switched off and reported with that one.
    QString companionOf = {};

    const QString& ownerName() const { return companionOf.isEmpty() ? name : companionOf; }
};

inline FeatureColumn cellColumn(std::vector<double> values)
{
    return {FeatureColumn::Grain::Cell, {}, std::move(values)};
}

} // namespace reptile
