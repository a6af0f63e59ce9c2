#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"

namespace reptile
{
namespace
{

std::optional<Diagnosis> recogniseMissingRows(const Symptom& symptom)
{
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
