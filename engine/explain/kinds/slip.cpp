#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"

namespace reptile
{
namespace
{

std::optional<Diagnosis> recogniseSlip(const Symptom& symptom)
{
    const double digits = std::log10(symptom.estimate.observed / symptom.estimate.expected);
    const double whole = std::round(digits);
    const double factor = std::pow(10, whole);
    // A wide range would hold some power of ten by chance.
    const bool isSharp = std::abs(digits - whole) < 0.1 &&
                         (symptom.hypothesis.run || symptom.wouldFit(symptom.estimate.observed / factor));
    if (!symptom.isOfValues() || !std::isfinite(digits) || whole == 0 || !isSharp)
        return std::nullopt;
    if (std::abs(whole) == 1)
        return Diagnosis{ErrorKind::DigitSlip,
                         {whole > 0 ? Tr::tr("It is about 10 times too large, as with one digit too many.")
                                    : Tr::tr("It is about 10 times too small, as with one digit too few.")}};
    return Diagnosis{ErrorKind::UnitSlip,
                     {(whole > 0 ? Tr::tr("It is about %1 times too large, as if it were in another unit.")
                                 : Tr::tr("It is about %1 times too small, as if it were in another unit."))
                          .arg(formatNumber(std::pow(10, std::abs(whole))))}};
}

} // namespace

extern const Kind slipKind{nullptr, recogniseSlip};

} // namespace reptile
