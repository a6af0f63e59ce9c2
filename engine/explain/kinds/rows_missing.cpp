#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"

namespace reptile
{
namespace
{

std::optional<Diagnosis> recogniseMissingRows(const Symptom& symptom)
{
    const Statistics& seen = symptom.statistics;
    // Blanks must account for half of the factor by which the sum falls short.
    const double shortfall = symptom.estimate.expected / seen.sum;
    if (symptom.hypothesis.quantity == Quantity::Sum && seen.values > 0 && seen.values < seen.rows &&
        shortfall > 1 && seen.rows / seen.values > std::sqrt(shortfall))
        return Diagnosis{ErrorKind::RowsMissing,
                         {Tr::tr("It has a value in only %1 of its %2 rows.")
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
