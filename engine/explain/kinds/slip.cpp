#include "engine/explain/kinds/slip.h"

#include "engine/base/tr.h"

namespace reptile
{
namespace
{

std::optional<Diagnosis> recogniseSlip(const Symptom& symptom)
{
    const std::optional<double> digits = slippedDigits(symptom.estimate);
    // A wide range would hold some power of ten by chance.
    if (!symptom.isOfValues() || !digits ||
        !(symptom.hypothesis.run || symptom.wouldFit(symptom.estimate.observed / std::pow(10, *digits))))
        return std::nullopt;
    return diagnoseSlip(*digits);
}

} // namespace

std::optional<double> slippedDigits(const Estimate& estimate)
{
    constexpr double tolerance = 0.1;
    const double digits = std::log10(estimate.observed / estimate.expected);
    const double whole = std::round(digits);
    return whole != 0 && std::abs(digits - whole) < tolerance ? std::optional(whole) : std::nullopt;
}

Diagnosis diagnoseSlip(double digits)
{
    if (std::abs(digits) == 1)
        return Diagnosis{ErrorKind::DigitSlip,
                         {digits > 0 ? Tr::tr("It is about 10 times too large, as with one digit too many.")
                                     : Tr::tr("It is about 10 times too small, as with one digit too few.")}};
    return Diagnosis{ErrorKind::UnitSlip,
                     {(digits > 0 ? Tr::tr("It is about %1 times too large, as if it were in another unit.")
                                  : Tr::tr("It is about %1 times too small, as if it were in another unit."))
                          .arg(formatNumber(std::pow(10, std::abs(digits))))}};
}

extern const Kind slipKind{nullptr, recogniseSlip};

} // namespace reptile
