#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/odd_value.h"

namespace reptile
{
namespace
{

std::optional<Diagnosis> recogniseStale(const Symptom& symptom)
{
    const std::vector<Index> earlier = symptom.earlierCells();
    if (!symptom.isOfValues() || earlier.empty() ||
        symptom.prediction.response.values[earlier.front()] != symptom.estimate.observed ||
        (symptom.hypothesis.run && symptom.hypothesis.kind != ErrorKind::Stale))
        return std::nullopt;
    return Diagnosis{ErrorKind::Stale,
                     {Tr::tr("It exactly repeats its value from %1, as a stale report would.")
                          .arg(periodOf(symptom.split, earlier.front()))}};
}

} // namespace

extern const Kind staleKind{makeOddValueDetector<Oddities::Kind::Repeated, ErrorKind::Stale>, recogniseStale};

} // namespace reptile
