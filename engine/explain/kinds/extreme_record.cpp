#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"

namespace reptile
{
namespace
{

std::optional<Diagnosis> recogniseExtremeRecord(const Symptom& symptom)
{
    if (!symptom.isOfValues() || symptom.statistics.values < 4 ||
        symptom.hypothesis.quantity == Quantity::Per)
        return std::nullopt;
    const double mean = symptom.statistics.value(Stat::Mean);
    const double extreme = symptom.statistics.max - mean > mean - symptom.statistics.min
                               ? symptom.statistics.max
                               : symptom.statistics.min;
    Statistics others = symptom.statistics;
    others.remove({.rows = 1, .values = 1, .sum = extreme});
    const double otherMean = others.value(Stat::Mean);
    if (!(std::abs(extreme - otherMean) > 4 * others.value(Stat::Std)))
        return std::nullopt;
    others.merge({.rows = 1, .values = 1, .sum = otherMean});
    if (!symptom.wouldFit(valueOf(others, symptom.hypothesis.quantity)))
        return std::nullopt;
    return Diagnosis{ErrorKind::ExtremeRecord,
                     {Tr::tr("One record, with the value %1, accounts for it; the others average %2.")
                          .arg(formatNumber(extreme, 6), formatNumber(otherMean))}};
}

} // namespace

extern const Kind extremeRecordKind{nullptr, recogniseExtremeRecord};

} // namespace reptile
