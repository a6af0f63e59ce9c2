#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"

namespace reptile
{
namespace
{

std::optional<Diagnosis> recogniseMissingRows(const Symptom& symptom)
{
    const Statistics& seen = symptom.statistics;
    if (symptom.hypothesis.quantity == Quantity::Sum && seen.values > 0 && seen.values < seen.rows &&
        symptom.wouldFit(seen.sum * seen.rows / seen.values))
        return Diagnosis{ErrorKind::RowsMissing,
                         {Tr::tr("Only %1 of its %2 rows have a value.")
                              .arg(formatNumber(seen.values), formatNumber(seen.rows))}};
    const double excess = symptom.excessRows().value_or(0);
    if (!(excess < 0))
        return std::nullopt;
    return Diagnosis{
        ErrorKind::RowsMissing,
        {Tr::tr("About %1 of its rows seem to be missing.").arg(formatNumber(std::round(-excess)))}};
}

} // namespace

extern const Kind rowsMissingKind{nullptr, recogniseMissingRows};

} // namespace reptile
