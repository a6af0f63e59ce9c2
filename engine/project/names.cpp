#include "engine/project/names.h"

#include "engine/cube/statistics.h"
#include "engine/derive/derivation_specs.h"
#include "engine/import/import_options.h"

namespace reptile
{

template <>
QStringList namesOf<ColumnType>()
{
    return {columnTypeNames.begin(), columnTypeNames.end()};
}

template <>
QStringList namesOf<Comparison>()
{
    return {comparisonSigns.begin(), comparisonSigns.end()};
}

template <>
QStringList namesOf<Direction>()
{
    return {"high", "low", "should-be"};
}

template <>
QStringList namesOf<FeatureOrigin>()
{
    return {"default", "auxiliary", "custom"};
}

template <>
QStringList namesOf<Method>()
{
    return {"robust", "paper"};
}

template <>
QStringList namesOf<ModelKind>()
{
    return {"multilevel", "linear"};
}

template <>
QStringList namesOf<RepeatedKeys>()
{
    return {"mean", "sum"};
}

template <>
QStringList namesOf<ReviewStatus>()
{
    return {"open", "confirmed", "dismissed"};
}

template <>
QStringList namesOf<Stat>()
{
    return {statName(Stat::Count), statName(Stat::Sum), statName(Stat::Mean), statName(Stat::Std),
            statName(Stat::Ratio)};
}

} // namespace reptile
