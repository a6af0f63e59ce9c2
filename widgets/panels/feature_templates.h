#pragma once

#include "engine/features/feature_specs.h"
#include "engine/table/schema.h"

namespace reptile
{

struct FeatureTemplate {
    QString description;
    CustomFeature feature;
};

/// A name as a formula spells it: in double quotes unless it is one plain word.
QString nameInFormula(const QString& name);

/// Ready-made formulas for this data. `neighbourTables` is whether an auxiliary table lists neighbours.
std::vector<FeatureTemplate> featureTemplates(const std::vector<Hierarchy>& hierarchies,
                                              const QStringList& auxiliaryMeasures, bool neighbourTables);

} // namespace reptile
