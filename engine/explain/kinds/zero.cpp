#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/odd_value.h"

namespace reptile
{
namespace
{

std::optional<Diagnosis> recogniseZero(const Symptom& symptom)
{
    if (!symptom.isOfValues() || symptom.estimate.observed != 0 || !(symptom.estimate.expected > 0))
        return std::nullopt;
    return Diagnosis{ErrorKind::Zero,
                     {Tr::tr("It is exactly 0, which often means that nothing was reported.")}};
}

} // namespace

extern const Kind zeroKind{makeOddValueDetector<Oddities::Kind::Zero, ErrorKind::Zero>, recogniseZero};

} // namespace reptile
